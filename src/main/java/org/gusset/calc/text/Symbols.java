package org.gusset.calc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.calc.tex.Tex;
import org.gusset.calc.tex.TexException;

/** How a symbol is typeset. */
public final class Symbols {
    /** The most TeX that a file may give for one symbol. */
    private static final int LONGEST = 120;

    private static final Set<String> GREEK = Set.of(
            ("alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
                            + " Gamma Delta Theta Lambda Sigma Phi Psi Omega")
                    .split(" "));
    private static final Pattern NUMBERED = Pattern.compile("([A-Za-z]+)(\\d+)");

    private Symbols() {}

    /** The TeX that an entry gives for its symbol, or else the usual TeX for the name. */
    public static String tex(Entry entry, String name) {
        String tex = entry.limiting("symbol", LONGEST).optional("symbol").orElseGet(() -> tex(name));
        try {
            Tex.fragment(tex);
        } catch (TexException e) {
            throw entry.child("symbol").orElse(entry).fault("this symbol cannot be typeset: " + e.getMessage());
        }
        return tex;
    }

    /** TeX for a name: {@code tau_key} gives {@code \tau_{\mathrm{key}}}. */
    public static String tex(String name) {
        List<String> pieces = new ArrayList<>(List.of(name.split("_+")));
        Matcher numbered = NUMBERED.matcher(pieces.get(0));
        if (numbered.matches()) {
            pieces.set(0, numbered.group(2));
            pieces.add(0, numbered.group(1));
        }
        pieces.replaceAll(Symbols::piece);
        String base = pieces.remove(0);
        return pieces.isEmpty() ? base : base + "_{" + String.join(",", pieces) + "}";
    }

    private static String piece(String word) {
        if (GREEK.contains(word)) {
            return word.equals("epsilon") ? "\\varepsilon" : "\\" + word;
        }
        return word.matches("[A-Za-z]\\d*|\\d+") ? word : "\\mathrm{" + word + "}";
    }
}
