package org.gusset.sets;

import java.time.Instant;

/** When a set can be answered, what answers earn, and what students are shown. */
public record Rules(Timing timing, Credit credit, Release release) {

    /** Homework: any number of tries with the best counting, verdicts at once, and solutions when it closes. */
    public static Rules dueAt(Instant dueAt) {
        return new Rules(new Timing(null, dueAt, null, null), Credit.USUAL, Release.USUAL);
    }

    public Rules with(Timing other) {
        return new Rules(other, credit, release);
    }

    public Rules with(Credit other) {
        return new Rules(timing, other, release);
    }

    public Rules with(Release other) {
        return new Rules(timing, credit, other);
    }
}
