package org.gusset.insight;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gusset.calc.concepts.ConceptQuestion;
import org.gusset.calc.method.Variable;
import org.gusset.calc.problem.Problem;
import org.gusset.calc.working.Maths;
import org.gusset.exercise.Calculation;
import org.gusset.exercise.ConceptPool;
import org.gusset.exercise.Exercise;
import org.gusset.prose.Html;
import org.gusset.prose.Prose;
import org.gusset.sets.Item;

/**
 * How a class did at one item of a set.
 *
 * @param students how many have submitted it
 * @param mean their mean score, as a percentage
 * @param rows the steps of a problem, or the concept questions that were drawn
 */
record QuestionInsight(int number, Item item, int students, long mean, List<Tally> rows) {
    /** Students may hold different versions of an item, whose steps are brought together by symbol. */
    static QuestionInsight of(int number, Item item, List<Entry> entries, Function<String, Exercise> versions) {
        List<Entry> submitted =
                entries.stream().filter(entry -> entry.digest().isSubmitted()).toList();
        Map<String, Tally> rows = new LinkedHashMap<>();
        submitted.stream()
                .collect(Collectors.groupingBy(Entry::version, TreeMap::new, Collectors.toList()))
                .forEach((version, holders) -> {
                    Exercise exercise = versions.apply(version);
                    if (exercise instanceof Calculation calculation) {
                        addSteps(calculation.problem(), holders, rows);
                    } else {
                        addConcepts((ConceptPool) exercise, holders, rows);
                    }
                });
        double mean = submitted.stream().mapToDouble(Entry::credit).average().orElse(0);
        return new QuestionInsight(number, item, submitted.size(), Math.round(100 * mean), List.copyOf(rows.values()));
    }

    private static void addSteps(Problem problem, List<Entry> entries, Map<String, Tally> rows) {
        for (int part = 0; part < problem.parts().size(); part++) {
            Variable variable = problem.plan()
                    .node(problem.parts().get(part).symbol())
                    .orElseThrow()
                    .variable();
            Tally tally = rows.computeIfAbsent(
                    variable.symbol(),
                    symbol ->
                            new Tally(new Html(Prose.inline(variable.name()).markup() + " " + Maths.symbol(variable))));
            for (Entry entry : entries) {
                tally.add(entry.digest(), part);
            }
        }
    }

    private static void addConcepts(ConceptPool pool, List<Entry> entries, Map<String, Tally> rows) {
        Map<String, List<Digest>> drawn =
                entries.stream().map(Entry::digest).collect(Collectors.groupingBy(Digest::concept));
        for (ConceptQuestion question : pool.questions()) {
            for (Digest digest : drawn.getOrDefault(question.id(), List.of())) {
                rows.computeIfAbsent(
                                question.id(),
                                id -> new Tally(Prose.inline(question.stem().ask())))
                        .add(digest, 0);
            }
        }
    }
}
