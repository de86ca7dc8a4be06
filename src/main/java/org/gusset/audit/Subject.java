package org.gusset.audit;

import org.gusset.sets.Item;
import org.gusset.sets.ProblemSet;
import org.jspecify.annotations.Nullable;

/** What a change was made to. */
public record Subject(
        ProblemSet set,
        @Nullable Item item,
        @Nullable Long studentId,
        @Nullable Long workId) {
    public static Subject of(ProblemSet set, Item item) {
        return new Subject(set, item, null, null);
    }

    String place() {
        return item == null ? set.title() : set.title() + " · " + item.title();
    }
}
