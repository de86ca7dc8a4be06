package org.gusset.calc.answers;

import org.gusset.calc.units.Dimension;
import org.gusset.calc.units.Unit;

/**
 * One reading of a typed unit. It keeps apart the things that formulas treat alike as pure numbers.
 *
 * @param angles the power of radians or degrees in it
 * @param counts the power of revolutions or other counted things in it
 * @param slips how many of its words were typed in the wrong case
 */
record Measure(double scale, Dimension dimension, Sense sense, int angles, int counts, int slips) {
    static final Measure ONE = new Measure(1, Dimension.NONE, Sense.NUMBER, 0, 0, 0);

    enum Sense {
        NUMBER,
        THINGS,
        /** Turns and cycles, which serve both as a count and as revolutions. */
        CYCLES,
        REVOLUTIONS,
        ANGLE,
        PERCENTAGE,
        PHYSICAL,
        /** Kelvins or degrees Fahrenheit alone, whose zero is not that of degrees Celsius. */
        OTHER_TEMPERATURE,
        NONSENSE;

        private Sense with(Sense other) {
            if (this == NUMBER || other == NUMBER) {
                return this == NUMBER ? other : this;
            }
            boolean senseless = this == PERCENTAGE || other == PERCENTAGE || this == NONSENSE || other == NONSENSE;
            return !senseless && (this == PHYSICAL || other == PHYSICAL) ? PHYSICAL : NONSENSE;
        }
    }

    /** So many of a unit in its strict spelling. */
    static Measure of(double size, String strict, Sense sense) {
        Unit unit = Unit.parse(strict);
        boolean counted = sense == Sense.THINGS || sense == Sense.CYCLES || sense == Sense.REVOLUTIONS;
        return new Measure(
                size * unit.scale(), unit.dimension(), sense, sense == Sense.ANGLE ? 1 : 0, counted ? 1 : 0, 0);
    }

    Measure times(Measure other) {
        return new Measure(
                scale * other.scale,
                dimension.times(other.dimension),
                sense.with(other.sense),
                angles + other.angles,
                counts + other.counts,
                slips + other.slips);
    }

    Measure power(int exponent) {
        if (exponent == 1) {
            return this;
        }
        Sense raised = sense == Sense.PERCENTAGE ? Sense.NONSENSE : sense;
        return new Measure(
                Math.pow(scale, exponent),
                dimension.power(exponent),
                raised,
                angles * exponent,
                counts * exponent,
                slips);
    }

    Measure scaled(double factor) {
        return new Measure(scale * factor, dimension, sense, angles, counts, slips);
    }

    Measure slipped() {
        return new Measure(scale, dimension, sense, angles, counts, slips + 1);
    }
}
