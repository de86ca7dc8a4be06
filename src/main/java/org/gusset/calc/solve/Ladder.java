package org.gusset.calc.solve;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Function;
import org.gusset.calc.formula.TableSearch;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Variable;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/** The values that a designer would think of trying for an input. */
final class Ladder {
    private static final int DECADES_EACH_WAY = 2;

    private Ladder() {}

    static List<Quantity> of(Solution solution, Node node) {
        Variable variable = node.variable();
        Unit unit = variable.unit();
        Expr formula = ((Line.Value) solution.line(node).orElseThrow()).formula();
        List<Expr.Lookup> series = formula == null ? List.of() : series(formula).toList();
        double usual =
                formula == null ? Double.NaN : Numbers.round(unit.fromSi(solution.evaluate(formula)), Numbers.FIGURES);
        double now = unit.fromSi(solution.slots()[node.slot()]);
        // The default is tried too, since a narrow range may hold no round figure.
        DoubleStream values = series.isEmpty()
                ? DoubleStream.concat(
                        DoubleStream.of(usual), DoubleStream.of(now, usual).flatMap(near -> round(near, variable)))
                : series.stream()
                        .flatMapToDouble(lookup -> new TableSearch(
                                        lookup, solution.plan().compiler())
                                .rowsSearched(solution.slots()).stream()
                                        .mapToDouble(row -> unit.fromSi(row.si(lookup.result()))));
        return values.map(value -> Numbers.round(value, Numbers.ALL_FIGURES))
                .filter(value -> Double.isFinite(value)
                        && !Numbers.same(value, now)
                        && variable.objection(unit.toSi(value)).isEmpty())
                .distinct()
                .mapToObj(value -> new Quantity(value, unit))
                .toList();
    }

    /** The look-ups whose value the default may take as it stands. */
    private static Stream<Expr.Lookup> series(Expr formula) {
        if (formula instanceof Expr.Lookup lookup) {
            return lookup.search() == Expr.Search.INTERP ? Stream.empty() : Stream.of(lookup);
        } else if (formula instanceof Expr.Conditional choice) {
            return Stream.concat(series(choice.then()), series(choice.otherwise()));
        }
        boolean selects = formula instanceof Expr.Call call
                && (call.function() == Function.MIN || call.function() == Function.MAX);
        return selects ? formula.children().stream().flatMap(Ladder::series) : Stream.empty();
    }

    /** Figures such as 6.5, 47 and 125, over a few decades either side. */
    private static DoubleStream round(double near, Variable variable) {
        if (!Double.isFinite(near)) {
            return DoubleStream.empty();
        }
        int decade = near == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(near)));
        boolean millimetres = variable.unit().text().equals("mm");
        return IntStream.rangeClosed(decade - DECADES_EACH_WAY, decade + DECADES_EACH_WAY)
                .boxed()
                .flatMapToDouble(power -> {
                    int step = power == 0 && millimetres ? 50 : power == 2 ? 5 : 10;
                    return IntStream.iterate(100, digits -> digits < 1000, digits -> digits + step)
                            .mapToDouble(digits -> Math.copySign(digits * Math.pow(10, power - 2.0), near));
                });
    }
}
