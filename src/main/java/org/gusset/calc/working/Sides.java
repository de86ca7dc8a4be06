package org.gusset.calc.working;

import java.util.List;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/** Prints the values that are compared with each other. */
final class Sides {
    private Sides() {}

    /** Enough figures that two values which differ never print alike. */
    static int figuresToTellApart(Solution solution, List<Expr.Comparison> comparisons, Unit unit) {
        int figures = Numbers.FIGURES;
        for (Expr.Comparison comparison : comparisons) {
            double left = unit.fromSi(solution.evaluate(comparison.left()));
            double right = unit.fromSi(solution.evaluate(comparison.right()));
            while (!Numbers.same(left, right) && Numbers.round(left, figures) == Numbers.round(right, figures)) {
                figures++;
            }
        }
        return figures;
    }

    /** Such as {@code d = 40 mm}, or a constant alone. */
    static String withValue(Solution solution, Expr expr, Unit unit, int figures) {
        String printed = Typesetter.of(solution.plan()).set(expr);
        return expr instanceof Expr.Constant
                ? printed
                : printed + Markup.EQUALS + Numerals.quantity(Quantity.ofSi(solution.evaluate(expr), unit), figures);
    }
}
