package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.render.Palette;
import org.groundplan.render.Pen;
import org.groundplan.render.Viewport;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.locationtech.jts.geom.Coordinate;

/** Measures along clicked points: the length, and the bearing of the last leg. A double click ends the line. */
final class MeasureTool implements MapTool {
    private final Supplier<LengthUnit> unit;
    private final Consumer<String> report;
    private final List<Coordinate> points = new ArrayList<>();
    private Optional<Coordinate> hover = Optional.empty();
    private boolean finished;

    MeasureTool(Supplier<LengthUnit> unit, Consumer<String> report) {
        this.unit = unit;
        this.report = report;
    }

    @Override
    public void move(Pointer pointer) {
        hover = Optional.of(pointer.at());
    }

    @Override
    public void click(Pointer pointer, int count) {
        if (count > 1 && !points.isEmpty() && pointer.isOn(points.get(points.size() - 1))) {
            finished = true;
            return;
        }
        if (finished) {
            points.clear();
            finished = false;
        }
        points.add(pointer.at());
        if (points.size() > 1) {
            report.accept("Measured " + describe(points));
        }
    }

    @Override
    public boolean key(KeyCode code) {
        boolean clears = code == KeyCode.ESCAPE && !points.isEmpty();
        if (clears) {
            points.clear();
        }
        return clears;
    }

    @Override
    public void paint(Pen pen, Viewport view, Palette palette) {
        List<Coordinate> line = new ArrayList<>(points);
        hover.filter(at -> !finished && !points.isEmpty() && !at.equals2D(points.get(points.size() - 1)))
                .ifPresent(line::add);
        pen.begin();
        view.trace(line, pen);
        pen.stroke(palette.paper(), 4, false);
        pen.stroke(palette.ink(), 2, true);
        points.forEach(point -> MapTool.handle(point, 3, palette.ink(), pen, view));
        if (line.size() > 1) {
            MapTool.tag(describe(line), line.get(line.size() - 1), pen, view, palette);
        }
    }

    @Override
    public Cursor cursor() {
        return Cursor.CROSSHAIR;
    }

    private String describe(List<Coordinate> line) {
        double length = new Polyline(Locations.ofCoordinates(line.toArray(Coordinate[]::new))).length();
        Coordinate from = line.get(line.size() - 2);
        Coordinate to = line.get(line.size() - 1);
        long bearing = Math.round(Bearing.degrees(from, to)) % 360;
        return Quantity.LENGTH.format(length, unit.get()) + ", bearing " + bearing + "°";
    }
}
