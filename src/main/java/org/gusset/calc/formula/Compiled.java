package org.gusset.calc.formula;

/** A formula ready to run. */
@FunctionalInterface
public interface Compiled {
    /**
     * Never throws: whatever has no value is NaN. A condition gives 1 or 0.
     *
     * @param values the values of the symbols by slot, in SI units
     */
    double evaluate(double[] values);
}
