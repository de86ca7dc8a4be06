package org.gusset.paper;

import java.util.List;
import org.gusset.calc.concepts.Presentation;
import org.gusset.calc.marking.Part;
import org.gusset.calc.method.Node;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.working.Maths;
import org.gusset.exercise.Points;
import org.gusset.exercise.Posed;
import org.gusset.exercise.PosedConcept;
import org.gusset.exercise.PosedProblem;
import org.gusset.exercise.Sheets;
import org.gusset.prose.Html;
import org.gusset.prose.Prose;
import org.gusset.sets.Item;

/**
 * One question as it is set on paper.
 *
 * @param instruction with {@code items} and {@code options}, empty unless it is a concept question
 */
record PrintedQuestion(
        int number,
        String title,
        String marks,
        Html statement,
        String instruction,
        List<Html> items,
        List<Html> options,
        List<Box> boxes) {
    /**
     * A place for one answer.
     *
     * @param right for the key alone
     */
    record Box(Html prompt, Html symbol, String unit, String marks, boolean anySafeSize, String right) {}

    static PrintedQuestion of(int number, Item item, Posed posed) {
        String marks = Points.named(item.weight());
        Html statement = Sheets.question(posed);
        if (posed instanceof PosedProblem problem) {
            List<Box> boxes = problem.task().parts().stream()
                    .map(part -> box(problem, part, item.weight()))
                    .toList();
            return new PrintedQuestion(number, item.title(), marks, statement, "", List.of(), List.of(), boxes);
        }
        Presentation shown = ((PosedConcept) posed).presentation();
        Box box = new Box(
                new Html("Answer"),
                Html.EMPTY,
                "",
                Points.of(item.weight()),
                false,
                Letters.write(shown, shown.solution()));
        return new PrintedQuestion(
                number,
                item.title(),
                marks,
                statement,
                Letters.instruction(shown.kind()),
                shown.prompts().stream().map(Prose::inline).toList(),
                shown.options().stream().map(Prose::inline).toList(),
                List.of(box));
    }

    private static Box box(PosedProblem posed, Part part, double weight) {
        Node node = posed.task().node(part);
        return new Box(
                Prose.inline(posed.problem().prompt(part.symbol())),
                new Html(Maths.symbol(node.variable())),
                node.variable().unit().symbol(),
                Points.of(weight * part.marks() / posed.problem().marks()),
                posed.task().isFreeChoice(node),
                posed.task().model().value(part.symbol()).orElseThrow().print(Numbers.FIGURES));
    }
}
