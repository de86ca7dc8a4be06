package org.gusset.homework;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.exercise.Fit;
import org.gusset.exercise.Marking;
import org.gusset.exercise.PartMark;
import org.gusset.exercise.Posed;
import org.gusset.exercise.Sheets;
import org.gusset.sets.Versions;

/** Students' typed answers, marked on their own numbers by another version. It remembers what it has marked. */
public final class Replay {
    /** Bounds the memory that a re-marking needs. The rest are marked a second time. */
    private static final int MOST_REMEMBERED = 10_000;

    private final Versions versions;
    private final String version;
    private final Map<Key, Marking> markings = new HashMap<>();

    private record Key(long workId, int number) {}

    Replay(Versions versions, String version) {
        this.versions = versions;
        this.version = version;
    }

    String version() {
        return version;
    }

    /** Why the version cannot mark this work; empty if it can. Every version that the student answered is compared. */
    Optional<String> misfit(WorkRow row, History history) {
        Set<String> answered =
                history.original().stream().map(Submission::version).collect(Collectors.toCollection(TreeSet::new));
        return Stream.concat(answered.stream(), Stream.of(row.version))
                .distinct()
                .filter(seen -> !seen.equals(version))
                .flatMap(seen -> Fit.objection(
                        versions.open(seen).pose(row.variant),
                        versions.open(version),
                        row.variant,
                        answered.contains(seen))
                        .stream())
                .findFirst();
    }

    /** For work that fits. It starts from the submissions themselves, which hold any part that a re-marking dropped. */
    History remarked(WorkRow row, History history) {
        Posed posed = versions.open(version).pose(row.variant);
        List<Submission> marked = new ArrayList<>(history.marked());
        for (int i = 0; i < marked.size(); i++) {
            Submission original = history.original().get(i);
            if (!marked.get(i).version().equals(version)) {
                marked.set(i, original.markedAs(version, mark(posed, row, original)));
            }
        }
        return new History(history.original(), marked, history.overrides());
    }

    private Marking mark(Posed posed, WorkRow row, Submission original) {
        Key key = new Key(row.id, original.number());
        Marking marking = markings.get(key);
        if (marking == null) {
            marking = posed.mark(
                    original.marking().answers().to(posed), original.marking().hints());
            if (markings.size() < MOST_REMEMBERED) {
                markings.put(key, marking);
            }
        }
        return marking;
    }

    /** Each change of verdict, with the submissions in which it happens. */
    List<String> differences(WorkRow row, History before, History after) {
        Map<String, List<Integer>> changes = new LinkedHashMap<>();
        Map<String, String> names = new HashMap<>();
        List<Submission> was = before.inForce();
        List<Submission> became = after.inForce();
        for (int i = 0; i < was.size(); i++) {
            Submission old = was.get(i);
            for (PartMark mark : old.marking().parts()) {
                String verdict = became.get(i)
                        .marking()
                        .part(mark.part())
                        .map(Replay::verdict)
                        .orElse("not asked");
                if (!verdict.equals(verdict(mark))) {
                    String name = names.computeIfAbsent(
                            mark.part(),
                            part -> Sheets.partName(versions.open(old.version()).pose(row.variant), part));
                    changes.computeIfAbsent(name + ": " + verdict(mark) + " → " + verdict, key -> new ArrayList<>())
                            .add(old.number());
                }
            }
        }
        return changes.entrySet().stream()
                .map(change -> change.getKey()
                        + (change.getValue().size() == 1 ? ", in submission " : ", in submissions ")
                        + change.getValue().stream().map(String::valueOf).collect(Collectors.joining(", "))
                        + (row.retiredAt == null ? "" : " on earlier numbers"))
                .toList();
    }

    private static String verdict(PartMark mark) {
        boolean partly = mark.share() > 0 && mark.share() < 1;
        return (partly
                        ? Math.round(100 * mark.share()) + "% right"
                        : mark.verdict().label())
                + (mark.awarded() == null ? "" : " (overridden)");
    }
}
