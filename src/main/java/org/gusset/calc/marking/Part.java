package org.gusset.calc.marking;

/**
 * A value that is asked.
 *
 * @param tolerance as a fraction of the expected value, inclusive
 */
public record Part(String symbol, double marks, double tolerance) {
    public static final double USUAL_TOLERANCE = 0.01;

    /** One mark, at the usual tolerance. */
    public static Part of(String symbol) {
        return new Part(symbol, 1, USUAL_TOLERANCE);
    }
}
