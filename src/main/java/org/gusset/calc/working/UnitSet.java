package org.gusset.calc.working;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.calc.units.Dimension;
import org.gusset.calc.units.Numbers;
import org.gusset.calc.units.Unit;

/** The two coherent sets of units that design work is done in. */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
enum UnitSet {
    NEWTON_MILLIMETRE(
            1e-3, "mm", "mm^2", "mm^3", "mm^4", "N", "N/mm", "MPa", "N*mm", "N*mm^2", "1/mm", "mm/N", "1/MPa"),
    SI(
            1, "m", "m^2", "m^3", "m^4", "N", "N/m", "Pa", "N*m", "W", "m/s", "m/s^2", "s", "kg", "kg/m", "kg/s",
            "m^3/s", "Pa*s", "W/m", "Pa*m/s", "rev/s");

    private final double metres;
    private final List<Unit> named;

    UnitSet(double metres, String... names) {
        this.metres = metres;
        this.named = Stream.of(names).map(Unit::parse).toList();
    }

    /** Newtons and millimetres for forces, sizes and stresses; SI once time or mass comes in, or if all is in metres. */
    static UnitSet suiting(Collection<Unit> units) {
        boolean statics = units.stream()
                .map(Unit::dimension)
                .allMatch(each -> each.time() == -2 * each.mass() && each.temperature() == 0);
        boolean small = units.stream().anyMatch(unit -> unit.text().matches(".*(mm|MPa|GPa).*"));
        return statics && small ? NEWTON_MILLIMETRE : SI;
    }

    /** The unit of this set that measures the same thing. */
    Unit convert(Unit own) {
        Dimension dimension = own.dimension();
        // The newton and the second are common to both sets, so only lengths apart from those in a force count.
        double scale = Math.pow(metres, dimension.length() - dimension.mass());
        if (Numbers.same(own.scale(), scale) || Angles.isDegrees(own)) {
            return own;
        } else if (dimension.isNone()) {
            return Unit.NONE;
        }
        return named.stream()
                .filter(unit -> unit.dimension().equals(dimension))
                .findFirst()
                .orElseGet(() -> new Unit(spelt(dimension), scale, dimension));
    }

    private String spelt(Dimension dimension) {
        double force = dimension.mass();
        String[] names = {"N", this == SI ? "m" : "mm", "s", "degC"};
        double[] powers = {force, dimension.length() - force, dimension.time() + 2 * force, dimension.temperature()};
        return IntStream.range(0, names.length)
                .filter(i -> powers[i] != 0)
                .mapToObj(i -> names[i] + (powers[i] == 1 ? "" : "^" + Numbers.plain(powers[i], Numbers.FIGURES)))
                .collect(Collectors.joining("*"));
    }
}
