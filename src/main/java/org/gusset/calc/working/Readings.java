package org.gusset.calc.working;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gusset.calc.formula.Compiler;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Expr.Operator;
import org.gusset.calc.formula.TableSearch;
import org.gusset.calc.solve.Solution;
import org.gusset.calc.table.Column;
import org.gusset.calc.table.Table;
import org.gusset.calc.tex.Tex;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/**
 * Sets out what a formula reads from tables.
 *
 * @param forSize whether the formula is a default, of which only symbols that the reader has seen may show
 */
record Readings(Solution solution, boolean forSize) {

    /** @param formula with no conditional left in it */
    List<TableReading> of(Expr formula, boolean withInterpolation) {
        return formula.lookups()
                .distinct()
                .map(lookup -> reading(lookup, withInterpolation))
                .toList();
    }

    /** Only the names of the tables, for a size that the reader chose. */
    static List<TableReading> named(Expr formula) {
        return formula.lookups()
                .map(Expr.Lookup::table)
                .distinct()
                .map(table -> new TableReading(table, List.of(), List.of(), null, null))
                .toList();
    }

    private TableReading reading(Expr.Lookup lookup, boolean withInterpolation) {
        // The first column names the row, whether or not it is searched.
        Set<Column> columns = new LinkedHashSet<>(lookup.table().columns().subList(0, 1));
        lookup.filters().forEach(filter -> columns.add(filter.column()));
        boolean entered = lookup.search() != Expr.Search.PICK;
        if (entered) {
            columns.add(lookup.key());
        }
        columns.add(lookup.result());
        String sought = null;
        if (entered && (!forSize || isShown(lookup.sought()))) {
            Quantity value = Quantity.ofSi(solution.evaluate(lookup.sought()), unit(lookup.key()));
            sought = Markup.inline(
                    lookup.sought() instanceof Expr.Symbol
                            ? Sides.withValue(solution, lookup.sought(), value.unit(), Numbers.FIGURES)
                            : Numerals.quantity(value, Numbers.FIGURES));
        }
        Equation.Builder start = new Equation.Builder()
                .add(Equation.Kind.SYMBOL, Tex.fragment(lookup.result().tex()));
        Equation interpolation = withInterpolation
                ? interpolation(lookup, start, unit(lookup.result())).orElse(null)
                : null;
        return new TableReading(lookup.table(), List.copyOf(columns), rows(lookup), sought, interpolation);
    }

    private boolean isShown(Expr expr) {
        return expr instanceof Expr.Symbol
                && WorkingWriter.guidesIn(solution, expr).isEmpty();
    }

    private List<Table.Row> rows(Expr.Lookup lookup) {
        return new TableSearch(lookup, solution.plan().compiler()).rowsRead(solution.slots());
    }

    /** The straight line between two rows, in the table's own figures; empty if one row gives the value. */
    Optional<Equation> interpolation(Expr.Lookup lookup, Equation.Builder equation, Unit unit) {
        List<Table.Row> rows = rows(lookup);
        if (rows.size() < 2) {
            return Optional.empty();
        }
        Quantity value = Quantity.ofSi(solution.evaluate(lookup), unit(lookup.result()));
        double sought = unit(lookup.key()).fromSi(solution.evaluate(lookup.sought()));
        int figures = Numbers.FIGURES;
        while (figures < Numbers.ALL_FIGURES
                && Numbers.round(
                                Compiler.constant(line(lookup, rows, Numerals.of(sought, figures, false))),
                                Numbers.FIGURES)
                        != Numbers.round(value.value(), Numbers.FIGURES)) {
            figures++;
        }
        equation.add(
                Equation.Kind.NUMBERS, Typesetter.NUMBERS.set(line(lookup, rows, Numerals.of(sought, figures, false))));
        if (!unit.equals(value.unit())) {
            equation.add(Equation.Kind.FIGURE, Numerals.quantity(value, Numbers.FIGURES));
        }
        return Optional.of(equation.add(Equation.Kind.RESULT, Numerals.quantity(value.in(unit), Numbers.FIGURES))
                .build());
    }

    private static Expr line(Expr.Lookup lookup, List<Table.Row> rows, Expr x) {
        Expr x1 = cell(rows.get(0), lookup.key());
        Expr y1 = cell(rows.get(0), lookup.result());
        Expr share = new Expr.Arithmetic(Operator.DIVIDE, minus(x, x1), minus(cell(rows.get(1), lookup.key()), x1));
        Expr rise = minus(cell(rows.get(1), lookup.result()), y1);
        return new Expr.Arithmetic(Operator.ADD, y1, new Expr.Arithmetic(Operator.MULTIPLY, share, rise));
    }

    private static Expr minus(Expr left, Expr right) {
        return new Expr.Arithmetic(Operator.SUBTRACT, left, right);
    }

    private static Expr cell(Table.Row row, Column column) {
        return Numerals.of(unit(column).fromSi(row.si(column)), Numbers.ALL_FIGURES, false);
    }

    private static Unit unit(Column column) {
        return Objects.requireNonNullElse(column.unit(), Unit.NONE);
    }
}
