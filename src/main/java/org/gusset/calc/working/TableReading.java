package org.gusset.calc.working;

import java.util.List;
import org.gusset.calc.table.Column;
import org.gusset.calc.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a table.
 *
 * @param columns the first, those that were searched, then the one that was read
 * @param rows the row read, or the two that the value lies between; none where the reader chose the value
 * @param soughtMathMl the value that the table was entered with, if any
 * @param interpolation the working between two rows, unless it is the step's own equation
 */
public record TableReading(
        Table table,
        List<Column> columns,
        List<Table.Row> rows,
        @Nullable String soughtMathMl,
        @Nullable Equation interpolation) {}
