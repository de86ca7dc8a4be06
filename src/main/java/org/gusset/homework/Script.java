package org.gusset.homework;

import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.accounts.Account;
import org.gusset.accounts.Accounts;
import org.gusset.exercise.Posed;

/** A history, with the variant as posed by each version that has marked any of it. */
record Script(History history, Map<String, Posed> byVersion, Map<Long, Account> authors) {
    static Script of(History history, Function<String, Posed> pose, Accounts accounts) {
        return new Script(
                history,
                Stream.concat(history.original().stream(), history.marked().stream())
                        .map(Submission::version)
                        .distinct()
                        .collect(Collectors.toMap(version -> version, pose)),
                history.overrides().isEmpty()
                        ? Map.of()
                        : accounts.findAll(history.overrides().stream()
                                .map(PartOverride::authorId)
                                .toList()));
    }

    Posed posed(Submission submission) {
        return Objects.requireNonNull(byVersion.get(submission.version()));
    }

    String author(PartOverride override) {
        return Objects.requireNonNull(authors.get(override.authorId())).name();
    }
}
