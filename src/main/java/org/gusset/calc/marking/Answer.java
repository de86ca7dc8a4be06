package org.gusset.calc.marking;

import org.gusset.calc.answers.AnswerReader;
import org.gusset.calc.answers.Reading;
import org.gusset.calc.method.Line;
import org.gusset.calc.method.Node;
import org.gusset.calc.units.Numbers;

/**
 * What was typed for one part, and how close a value must be to count as the same.
 *
 * @param value in SI units; NaN if it was blank or unreadable
 */
record Answer(Part part, Node node, String typed, Reading reading, double value) {
    private static final double PLAUSIBLE_FACTOR = 10;

    static Answer read(Part part, Node node, String typed) {
        Reading reading = AnswerReader.read(typed, node.variable().unit());
        double value = reading instanceof Reading.Value read ? read.quantity().si() : Double.NaN;
        return new Answer(part, node, typed, reading, value);
    }

    int slot() {
        return node.slot();
    }

    boolean isNumber() {
        return !Double.isNaN(value);
    }

    boolean matches(double expected) {
        return agree(value, expected);
    }

    /** Counts are exact, but a wrong formula for a count may give a fraction, which has the usual tolerance. */
    boolean agree(double offered, double expected) {
        double signed = withSignOf(offered, expected);
        if (node.variable().whole() && Numbers.isWhole(expected)) {
            return Numbers.same(signed, expected);
        }
        double zero = node.line() instanceof Line.Step step ? step.zero() : 0;
        return Numbers.atMost(Math.abs(signed - expected), Math.max(part.tolerance() * Math.abs(expected), zero));
    }

    /** The value to work on with: where the sign is only a convention, it takes the method's. */
    double valueBeside(double expected) {
        return withSignOf(value, expected);
    }

    private double withSignOf(double offered, double expected) {
        return ignoresSign() ? Math.copySign(offered, expected) : offered;
    }

    boolean ignoresSign() {
        return node.line() instanceof Line.Step step && step.signIgnored();
    }

    /** Of the right sign, and within a factor of ten. */
    boolean isPlausibleBeside(double expected) {
        double ratio = valueBeside(expected) / expected;
        return Double.isFinite(ratio)
                && Numbers.atMost(1 / PLAUSIBLE_FACTOR, ratio)
                && Numbers.atMost(ratio, PLAUSIBLE_FACTOR);
    }

    boolean isZeroOrOne() {
        return value == 0 || Numbers.same(node.variable().unit().fromSi(value), 1);
    }

    boolean breaksWholeness() {
        return node.variable().whole() && !Numbers.isWhole(value);
    }
}
