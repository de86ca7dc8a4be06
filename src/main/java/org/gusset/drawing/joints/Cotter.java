package org.gusset.drawing.joints;

import static org.gusset.drawing.kit.Point.at;

import org.gusset.drawing.kit.Point;
import org.gusset.drawing.kit.Shape;

/** The outline of a cotter, which both cotter joints use. */
final class Cotter {
    private static final double TAPER = 1.0 / 30;

    private Cotter() {}

    /** Upright across the x axis, where it fills {@code straight} to {@code tapered}, with its wide end on top. */
    static Shape side(double straight, double tapered, double reach) {
        double slope = Math.copySign(TAPER * reach, tapered - straight);
        double crown = 0.08 * Math.abs(tapered - straight);
        return end(at(straight, reach), at(tapered + slope, reach), crown)
                .then(end(at(tapered - slope, -reach), at(straight, -reach), -crown))
                .closed();
    }

    private static Shape end(Point from, Point to, double crown) {
        return Shape.curve(from, from.towards(to, 0.25).plus(0, crown), from.towards(to, 0.75).plus(0, crown), to);
    }
}
