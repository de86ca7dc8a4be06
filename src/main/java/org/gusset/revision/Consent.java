package org.gusset.revision;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.homework.Effect;

/**
 * The falls in marks that a lecturer saw in a preview and agreed to. Each names the student and both marks, so a fall
 * that has come about or changed since the preview is not covered.
 */
record Consent(Set<String> falls) {
    static Consent read(String field) {
        return new Consent(Set.copyOf(Arrays.asList(field.split(" ", -1))));
    }

    /** What a preview's form sends if its box is ticked. */
    static String field(List<Effect> effects) {
        return effects.stream().filter(Effect::falls).map(Consent::token).collect(Collectors.joining(" "));
    }

    boolean covers(Effect effect) {
        return falls.contains(token(effect));
    }

    private static String token(Effect effect) {
        return effect.accountId() + "-" + Math.round(1e5 * effect.was()) + "-" + Math.round(1e5 * effect.becomes());
    }
}
