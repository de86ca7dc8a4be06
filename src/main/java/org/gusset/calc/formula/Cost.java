package org.gusset.calc.formula;

/** What a formula costs, in the operations that a {@link Budget} counts. */
public final class Cost {
    /** Building or visiting a piece of a tree takes about as long as this many operations on numbers. */
    public static final int OF_TREE_WORK = 10;

    private Cost() {}

    /** The most that one evaluation can take. */
    public static long of(Expr formula) {
        long operands = 0;
        for (Expr child : formula.children()) {
            operands += of(child);
        }
        if (formula instanceof Expr.Root) {
            return operands * (Bisection.MAX_HALVINGS + 2);
        }
        return operands + (formula instanceof Expr.Lookup lookup ? ofSearch(lookup) : 1);
    }

    static long ofSearch(Expr.Lookup lookup) {
        return (long) lookup.table().rows().size() * (1 + lookup.filters().size());
    }
}
