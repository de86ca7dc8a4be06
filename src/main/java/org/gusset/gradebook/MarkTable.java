package org.gusset.gradebook;

import java.util.List;
import org.gusset.accounts.Account;
import org.gusset.exercise.Points;

/** Marks by student, with a column for each set or for each item of one. */
public record MarkTable(List<Heading> columns, List<Row> rows) {

    /** @param id of the set or the item */
    public record Heading(long id, String title, double available, String path) {
        public String outOf() {
            return Points.of(available);
        }
    }

    public record Row(Account student, List<Cell> cells) {
        public double total() {
            return cells.stream().mapToDouble(Cell::marks).sum();
        }

        public String totalText() {
            return Points.of(total());
        }
    }

    /** @param path of the work behind it; empty if the student has not started */
    public record Cell(double marks, boolean submitted, String path) {
        static final Cell NOT_STARTED = new Cell(0, false, "");

        public String text() {
            return submitted ? Points.of(marks) : "draft";
        }
    }

    public String outOf() {
        return Points.of(columns.stream().mapToDouble(Heading::available).sum());
    }
}
