package org.gusset.calc.answers;

import java.util.List;
import java.util.regex.Pattern;

/** Rewrites units that are spelt as phrases, such as "newtons per sq. mm", into single words and signs. */
final class UnitSpelling {
    private static final String DEGREES = "(?:°|<deg(?:ree)?s?\\.?)";
    private static final String LENGTH = "(?:[mck]?m|in|inch|inches|ft|foot|feet|[a-z]*met(?:re|er)s?)";

    /** In these patterns, {@code <} and {@code >} stand for the start and the end of a word. */
    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String pattern, String replacement) {
            this(
                    Pattern.compile(
                            pattern.replace("<", "(?<![a-z])").replace(">", "(?![a-z])"), Pattern.CASE_INSENSITIVE),
                    replacement);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite(" {2,}", " "),
            new Rewrite(DEGREES + " ?(?:c|celsius|centigrade)>|<oC>", " degC"),
            new Rewrite(DEGREES + " ?(?:f|fahrenheit)>", " degF"),
            new Rewrite(DEGREES + " ?(?:k|kelvin)>", " K"),
            new Rewrite("°", " deg"),
            new Rewrite("%|<per cent>", " percent"),
            new Rewrite("<([rlcm])[. ] ?(p)[. ] ?([ms])>|<(p|k)\\.(s)\\.(i)>|<(b)\\.(h)\\.(p)>", "$1$2$3$4$5$6$7$8$9"),
            new Rewrite("<([mc])\\.(m|c)>|<([hc])\\.(p)>", "$1$2$3$4"),
            new Rewrite("<(kilo|mega|giga|milli|centi|micro|horse)[ -]", "$1"),
            new Rewrite("<(k)[ .](?=(?:n|nm|w|pa|j)>)|<((?-i:[MG])) (?=(?:pa|revs?)>)", "$1$2"),
            new Rewrite("<(?:kg|kilogram(?:me)?)s?[ .-]?(?:f|force|wt|\\(f\\))>", "kgf"),
            new Rewrite("<(?:lb|pound)s?[ ._-]?(?:f|force)>", "lbf"),
            new Rewrite("<(tonne|ton|t)s?[ .-]?(?:f|force)>", "$1f"),
            new Rewrite("<(?:sq|square)\\.? ?(" + LENGTH + ")>", "$1^2"),
            new Rewrite("<(?:cu|cubic)\\.? ?(" + LENGTH + ")>", "$1^3"),
            new Rewrite("[ .]?<(?:sq|squared?)>", "^2"),
            new Rewrite(" ?<cubed?>", "^3"),
            new Rewrite(" x (?=[a-z])", " "),
            new Rewrite("<per>", "/"));

    private UnitSpelling() {}

    static String simplify(String typed) {
        if (isKnownWords(typed)) {
            return typed;
        }
        String text = typed;
        for (Rewrite rewrite : REWRITES) {
            text = rewrite.pattern.matcher(text).replaceAll(rewrite.replacement);
        }
        return text.strip();
    }

    /** Most units, such as N/mm2 and kN, need no rewriting, and are spared its cost. */
    private static boolean isKnownWords(String typed) {
        int start = 0;
        for (int at = 0; at <= typed.length(); at++) {
            if (at == typed.length() || "/*·^0123456789".indexOf(typed.charAt(at)) >= 0) {
                if (at > start && UnitWords.find(typed.substring(start, at)).isEmpty()) {
                    return false;
                }
                start = at + 1;
            }
        }
        return true;
    }
}
