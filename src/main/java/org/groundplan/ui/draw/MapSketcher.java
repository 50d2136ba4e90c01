package org.groundplan.ui.draw;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.groundplan.analysis.Editor;
import org.groundplan.core.Numbers;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.ui.common.Sketcher;
import org.groundplan.ui.map.MapPane;
import org.groundplan.ui.map.MapTool;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Draws the shapes of wizards' fields on a map. */
public record MapSketcher(MapPane map, Supplier<LengthUnit> unit) implements Sketcher {
    @Override
    public Runnable start(Editor.Sketch kind, Consumer<String> drawn) {
        SketchTool tool = new SketchTool(kind, Hue.ORANGE, unit, shape -> drawn.accept(text(shape)));
        map.setTool(tool);
        return () -> {
            tool.finish();
            map.setTool(MapTool.NONE);
        };
    }

    private static String text(Geometry shape) {
        Coordinate first = shape.getCoordinate();
        return shape.getDimension() == 0 ? Numbers.exact(first.x) + "," + Numbers.exact(first.y) : shape.toText();
    }
}
