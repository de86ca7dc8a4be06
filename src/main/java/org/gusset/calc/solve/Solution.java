package org.gusset.calc.solve;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Plan;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;

/** A method worked through. Every value in it is finite. */
public final class Solution {
    private final Inputs inputs;
    private final double[] values;
    private final BitSet stated;

    Solution(Inputs inputs, double[] values, BitSet stated) {
        this.inputs = inputs;
        this.values = values;
        this.stated = stated;
    }

    public Inputs inputs() {
        return inputs;
    }

    public Plan plan() {
        return inputs.plan();
    }

    /** The value of a given, step or size in its own unit; empty if it does not apply. */
    public Optional<Quantity> value(String symbol) {
        return plan().node(symbol).filter(this::applies).map(this::quantity);
    }

    private Quantity quantity(Node node) {
        Quantity quantity = Quantity.ofSi(values[node.slot()], node.variable().unit());
        return new Quantity(Numbers.round(quantity.value(), Numbers.ALL_FIGURES), quantity.unit());
    }

    /** Every step and size that applies, in method order. */
    public Map<String, Quantity> results() {
        return quantities(node -> !(node.line() instanceof Line.Given));
    }

    /** Every given that applies, defaults included, in method order. */
    public Map<String, Quantity> givens() {
        return quantities(node -> node.line() instanceof Line.Given);
    }

    private Map<String, Quantity> quantities(Predicate<Node> wanted) {
        Map<String, Quantity> found = new LinkedHashMap<>();
        for (Node node : plan().nodes()) {
            if (node.isValue() && applies(node) && wanted.test(node)) {
                found.put(node.variable().symbol(), quantity(node));
            }
        }
        return found;
    }

    /** Whether each check that applies holds, in method order. */
    public Map<String, Boolean> checks() {
        Map<String, Boolean> checks = new LinkedHashMap<>();
        for (Node node : plan().nodes()) {
            if (node.line() instanceof Line.Check check && applies(node)) {
                checks.put(check.id(), values[node.slot()] <= 0);
            }
        }
        return checks;
    }

    public boolean isSafe() {
        return !checks().containsValue(false);
    }

    public boolean applies(Node node) {
        return !Double.isNaN(values[node.slot()]);
    }

    /** The line that gave a node its value; empty if the node does not apply. */
    public Optional<Line> line(Node node) {
        return Optional.ofNullable(node.active(values)).map(Node.Case::line);
    }

    /** Whether the value came from the inputs, and not from a formula or default. */
    public boolean isStated(Node node) {
        return stated.get(node.slot());
    }

    public BitSet statedSlots() {
        return (BitSet) stated.clone();
    }

    /** A copy of all values by slot, in SI units, as {@link Node} describes them. */
    public double[] slots() {
        return values.clone();
    }

    /** The value in SI units of any formula or part of one from this plan; NaN if it has none. */
    public double evaluate(Expr expr) {
        return plan().compiler().compile(expr).evaluate(values);
    }
}
