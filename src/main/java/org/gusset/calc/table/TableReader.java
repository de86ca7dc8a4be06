package org.gusset.calc.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.calc.text.Entry;
import org.gusset.calc.text.Outline;
import org.gusset.calc.text.Place;
import org.gusset.calc.text.Symbols;
import org.gusset.calc.units.Unit;

/** Reads a {@code .table} file. */
public final class TableReader {
    private static final int MOST_COLUMNS = 40;
    private static final int MOST_ROWS = 1000;
    private static final int LONGEST_CELL = 300;
    private static final Pattern COLUMN = Pattern.compile("([A-Za-z]\\w*)\\s*+(?:\\[([^]]*)])?\\s*:\\s*(\\S.*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private TableReader() {}

    public static Table read(String file, String text) {
        Entry root = Outline.document(file, text, "table").allowing("table", "column", "rows");
        Entry head = root.first().allowing("topic", "about", "source", "unconfirmed");
        List<Column> columns = new ArrayList<>();
        for (Entry entry : root.all("column")) {
            Column column = column(entry, columns.size());
            if (columns.stream().anyMatch(earlier -> earlier.name().equals(column.name()))) {
                throw entry.fault("there is already a column '" + column.name() + "'");
            }
            columns.add(column);
            if (columns.size() > MOST_COLUMNS) {
                throw entry.fault("a table may have at most " + MOST_COLUMNS + " columns");
            }
        }
        Entry rows = root.child("rows")
                .filter(entry -> !entry.rest().isEmpty())
                .orElseThrow(() -> head.fault("a table needs 'rows:', with the rows indented under it"));
        return new Table(
                head.heading().id(),
                head.heading().title(),
                head.required("topic"),
                head.required("about"),
                head.required("source"),
                head.optional("unconfirmed").orElse(null),
                columns,
                rows(rows, columns));
    }

    private static Column column(Entry entry, int index) {
        Matcher column = COLUMN.matcher(entry.allowing("symbol").rest());
        if (!column.matches()) {
            throw entry.fault("write 'column name [unit]: Label', or 'column name: Label' for text");
        }
        String name = column.group(1);
        try {
            Unit unit = column.group(2) == null ? null : Unit.parse(column.group(2));
            return new Column(index, name, Symbols.tex(entry, name), column.group(3), unit);
        } catch (IllegalArgumentException e) {
            throw entry.fault(String.valueOf(e.getMessage()));
        }
    }

    private static List<Table.Row> rows(Entry entry, List<Column> columns) {
        List<Table.Row> rows = new ArrayList<>();
        try {
            CsvReader.builder()
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .ofCsvRecord(entry.rest())
                    .forEach(record -> rows.add(row(rows.size(), record, columns, entry.place())));
        } catch (CsvParseException e) {
            throw entry.fault("the rows are not comma-separated values; look for a stray quotation mark");
        }
        return rows;
    }

    private static Table.Row row(int index, CsvRecord record, List<Column> columns, Place start) {
        Place place = new Place(start.file(), start.line() + (int) record.getStartingLineNumber());
        List<String> cells = record.getFields().stream().map(String::strip).toList();
        if (cells.size() != columns.size()) {
            throw place.fault("this row has " + cells.size() + " cells, but there are " + columns.size() + " columns");
        }
        if (index == MOST_ROWS) {
            throw place.fault("a table may have at most " + MOST_ROWS + " rows");
        } else if (cells.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
            throw place.fault("a cell may have at most " + LONGEST_CELL + " characters");
        }
        double[] numbers = new double[cells.size()];
        for (Column column : columns) {
            String cell = cells.get(column.index());
            Unit unit = column.unit();
            if (unit == null || cell.isEmpty()) {
                numbers[column.index()] = Double.NaN;
            } else if (NUMBER.matcher(cell).matches()) {
                numbers[column.index()] = unit.toSi(Double.parseDouble(cell));
            } else {
                throw place.fault("'" + cell + "' in the column " + column.name() + " is not a number");
            }
        }
        return new Table.Row(index, cells, numbers);
    }
}
