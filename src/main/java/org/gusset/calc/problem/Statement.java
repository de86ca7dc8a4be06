package org.gusset.calc.problem;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code {X}} places in a problem's statement. Braces inside maths belong to TeX. */
public final class Statement {
    private static final Pattern PLACE = Pattern.compile(
            "\\\\\\$|\\$\\$[^$]*\\$\\$|\\$[^$]*\\$|(?s:\\\\\\(.*?\\\\\\)|\\\\\\[.*?\\\\])|\\{([A-Za-z]\\w*)}");

    private Statement() {}

    public static List<String> symbols(String statement) {
        return PLACE.matcher(statement)
                .results()
                .map(place -> place.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A number is kept on one line with its unit. */
    public static String fill(String statement, UnaryOperator<String> printed) {
        return PLACE.matcher(statement)
                .replaceAll(place -> Matcher.quoteReplacement(
                        place.group(1) == null
                                ? place.group()
                                : printed.apply(place.group(1)).replace(' ', '\u00A0')));
    }
}
