package org.gusset.calc.marking;

import java.util.Locale;

/** What an examiner would write beside one answer. */
public enum Verdict {
    CORRECT,
    FOLLOW_THROUGH,
    INCORRECT,
    BLANK,
    UNREADABLE;

    /** The public name, such as {@code follow-through}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean earnsCredit() {
        return this == CORRECT || this == FOLLOW_THROUGH;
    }
}
