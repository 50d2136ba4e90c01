package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import org.groundplan.geometry.Shapes;
import org.groundplan.render.Palette;
import org.groundplan.render.Pen;
import org.groundplan.render.Viewport;
import org.groundplan.site.Hue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The tool of a map that no other has: a click shows and selects what is there, and a box or a lasso selects what it takes in. */
final class SelectTool implements MapTool {
    /** A drag that spans fewer pixels is a click. */
    private static final double LEAST_DRAG = 4;

    private static final double PIXELS_BETWEEN_CORNERS = 3;

    private final Mode mode;
    private final MapSelector selector;
    private final Consumer<Pointer> menu;
    private final List<Coordinate> path = new ArrayList<>();

    /** What a drag does. With the pointer it pans, unless Shift is held. */
    enum Mode {
        POINTER,
        BOX,
        LASSO
    }

    SelectTool(Mode mode, MapSelector selector, Consumer<Pointer> menu) {
        this.mode = mode;
        this.selector = selector;
        this.menu = menu;
    }

    @Override
    public boolean grab(Pointer pointer) {
        path.clear();
        return (mode != Mode.POINTER || pointer.adding()) && path.add(pointer.at());
    }

    @Override
    public void drag(Pointer pointer) {
        if (mode != Mode.LASSO) {
            path.subList(1, path.size()).clear();
        }
        if (pointer.at().distance(path.get(path.size() - 1)) >= PIXELS_BETWEEN_CORNERS * pointer.pixel()) {
            path.add(pointer.at());
        }
        selector.repaint();
    }

    @Override
    public void drop(Pointer pointer) {
        Geometry shape = shape();
        path.clear();
        if (shape.getEnvelopeInternal().getDiameter() < LEAST_DRAG * pointer.pixel() || shape.getArea() == 0) {
            selector.click(pointer);
        } else {
            selector.enclose(shape, pointer.adding());
        }
    }

    @Override
    public void click(Pointer pointer, int count) {
        selector.click(pointer);
    }

    @Override
    public void otherClick(Pointer pointer) {
        menu.accept(pointer);
    }

    @Override
    public boolean key(KeyCode code) {
        if (code == KeyCode.ESCAPE) {
            selector.clear();
        }
        return code == KeyCode.ESCAPE;
    }

    @Override
    public void paint(Pen pen, Viewport view, Palette palette) {
        if (path.size() > 1) {
            pen.begin();
            view.trace(mode == Mode.LASSO ? path : List.of(shape().getCoordinates()), pen);
            pen.closePath();
            pen.fill(Palette.faded(palette.of(Hue.BLUE), 0.15));
            pen.stroke(palette.paper(), 2.5, false);
            pen.stroke(palette.ink(), 1, true);
        }
    }

    @Override
    public Cursor cursor() {
        return mode == Mode.POINTER ? Cursor.DEFAULT : Cursor.CROSSHAIR;
    }

    /** A lasso that crosses itself takes in all that it goes round. */
    private Geometry shape() {
        if (mode == Mode.LASSO) {
            return path.size() < 3
                    ? Shapes.collect(List.of())
                    : Shapes.repaired(Shapes.FACTORY.createPolygon(Shapes.ring(path)));
        }
        return Shapes.FACTORY.toGeometry(new Envelope(path.get(0), path.get(path.size() - 1)));
    }
}
