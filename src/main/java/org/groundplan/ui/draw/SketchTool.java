package org.groundplan.ui.draw;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import org.groundplan.geometry.Shapes;
import org.groundplan.render.Palette;
import org.groundplan.render.Pen;
import org.groundplan.render.Viewport;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.ui.map.MapTool;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Draws a new polygon, corner by corner, and shows its area as it grows. */
final class SketchTool implements MapTool {
    private final Hue hue;
    private final Supplier<LengthUnit> unit;
    private final Consumer<Polygon> finished;
    private final ObservableList<Coordinate> corners = FXCollections.observableArrayList();
    private Optional<Coordinate> hover = Optional.empty();

    SketchTool(Hue hue, Supplier<LengthUnit> unit, Consumer<Polygon> finished) {
        this.hue = hue;
        this.unit = unit;
        this.finished = finished;
    }

    ObservableList<Coordinate> corners() {
        return corners;
    }

    /** The area that some corners enclose, in words. */
    static String area(Geometry shape, LengthUnit unit) {
        return Quantity.AREA.format(unit.toArea(Shapes.repaired(shape).getArea()), unit);
    }

    /** Hands the polygon on, if it has three corners. */
    void finish() {
        if (corners.size() >= 3) {
            Polygon polygon = Shapes.FACTORY.createPolygon(Shapes.ring(corners));
            corners.clear();
            finished.accept(polygon);
        }
    }

    @Override
    public void move(Pointer pointer) {
        hover = Optional.of(pointer.at());
    }

    @Override
    public void click(Pointer pointer, int count) {
        boolean onLast = !corners.isEmpty() && pointer.isOn(corners.get(corners.size() - 1));
        if (onLast || (!corners.isEmpty() && pointer.isOn(corners.get(0)))) {
            finish();
        } else if (count < 2 || !corners.isEmpty()) {
            corners.add(pointer.at());
        }
    }

    @Override
    public void otherClick(Pointer pointer) {
        finish();
    }

    @Override
    public boolean key(KeyCode code) {
        if (corners.isEmpty()) {
            return false;
        }
        switch (code) {
            case ENTER -> finish();
            case ESCAPE -> corners.clear();
            case BACK_SPACE, DELETE -> corners.remove(corners.size() - 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void paint(Pen pen, Viewport view, Palette palette) {
        if (corners.isEmpty()) {
            return;
        }
        List<Coordinate> shape = Stream.concat(corners.stream(), hover.stream()).toList();
        pen.begin();
        view.trace(shape, pen);
        pen.closePath();
        pen.fill(Palette.faded(palette.of(hue), 0.15));
        pen.stroke(palette.of(hue), 2, false);
        corners.forEach(corner -> MapTool.handle(corner, 3.5, palette.of(hue), pen, view));
        Coordinate tip = shape.get(shape.size() - 1);
        String size = shape.size() < 3
                ? Quantity.LENGTH.format(tip.distance(shape.get(0)), unit.get())
                : area(Shapes.FACTORY.createPolygon(Shapes.ring(shape)), unit.get());
        MapTool.tag(size, tip, pen, view, palette);
    }

    @Override
    public Cursor cursor() {
        return Cursor.CROSSHAIR;
    }
}
