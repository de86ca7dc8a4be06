package org.gusset.calc.solve;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.TableSearch;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.method.Plan;
import org.gusset.calc.table.Table;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/**
 * Why a line has no value.
 *
 * @param slots what the part of the formula that failed reads
 */
record Diagnosis(String message, BitSet slots) {
    static Diagnosis of(Plan plan, Line line, double[] values) {
        Expr failed = Node.formulas(line)
                .filter(formula -> Double.isNaN(value(plan, formula, values)))
                .findFirst()
                .map(formula -> innermost(plan, formula, values))
                .orElse(line.when());
        BitSet slots = new BitSet();
        failed.symbols().forEach(symbol -> plan.node(symbol).ifPresent(node -> slots.set(node.slot())));
        String subject =
                line instanceof Line.Value value ? "The " + value.variable().phrase() : "The design";
        return new Diagnosis(subject + " cannot be worked out: " + cause(plan, failed, values) + ".", slots);
    }

    private static double value(Plan plan, Expr expr, double[] values) {
        return expr instanceof Expr.Text ? 0 : plan.compiler().compile(expr).evaluate(values);
    }

    private static Expr innermost(Plan plan, Expr expr, double[] values) {
        List<Expr> children = expr.children();
        if (expr instanceof Expr.Root root) {
            children = List.of(root.low(), root.high());
        } else if (expr instanceof Expr.Conditional choice) {
            boolean holds = value(plan, choice.condition(), values) > 0;
            children = List.of(choice.condition(), holds ? choice.then() : choice.otherwise());
        }
        return children.stream()
                .filter(child -> Double.isNaN(value(plan, child, values)))
                .findFirst()
                .map(child -> innermost(plan, child, values))
                .orElse(expr);
    }

    private static String cause(Plan plan, Expr failed, double[] values) {
        if (failed instanceof Expr.Lookup lookup) {
            return beyondTable(plan, lookup, values);
        } else if (failed instanceof Expr.Root) {
            return "no value in the usual range satisfies its equation";
        } else if (failed instanceof Expr.Symbol symbol) {
            return "it needs " + symbol.name() + ", which has no value for these inputs";
        } else if (failed instanceof Expr.Arithmetic node && node.operator() == Expr.Operator.DIVIDE) {
            return "it would divide by zero";
        } else if (failed instanceof Expr.Arithmetic node && node.operator() == Expr.Operator.POWER) {
            return value(plan, node.left(), values) <= 0
                    ? "it needs a power of a number that is not positive"
                    : "it is too large";
        } else if (failed instanceof Expr.Call call) {
            return switch (call.function()) {
                case SQRT, ROOT -> "it needs the root of a negative number";
                case LN, LOG10 -> "it needs the logarithm of a number that is not positive";
                case ASIN, ACOS -> "no angle has that sine or cosine";
                case TAN -> "a right angle has no tangent";
                case UP, DOWN, NEAREST -> "it would be rounded in steps of zero";
                default -> "it is too large";
            };
        }
        return "it is too large";
    }

    private static String beyondTable(Plan plan, Expr.Lookup lookup, double[] values) {
        String table = "the table \"" + lookup.table().title() + "\"";
        List<Table.Row> rows = new TableSearch(lookup, plan.compiler()).rowsSearched(values);
        DoubleSummaryStatistics keys =
                rows.stream().mapToDouble(row -> row.si(lookup.key())).summaryStatistics();
        double sought = value(plan, lookup.sought(), values);
        boolean within = sought >= keys.getMin() && sought <= keys.getMax();
        if (rows.isEmpty() || lookup.search() == Expr.Search.PICK || within) {
            return table + " has no entry for these values";
        }
        Unit unit = Objects.requireNonNullElse(lookup.key().unit(), Unit.NONE);
        return print(sought, unit) + " is outside " + table + ", which runs from " + print(keys.getMin(), unit) + " to "
                + print(keys.getMax(), unit);
    }

    private static String print(double si, Unit unit) {
        return Quantity.ofSi(si, unit).print(Numbers.FIGURES);
    }
}
