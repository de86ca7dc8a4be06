package org.gusset.calc.formula;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the arithmetic that one thread may do for a file that nobody has vetted. It counts operations and not
 * time, so a file is refused, or not, in the same way on every machine.
 */
public final class Budget {
    private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();

    private final @Nullable Budget outer;
    private final long operations;
    private long spent;

    private Budget(@Nullable Budget outer, long operations) {
        this.outer = outer;
        this.operations = operations;
    }

    /**
     * Does the work, or gives it up once it has cost too much. Limits may be nested, and each is charged.
     *
     * @param otherwise what to do after giving up
     */
    public static <T> T within(long operations, Supplier<T> work, Supplier<T> otherwise) {
        Budget budget = new Budget(CURRENT.get(), operations);
        CURRENT.set(budget);
        try {
            return work.get();
        } catch (Spent spent) {
            if (budget.spent <= operations) {
                throw spent;
            }
        } finally {
            CURRENT.set(budget.outer);
        }
        return otherwise.get();
    }

    /** Does nothing outside {@link #within}. */
    public static void spend(long operations) {
        boolean over = false;
        for (Budget budget = CURRENT.get(); budget != null; budget = budget.outer) {
            budget.spent += operations;
            over |= budget.spent > budget.operations;
        }
        if (over) {
            throw new Spent();
        }
    }

    /** Unwinds to the limit that was reached. Code that catches every exception must throw this one again. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Spent() {
            super(null, null, false, false);
        }
    }
}
