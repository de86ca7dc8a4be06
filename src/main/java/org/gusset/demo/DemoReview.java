package org.gusset.demo;

import jakarta.inject.Singleton;
import java.util.List;
import org.gusset.calc.marking.Verdict;
import org.gusset.exercise.PartMark;
import org.gusset.exercise.Points;
import org.gusset.homework.Markings;
import org.gusset.homework.Overrides;
import org.gusset.queries.MarkQueries;
import org.gusset.sets.Assignment;

/** Gives the demo course an override, and a query that waits for a reply. */
@Singleton
class DemoReview {
    private final Markings markings;
    private final Overrides overrides;
    private final MarkQueries queries;

    DemoReview(Markings markings, Overrides overrides, MarkQueries queries) {
        this.markings = markings;
        this.overrides = overrides;
        this.queries = queries;
    }

    void seed(Assignment set) {
        List<Markings.Counted> slipped = markings.counted(set.set()).stream()
                .filter(work ->
                        work.marking().parts().size() > 1 && work.marking().count(Verdict.INCORRECT) > 0)
                .toList();
        Markings.Counted first = slipped.get(0);
        PartMark wrong = first.marking().parts().stream()
                .filter(mark -> mark.verdict() == Verdict.INCORRECT)
                .findFirst()
                .orElseThrow();
        overrides.set(
                set.member().account(),
                first.workId(),
                first.number(),
                wrong.part(),
                Points.of(wrong.marks() / 2),
                "Demo data: half marks, because the working that you showed me on paper has the right method.");
        queries.ask(
                slipped.get(slipped.size() - 1).workId(),
                "Demo data: I followed the formula in the notes. Could you look at the part that is marked incorrect?");
    }
}
