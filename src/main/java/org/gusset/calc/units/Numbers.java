package org.gusset.calc.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding, printing and comparing numbers so that binary noise never shows or decides anything. */
public final class Numbers {
    /** Significant figures in printed working. */
    public static final int FIGURES = 4;

    /** Enough figures to print any typed value whole, and few enough to hide binary noise. */
    public static final int ALL_FIGURES = 12;

    private static final double NOISE = 1e-9;
    private static final int MOST_PLACES = 50;

    private Numbers() {}

    /** Rounds half up to so many significant figures. */
    public static double round(double value, int figures) {
        return Double.isFinite(value) ? decimal(value, figures).doubleValue() : value;
    }

    /** Plain digits with no grouping or trailing zeros, and no exponent unless absurdly many. The value must be finite. */
    public static String plain(double value, int figures) {
        BigDecimal rounded = decimal(value, figures).stripTrailingZeros();
        return Math.abs(rounded.scale()) > MOST_PLACES
                ? rounded.toString().replace("E+", "E").replace('E', 'e')
                : rounded.toPlainString();
    }

    private static BigDecimal decimal(double value, int figures) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(figures, 14), RoundingMode.HALF_UP))
                .round(new MathContext(figures, RoundingMode.HALF_UP));
    }

    /** Whether two values are equal but for binary noise. */
    public static boolean same(double a, double b) {
        return Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b));
    }

    /** Whether {@code a <= b}, forgiving binary noise. False if either is NaN. */
    public static boolean atMost(double a, double b) {
        return a <= b || same(a, b);
    }

    public static boolean isWhole(double value) {
        return same(value, Math.rint(value));
    }
}
