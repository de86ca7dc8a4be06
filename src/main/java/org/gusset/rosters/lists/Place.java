package org.gusset.rosters.lists;

/**
 * Where something stands in a file.
 *
 * @param table empty unless the file has several
 * @param row 0 for the table or the file as a whole
 */
public record Place(String table, int row) {
    public static final Place FILE = new Place("", 0);

    public String label() {
        if (row == 0) {
            return table;
        }
        return table.isEmpty() ? "Row " + row : table + ", row " + row;
    }

    /** For the middle of a sentence. */
    public String inWords() {
        return "row " + row + (table.isEmpty() ? "" : " of “" + table + "”");
    }
}
