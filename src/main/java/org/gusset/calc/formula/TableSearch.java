package org.gusset.calc.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gusset.calc.formula.Expr.Lookup;
import org.gusset.calc.formula.Expr.Search;
import org.gusset.calc.table.Column;
import org.gusset.calc.table.Table.Row;
import org.gusset.calc.units.Numbers;

/** A look-up ready to run, which can also say which rows it read. */
public final class TableSearch implements Compiled {
    private record NumericFilter(Column column, Compiled value) {}

    private final Lookup lookup;
    private final Compiled sought;
    private final List<NumericFilter> filters = new ArrayList<>();
    private final List<Row> candidates;

    public TableSearch(Lookup lookup, Compiler compiler) {
        Budget.spend(Cost.OF_TREE_WORK * Cost.ofSearch(lookup));
        this.lookup = lookup;
        this.sought = compiler.compile(lookup.sought());
        List<Row> rows = new ArrayList<>(lookup.table().rows());
        for (Expr.Filter filter : lookup.filters()) {
            if (filter.value() instanceof Expr.Text text) {
                rows.removeIf(row -> !row.text(filter.column()).equals(text.value()));
            } else {
                filters.add(new NumericFilter(filter.column(), compiler.compile(filter.value())));
            }
        }
        if (lookup.search() != Search.PICK) {
            rows.removeIf(row -> Double.isNaN(key(row)));
            rows.sort(Comparator.comparingDouble(this::key));
        }
        if (lookup.search() == Search.INTERP) {
            rows.removeIf(row -> Double.isNaN(result(row)));
        }
        this.candidates = List.copyOf(rows);
    }

    /** The rows that pass the filters, in the order searched. */
    public List<Row> rowsSearched(double[] values) {
        List<Row> rows = candidates;
        for (NumericFilter filter : filters) {
            double wanted = filter.value().evaluate(values);
            rows = new ArrayList<>(rows);
            rows.removeIf(row -> !Numbers.same(row.si(filter.column()), wanted));
        }
        return rows;
    }

    /** The row that gives the value, or the two that it lies between; none if the table does not reach. */
    public List<Row> rowsRead(double[] values) {
        return rowsRead(rowsSearched(values), sought.evaluate(values));
    }

    private List<Row> rowsRead(List<Row> rows, double x) {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (lookup.search() == Search.PICK || Numbers.atMost(x, key(row))) {
                if (lookup.search() != Search.INTERP || Numbers.same(x, key(row))) {
                    return List.of(row);
                }
                return i == 0 ? List.of() : List.of(rows.get(i - 1), row);
            }
        }
        return List.of();
    }

    @Override
    public double evaluate(double[] values) {
        double x = sought.evaluate(values);
        List<Row> rows = rowsRead(rowsSearched(values), x);
        if (rows.size() < 2) {
            return rows.isEmpty() ? Double.NaN : result(rows.get(0));
        }
        Row below = rows.get(0);
        Row above = rows.get(1);
        return result(below) + (result(above) - result(below)) * (x - key(below)) / (key(above) - key(below));
    }

    private double key(Row row) {
        return row.si(lookup.key());
    }

    private double result(Row row) {
        return row.si(lookup.result());
    }
}
