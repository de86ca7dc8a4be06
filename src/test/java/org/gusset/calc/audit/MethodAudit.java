package org.gusset.calc.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.calc.method.InputException;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Method;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Plan;
import org.gusset.calc.solve.Inputs;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.solve.Solver;

/** What every built-in method must do under every combination of its options. */
public final class MethodAudit {
    private MethodAudit() {}

    /** The plans of the combinations that the method does not refuse. */
    public static List<Plan> plans(Method method) {
        List<Plan> plans = new ArrayList<>();
        for (Map<String, String> options : method.combinations()) {
            try {
                plans.add(method.plan(options));
            } catch (InputException refused) {
                continue;
            }
        }
        return plans;
    }

    public static List<String> faults(Method method) {
        Map<String, String> faults = new LinkedHashMap<>();
        List<Plan> plans = plans(method);
        for (Plan plan : plans) {
            try {
                Solution example = Solver.solve(Inputs.example(plan));
                if (plan == plans.get(0) && !example.isSafe()) {
                    faults.put("unsafe", "the published example is unsafe: " + example.checks());
                }
            } catch (InputException e) {
                faults.putIfAbsent(e.getMessage(), "the example fails with " + plan.options() + ": " + e.getMessage());
            }
            for (Node node : plan.nodes()) {
                if (node.section() == null && (node.isChoice() || node.line() instanceof Line.Step)) {
                    faults.putIfAbsent("section", node.line().place() + " is under no section with " + plan.options());
                }
            }
        }
        return List.copyOf(faults.values());
    }
}
