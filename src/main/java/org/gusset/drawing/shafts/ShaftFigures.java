package org.gusset.drawing.shafts;

import java.util.Map;
import org.gusset.drawing.kit.Figure;

/** This topic's figures, by the names that methods call them. */
public final class ShaftFigures {
    public static final Map<String, Figure> ALL = Map.of();

    private ShaftFigures() {}
}
