package org.gusset.calc.working;

import java.util.List;
import java.util.Optional;
import org.gusset.calc.solve.Solution;

/**
 * A solution set out for reading. Texts are Markdown with TeX; whatever is called MathML is a whole {@code math}
 * element, safe to put in a page.
 *
 * @param givens the data, defaults included
 * @param summary the adopted sizes and the results, or the last few steps of a method that marks none
 */
public record Working(List<Value> givens, List<Section> sections, List<Value> summary) {
    public Working {
        givens = List.copyOf(givens);
        sections = List.copyOf(sections);
        summary = List.copyOf(summary);
    }

    public static Working of(Solution solution) {
        return new WorkingWriter(solution).write();
    }

    public List<Step> steps() {
        return items(Step.class);
    }

    public List<Check> checks() {
        return items(Check.class);
    }

    /** Empty for a given, a guide step, or a value that does not apply. */
    public Optional<Step> step(String symbol) {
        return steps().stream().filter(step -> step.symbol().equals(symbol)).findFirst();
    }

    private <T extends Item> List<T> items(Class<T> kind) {
        return sections.stream()
                .flatMap(section -> section.items().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** A run of steps and checks. The title is empty for those that stand above a method's first heading. */
    public record Section(String title, String why, List<Item> items) {}

    /** One entry of a section. */
    public sealed interface Item permits Step, Check {}

    /** A named value with no working, and the tables that it was read from. */
    public record Value(
            String symbol, String name, String symbolMathMl, String valueMathMl, List<TableReading> tables) {}
}
