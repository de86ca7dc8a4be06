package org.gusset.calc.working;

import java.util.ArrayList;
import java.util.List;

/** A chain of equal things. Each part after the first starts with its equals sign, so a line may break before it. */
public record Equation(List<Part> parts) {
    /** More characters than this may not fit across a phone. */
    private static final int NARROW = 22;

    public Equation {
        parts = List.copyOf(parts);
    }

    public Part first() {
        return parts.get(0);
    }

    public List<Part> rest() {
        return parts.subList(1, parts.size());
    }

    /** Whether it starts with a bare symbol, beside which the other parts can line up. */
    public boolean hasSubject() {
        return first().kind() == Kind.SYMBOL;
    }

    /** Whether it may need a box that scrolls, even when broken at every equals sign. */
    public boolean isWide() {
        return first().length() + rest().stream().mapToInt(Part::length).max().orElse(0) > NARROW;
    }

    public enum Kind {
        SYMBOL,
        FORMULA,
        /** The formula with plain numbers in, for a calculator that is set to degrees. */
        NUMBERS,
        /** What the calculator gives, where that is not in the unit of the result. */
        FIGURE,
        RESULT
    }

    public record Part(Kind kind, String mathMl) {
        private int length() {
            return Markup.length(mathMl);
        }
    }

    static final class Builder {
        private final List<Part> parts = new ArrayList<>();

        Builder add(Kind kind, String fragment) {
            parts.add(new Part(kind, Markup.display((parts.isEmpty() ? "" : Markup.EQUALS) + fragment)));
            return this;
        }

        Equation build() {
            return new Equation(parts);
        }
    }
}
