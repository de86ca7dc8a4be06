package org.gusset.calc.units;

/**
 * A value with the unit that it is shown in.
 *
 * @param value the number of those units
 */
public record Quantity(double value, Unit unit) {
    public static Quantity ofSi(double si, Unit unit) {
        return new Quantity(unit.fromSi(si), unit);
    }

    public double si() {
        return unit.toSi(value);
    }

    /** @throws IllegalArgumentException if the other unit measures something else */
    public Quantity in(Unit other) {
        if (!other.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(
                    unit.dimension().describe() + " is not " + other.dimension().describe());
        }
        return other.equals(unit) ? this : ofSi(si(), other);
    }

    /** Text such as {@code 35.68 mm}, which the answer reader takes back. */
    public String print(int figures) {
        String symbol = unit.symbol();
        boolean joined = symbol.isEmpty() || symbol.equals("°") || symbol.equals("%");
        return Numbers.plain(value, figures)
                + (joined ? "" : " ")
                + (symbol.startsWith("1/") ? symbol.substring(1) : symbol);
    }

    /** Every figure of a stated or typed value. */
    public String print() {
        return print(Numbers.ALL_FIGURES);
    }
}
