package org.gusset.calc.units;

import static org.gusset.calc.units.Dimension.FORCE;
import static org.gusset.calc.units.Dimension.FREQUENCY;
import static org.gusset.calc.units.Dimension.LENGTH;
import static org.gusset.calc.units.Dimension.MASS;
import static org.gusset.calc.units.Dimension.NONE;
import static org.gusset.calc.units.Dimension.POWER;
import static org.gusset.calc.units.Dimension.STRESS;
import static org.gusset.calc.units.Dimension.TEMPERATURE;
import static org.gusset.calc.units.Dimension.TIME;
import static org.gusset.calc.units.Dimension.TORQUE;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads unit names joined by {@code *}, {@code /}, {@code ^} and brackets. */
final class UnitParser {
    private static final int MAX_LENGTH = 60;
    private static final double GRAVITY = 9.80665;
    private static final double INCH = 0.0254;
    private static final double POUND_FORCE = 0.45359237 * GRAVITY;
    private static final Pattern NAME = Pattern.compile("[A-Za-z]+|1");
    private static final Pattern POWER_SIGN = Pattern.compile("\\^(-?\\d)");

    private static final Map<String, Unit> NAMED = Stream.of(
                    Stream.of(new Unit("1", 1, NONE), new Unit("percent", 0.01, NONE)),
                    Stream.of(new Unit("rad", 1, NONE), new Unit("deg", Math.PI / 180, NONE)),
                    Stream.of(new Unit("rev", 1, NONE), new Unit("Mrev", 1e6, NONE)),
                    prefixed("m", 1, LENGTH, "umck"),
                    Stream.of(new Unit("in", INCH, LENGTH), new Unit("ft", 12 * INCH, LENGTH)),
                    prefixed("g", 1e-3, MASS, "k"),
                    prefixed("s", 1, TIME, "m"),
                    Stream.of(new Unit("minute", 60, TIME), new Unit("hour", 3600, TIME)),
                    prefixed("Hz", 1, FREQUENCY, "k"),
                    Stream.of(new Unit("rpm", 1.0 / 60, FREQUENCY), new Unit("degC", 1, TEMPERATURE)),
                    prefixed("N", 1, FORCE, "mkMG"),
                    Stream.of(new Unit("kgf", GRAVITY, FORCE), new Unit("lbf", POUND_FORCE, FORCE)),
                    prefixed("Pa", 1, STRESS, "mkMG"),
                    Stream.of(new Unit("bar", 1e5, STRESS), new Unit("psi", POUND_FORCE / (INCH * INCH), STRESS)),
                    prefixed("J", 1, TORQUE, "kM"),
                    prefixed("W", 1, POWER, "mkM"),
                    Stream.of(new Unit("hp", 550 * 12 * INCH * POUND_FORCE, POWER)),
                    Stream.of(new Unit("cP", 1e-3, STRESS.times(TIME)), new Unit("litre", 1e-3, LENGTH.power(3))))
            .flatMap(units -> units)
            .collect(Collectors.toUnmodifiableMap(Unit::text, unit -> unit));

    private final String text;
    private int at;

    UnitParser(String text) {
        this.text = text;
    }

    private static Stream<Unit> prefixed(String name, double scale, Dimension dimension, String prefixes) {
        double[] factors = {1e-6, 1e-3, 1e-2, 1e3, 1e6, 1e9};
        return Stream.concat(
                Stream.of(new Unit(name, scale, dimension)),
                prefixes.chars()
                        .mapToObj(p -> new Unit((char) p + name, factors["umckMG".indexOf(p)] * scale, dimension)));
    }

    Unit parse() {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a unit may have at most " + MAX_LENGTH + " characters");
        }
        Unit unit = product();
        if (at < text.length()) {
            throw malformed();
        }
        return unit;
    }

    private Unit product() {
        Unit unit = factor();
        while (true) {
            int sign = take('*') ? 1 : take('/') ? -1 : 0;
            if (sign == 0) {
                return unit;
            }
            Unit next = factor();
            double scale = sign > 0 ? unit.scale() * next.scale() : unit.scale() / next.scale();
            unit = new Unit(text, scale, unit.dimension().times(next.dimension().power(sign)));
        }
    }

    private Unit factor() {
        Unit base = take('(') ? bracketed() : named();
        Matcher power = POWER_SIGN.matcher(text).region(at, text.length());
        int exponent = 1;
        if (power.lookingAt()) {
            exponent = Integer.parseInt(power.group(1));
            at = power.end();
        }
        return new Unit(text, Math.pow(base.scale(), exponent), base.dimension().power(exponent));
    }

    private Unit bracketed() {
        Unit inner = product();
        if (!take(')')) {
            throw malformed();
        }
        return inner;
    }

    private Unit named() {
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw malformed();
        }
        Unit unit = NAMED.get(name.group());
        if (unit == null) {
            throw new IllegalArgumentException("unknown unit '" + name.group() + "'");
        }
        at = name.end();
        return unit;
    }

    private boolean take(char wanted) {
        boolean found = at < text.length() && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException(
                "cannot read the unit '" + text + "': join unit names with *, / and ^, as in N/mm^2");
    }
}
