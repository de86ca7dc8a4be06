package org.gusset.calc.formula;

/**
 * Finds where {@code excess} changes sign. Equations that read a table jump, and may cross zero more than once;
 * halving needs no smoothness and always lands on the same crossing, which faster methods do not promise.
 */
record Bisection(int unknown, Compiled low, Compiled high, Compiled excess) implements Compiled {
    static final int MAX_HALVINGS = 100;
    private static final double PRECISION = 1e-13;

    @Override
    public double evaluate(double[] values) {
        double[] trial = values.clone();
        double a = low.evaluate(values);
        double b = high.evaluate(values);
        double atA = sign(trial, a);
        double atB = sign(trial, b);
        if (!(a <= b && atA * atB <= 0)) {
            return Double.NaN;
        }
        if (atA == 0 || atB == 0) {
            return atA == 0 ? a : b;
        }
        for (int i = 0; i < MAX_HALVINGS && b - a > PRECISION * Math.abs(b); i++) {
            double middle = (a + b) / 2;
            double atMiddle = sign(trial, middle);
            if (Double.isNaN(atMiddle)) {
                return Double.NaN;
            } else if (atMiddle == atA) {
                a = middle;
            } else {
                b = middle;
            }
        }
        return (a + b) / 2;
    }

    private double sign(double[] trial, double x) {
        trial[unknown] = x;
        return Math.signum(excess.evaluate(trial));
    }
}
