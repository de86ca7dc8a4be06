package org.gusset.calc.formula;

import org.gusset.calc.units.Numbers;

/** A comparison sign. Each forgives binary noise. */
public enum Relation {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    EQUAL("=="),
    UNEQUAL("!=");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    /** As it is written in a file. */
    public String sign() {
        return sign;
    }

    public boolean holds(double left, double right) {
        return switch (this) {
            case LESS -> !Numbers.atMost(right, left);
            case AT_MOST -> Numbers.atMost(left, right);
            case GREATER -> !Numbers.atMost(left, right);
            case AT_LEAST -> Numbers.atMost(right, left);
            case EQUAL -> Numbers.same(left, right);
            case UNEQUAL -> !Numbers.same(left, right);
        };
    }
}
