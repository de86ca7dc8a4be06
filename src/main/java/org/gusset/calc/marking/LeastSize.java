package org.gusset.calc.marking;

import java.util.List;
import java.util.function.Predicate;
import org.gusset.calc.formula.Compiled;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Function;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Plan;
import org.gusset.calc.units.Numbers;

/**
 * The least size that a student's wrong figures call for: the default's formula without its rounding, and without
 * those terms of a {@code max} that the wrong figures do not touch, such as a usual proportion.
 */
final class LeastSize {
    private LeastSize() {}

    static Compiled of(Plan plan, Line.Choice choice, Track track) {
        Predicate<String> isWrong = symbol -> plan.node(symbol)
                .filter(node -> !Numbers.same(track.carried[node.slot()], track.clean[node.slot()]))
                .isPresent();
        return plan.compiler().compile(bare(choice.formula(), isWrong));
    }

    private static Expr bare(Expr expr, Predicate<String> isWrong) {
        if (expr instanceof Expr.Lookup lookup) {
            return lookup.search() == Expr.Search.STANDARD ? bare(lookup.sought(), isWrong) : lookup;
        } else if (expr instanceof Expr.Call call && call.function().isRounding()) {
            return bare(call.arguments().get(0), isWrong);
        } else if (expr instanceof Expr.Call call && call.function() == Function.MAX) {
            List<Expr> touched = call.arguments().stream()
                    .filter(term -> term.symbols().stream().anyMatch(isWrong))
                    .map(term -> bare(term, isWrong))
                    .toList();
            if (!touched.isEmpty()) {
                return touched.size() == 1 ? touched.get(0) : new Expr.Call(Function.MAX, touched);
            }
        }
        return expr.map(child -> bare(child, isWrong));
    }
}
