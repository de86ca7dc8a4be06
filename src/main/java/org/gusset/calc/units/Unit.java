package org.gusset.calc.units;

/**
 * A unit as catalogue files spell it, such as {@code N*m} or {@code J/(kg*degC)}.
 *
 * @param text the spelling; empty for a pure number
 * @param scale the size of one unit in SI base units. A revolution counts 1, as does a radian
 */
public record Unit(String text, double scale, Dimension dimension) {
    public static final Unit NONE = new Unit("", 1, Dimension.NONE);

    /**
     * Reads the strict spelling of catalogue files. What people type goes through the answer reader instead.
     *
     * @throws IllegalArgumentException naming what is wrong with the text
     */
    public static Unit parse(String text) {
        return text.isBlank() ? NONE : new UnitParser(text.replace(" ", "")).parse();
    }

    public double toSi(double value) {
        return value * scale;
    }

    public double fromSi(double si) {
        return si / scale;
    }

    /** The unit as books print it, such as {@code N·m} or {@code mm²}. The answer reader takes it back. */
    public String symbol() {
        return text.replace("degC", "°C")
                .replace("deg", "°")
                .replace("percent", "%")
                .replace("minute", "min")
                .replace("hour", "h")
                .replace("litre", "L")
                .replace("^2", "²")
                .replace("^3", "³")
                .replace("^4", "⁴")
                .replace('*', '·');
    }
}
