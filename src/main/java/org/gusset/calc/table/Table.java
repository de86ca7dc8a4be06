package org.gusset.calc.table;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A data-book table.
 *
 * @param unconfirmed which rows were not confirmed against the source, or null if all were
 */
public record Table(
        String id,
        String title,
        String topic,
        String about,
        String source,
        @Nullable String unconfirmed,
        List<Column> columns,
        List<Row> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** One row: each cell as written, and as a number. */
    public static final class Row {
        private final int index;
        private final List<String> cells;
        private final double[] numbers;

        Row(int index, List<String> cells, double[] numbers) {
            this.index = index;
            this.cells = List.copyOf(cells);
            this.numbers = numbers;
        }

        /** The place in the table, from 0. */
        public int index() {
            return index;
        }

        public String text(Column column) {
            return cells.get(column.index());
        }

        /** The value in SI units; NaN for a blank or for text. */
        public double si(Column column) {
            return numbers[column.index()];
        }
    }
}
