package org.gusset.bench.kit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gusset.calc.marking.Marks;
import org.gusset.calc.marking.Part;
import org.gusset.calc.marking.Task;
import org.gusset.calc.marking.Verdict;
import org.gusset.calc.method.Node;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;

/** What a student types for every part, with its unit, and the marks that it must get. */
public record Script(Map<String, String> answers, Marks marks) {

    public static Script right(Task task) {
        return of(task, task.model().slots());
    }

    /**
     * Gets one step wrong by a factor and works on from it, choosing sizes to suit. The step is the earliest that
     * leads to a follow-through.
     */
    public static Optional<Script> carrying(Task task, double factor) {
        return task.parts().stream()
                .map(task::node)
                .filter(node -> !node.isChoice())
                .map(node -> of(task, working(task, node, factor)))
                .filter(script -> script.count(Verdict.INCORRECT) > 0
                        && script.count(Verdict.FOLLOW_THROUGH) > 0
                        && script.count(Verdict.BLANK) + script.count(Verdict.UNREADABLE) == 0)
                .findFirst();
    }

    public long count(Verdict verdict) {
        return marks.parts().stream().filter(part -> part.verdict() == verdict).count();
    }

    private static double[] working(Task task, Node wrong, double factor) {
        double[] values = task.model().slots();
        for (Node node : task.plan().nodes()) {
            if (!task.model().isStated(node)) {
                values[node.slot()] = node.evaluate(values) * (node.slot() == wrong.slot() ? factor : 1);
            }
        }
        return values;
    }

    private static Script of(Task task, double[] values) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Part part : task.parts()) {
            Node node = task.node(part);
            double value = values[node.slot()];
            answers.put(part.symbol(), Double.isFinite(value) ? typed(value, node) : "");
        }
        return new Script(answers, task.mark(answers));
    }

    private static String typed(double si, Node node) {
        Quantity exact = Quantity.ofSi(si, node.variable().unit());
        return (Numbers.plain(exact.value(), 4) + " " + exact.unit().text()).strip();
    }
}
