package org.gusset.calc.working;

import java.math.BigDecimal;
import org.gusset.calc.formula.Expr;
import org.gusset.calc.formula.Expr.Operator;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Quantity;
import org.gusset.calc.units.Unit;

/** How numbers are written: plainly, or times a power of ten where plain digits would be hard to count. */
final class Numerals {
    private static final double LARGE = 1e5;
    private static final double LARGE_WITH_PREFIX = 1e4;
    private static final double SMALL = 1e-3;
    /** A stated value with no more figures than this is never rounded. */
    private static final int STATED_FIGURES = 7;

    private Numerals() {}

    /** @param prefixed whether the value was in a larger unit, so that 60 kN reads 60 × 10³ */
    static Expr of(double value, int figures, boolean prefixed) {
        double size = Math.abs(Numbers.round(value, figures));
        if (value < 0) {
            return new Expr.Negate(of(-value, figures, prefixed));
        } else if (size == 0 || (size >= SMALL && size < (prefixed ? LARGE_WITH_PREFIX : LARGE))) {
            return Expr.number(size);
        }
        BigDecimal decimal = BigDecimal.valueOf(size);
        int magnitude = decimal.precision() - decimal.scale() - 1;
        int exponent = magnitude < 0 ? magnitude : magnitude / 3 * 3;
        return new Expr.Arithmetic(
                Operator.MULTIPLY,
                Expr.number(decimal.movePointLeft(exponent).doubleValue()),
                new Expr.Arithmetic(Operator.POWER, Expr.number(10), of(exponent, figures, false)));
    }

    /** The figures that show a given or a size whole, if it is short enough. */
    static int statedFigures(double value, int figures) {
        return Numbers.same(Numbers.round(value, STATED_FIGURES), value) ? Math.max(STATED_FIGURES, figures) : figures;
    }

    /** Half a unit in the last of so many figures. */
    static double halfLastFigure(double value, int figures) {
        return value == 0 ? SMALL / 2 : Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + 1 - figures) / 2;
    }

    static String quantity(Quantity quantity, int figures) {
        return Markup.row(Typesetter.NUMBERS.set(of(quantity.value(), figures, false)), unit(quantity.unit()));
    }

    /** A unit as it follows a number. */
    static String unit(Unit unit) {
        String symbol = new Quantity(1, unit).print().substring(1);
        if (symbol.isEmpty()) {
            return "";
        }
        return (symbol.startsWith(" ") ? "<mspace width=\"0.25em\"></mspace>" : "") + Markup.upright(symbol.strip());
    }
}
