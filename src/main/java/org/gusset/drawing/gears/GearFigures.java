package org.gusset.drawing.gears;

import java.util.Map;
import org.gusset.drawing.kit.Figure;

/** This topic's figures, by the names that methods call them. */
public final class GearFigures {
    public static final Map<String, Figure> ALL = Map.of("spur-gears", SpurGears::draw);

    private GearFigures() {}
}
