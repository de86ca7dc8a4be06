package org.gusset.calc.method;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Unit;

/**
 * A named value of a method.
 *
 * @param symbol as files and the API spell it
 * @param tex as pages typeset it
 * @param name in words, as a label
 */
public record Variable(String symbol, String tex, String name, Unit unit, Range range, boolean whole) {
    private static final Pattern PROPER = Pattern.compile("[A-Z][A-Z0-9-]|\\w+'s|(Lewis|Wahl|Sommerfeld|Buckingham) ");

    public enum Range {
        POSITIVE,
        NOT_NEGATIVE,
        ANY
    }

    /** The name as it stands inside a sentence. */
    public String phrase() {
        return inSentence(name);
    }

    /** Lowers a label's capital, unless it belongs to an abbreviation or to a person's name. */
    static String inSentence(String label) {
        boolean keepsCapital = PROPER.matcher(label).lookingAt();
        return keepsCapital ? label : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }

    /** Why this value, in SI units, cannot be given or adopted. */
    public Optional<String> objection(double si) {
        if (range == Range.POSITIVE && si <= 0) {
            return Optional.of("The " + phrase() + " must be greater than zero.");
        } else if (range == Range.NOT_NEGATIVE && si < 0) {
            return Optional.of("The " + phrase() + " cannot be negative.");
        } else if (whole && !Numbers.isWhole(unit.fromSi(si))) {
            return Optional.of("The " + phrase() + " must be a whole number.");
        }
        return Optional.empty();
    }
}
