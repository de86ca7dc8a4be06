package org.gusset.bench.campus;

/**
 * A made-up course. Its ids follow from its number, far above those that the database gives out, so that the clients
 * and pgbench can work them out. Sets, items and students are counted from 0, and items run on from set to set.
 */
public record Course(int number, int students, int sets, int itemsInASet) {
    /** What each item is worth. */
    static final int WEIGHT = 10;

    public static long account(int student) {
        return 1_000_000L + student;
    }

    public long id() {
        return number * 100_000_000L;
    }

    public int items() {
        return sets * itemsInASet;
    }

    public long set(int set) {
        return id() + 1000 + set;
    }

    public long item(int item) {
        return id() + 2000 + item;
    }

    public long work(int item, int student) {
        return id() + 10_000 + (long) item * students + student;
    }

    public String setPath(int set) {
        return "/sets/" + set(set);
    }

    public String itemPath(int item) {
        return setPath(item / itemsInASet) + "/items/" + item(item);
    }

    /** An SQL condition that holds for the course's rows of work, known as {@code w}. */
    public String ownsWork() {
        return "w.item_id between " + item(0) + " and " + item(items() - 1);
    }
}
