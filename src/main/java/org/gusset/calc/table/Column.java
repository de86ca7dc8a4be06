package org.gusset.calc.table;

import org.gusset.calc.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param tex how its name is typeset
 * @param unit null for a column of text
 */
public record Column(
        int index,
        String name,
        String tex,
        String label,
        @Nullable Unit unit) {
    public boolean isText() {
        return unit == null;
    }
}
