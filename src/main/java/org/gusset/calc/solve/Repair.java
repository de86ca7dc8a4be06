package org.gusset.calc.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.calc.method.InputException;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Plan;
import org.gusset.calc.method.Variable;
import org.gusset.calc.units.Quantity;

/**
 * The smallest change to one input that makes a failed check hold, found by solving again. It prefers a change that
 * breaks no other check, then a size to a given, and then an input that was stated to one left at its default.
 *
 * @param value a standard size where the input's default reads a table, and otherwise a round figure
 * @param breaks the ids of the checks that held before and fail after
 */
public record Repair(Variable variable, boolean isSize, Quantity value, List<String> breaks) {

    public Repair {
        breaks = List.copyOf(breaks);
    }

    private record Trial(Node node, Quantity value, double change) {}

    /** By the id of the failed check. A check that no single change mends is left out. */
    public static Map<String, Repair> forFailedChecks(Solution solution) {
        Map<String, Boolean> before = solution.checks();
        Set<String> open = new HashSet<>(before.keySet());
        open.removeIf(id -> Boolean.TRUE.equals(before.get(id)));
        Map<String, Repair> repairs = new HashMap<>();
        for (Trial trial : trials(solution)) {
            if (open.isEmpty()) {
                break;
            }
            Map<String, Boolean> after = checksAfter(solution, trial);
            List<String> breaks = after.keySet().stream()
                    .filter(id -> Boolean.FALSE.equals(after.get(id)) && before.getOrDefault(id, true))
                    .toList();
            Repair repair = new Repair(trial.node().variable(), trial.node().isChoice(), trial.value(), breaks);
            for (String id : List.copyOf(open)) {
                if (after.getOrDefault(id, false) && breaks.isEmpty()) {
                    repairs.put(id, repair);
                    open.remove(id);
                } else if (after.getOrDefault(id, false)) {
                    repairs.putIfAbsent(id, repair);
                }
            }
        }
        return Map.copyOf(repairs);
    }

    public Inputs applyTo(Inputs inputs) {
        return inputs.with(variable.symbol(), value);
    }

    /** Changes to each input that a failed check rests on: sizes before givens, stated before default, small before large. */
    private static List<Trial> trials(Solution solution) {
        Plan plan = solution.plan();
        double[] slots = solution.slots();
        BitSet failed = new BitSet();
        plan.nodes()
                .forEach(node -> failed.set(node.slot(), node.line() instanceof Line.Check && slots[node.slot()] > 0));
        List<Trial> trials = new ArrayList<>();
        plan.ancestors(failed, solution.statedSlots()).stream()
                .mapToObj(plan.nodes()::get)
                .filter(node -> solution.applies(node) && (node.isChoice() || node.line() instanceof Line.Given))
                .forEach(node -> {
                    double now = slots[node.slot()];
                    for (Quantity value : Ladder.of(solution, node)) {
                        trials.add(new Trial(
                                node,
                                value,
                                Math.abs(value.si() - now) / Math.min(Math.abs(now), Math.abs(value.si()))));
                    }
                });
        trials.sort(Comparator.comparing((Trial trial) -> !trial.node().isChoice())
                .thenComparing(trial -> !solution.isStated(trial.node()))
                .thenComparingDouble(Trial::change));
        return trials;
    }

    private static Map<String, Boolean> checksAfter(Solution solution, Trial trial) {
        try {
            return Solver.solve(solution.inputs().with(trial.node().variable().symbol(), trial.value()))
                    .checks();
        } catch (InputException impossible) {
            return Map.of();
        }
    }
}
