package org.gusset.drawing.joints;

import java.util.Map;
import org.gusset.drawing.kit.Figure;

/** This topic's figures, by the names that methods call them. */
public final class JointFigures {
    public static final Map<String, Figure> ALL = Map.of("socket-and-spigot", SocketAndSpigot::draw);

    private JointFigures() {}
}
