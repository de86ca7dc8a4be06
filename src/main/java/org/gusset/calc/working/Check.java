package org.gusset.calc.working;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A safety condition with its values.
 *
 * @param sides two, or three for a range, from left to right
 * @param usage the share of the nearest limit that is used, above 1 when it fails; empty where a side is not positive
 * @param fails what happens if it fails, as a clause
 */
public record Check(
        String id,
        String name,
        List<Side> sides,
        boolean holds,
        OptionalDouble usage,
        String fails,
        List<String> notes,
        List<TableReading> tables)
        implements Working.Item {

    /** Whether the value must reach its limit, as a size must, and not stay within it, as a stress must. */
    public boolean isMinimum() {
        return sides.size() == 2 && List.of("≥", "<").contains(sides.get(1).sign());
    }

    /**
     * @param sign how the side before compares with this one in fact, such as {@code ≤}; empty for the first
     * @param label such as "Induced" or "Allowable"
     */
    public record Side(String sign, String label, Equation equation) {}
}
