package org.groundplan.ui.map;

import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import org.groundplan.render.Lettering;
import org.groundplan.render.Palette;
import org.groundplan.render.Pen;
import org.groundplan.render.Viewport;
import org.locationtech.jts.geom.Coordinate;

/** What the mouse and the keyboard do on the map, besides panning and zooming. */
public interface MapTool {
    /** Does nothing. */
    MapTool NONE = new MapTool() {};

    /**
     * Where the pointer is on the site.
     *
     * @param at the position, rounded to about the precision of a pixel
     * @param pixel the length of a pixel on the site
     * @param adding whether Shift or Ctrl is held, which adds to a selection
     */
    record Pointer(Coordinate at, double pixel, boolean adding) {
        static final double REACH = 8;

        /** With no key held. */
        public Pointer(Coordinate at, double pixel) {
            this(at, pixel, false);
        }

        /** Whether the pointer is within 8 pixels of a place. */
        public boolean isOn(Coordinate place) {
            return at.distance(place) <= REACH * pixel;
        }
    }

    /** Called when the primary button goes down. Returns whether the tool takes the drag; if not, the map pans. */
    default boolean grab(Pointer pointer) {
        return false;
    }

    default void drag(Pointer pointer) {}

    default void drop(Pointer pointer) {}

    default void move(Pointer pointer) {}

    /** Called for a click that was not a drag. The count is 2 for the second click of a double click. */
    default void click(Pointer pointer, int count) {}

    /** Called for a click with the secondary button. */
    default void otherClick(Pointer pointer) {}

    /** Returns whether the tool used the key. */
    default boolean key(KeyCode code) {
        return false;
    }

    default void paint(Pen pen, Viewport view, Palette palette) {}

    default Cursor cursor() {
        return Cursor.DEFAULT;
    }

    /** Writes a short text in a box beside a place. */
    static void tag(String text, Coordinate at, Pen pen, Viewport view, Palette palette) {
        Lettering style = Lettering.of(palette.paper()).strong();
        double width = pen.textWidth(text, style) + 12;
        double x = Math.min(view.screenX(at.x) + 14, view.width() - width);
        double y = Math.min(view.screenY(at.y) + 12, view.height() - 20);
        pen.rectangle(x, y, width, 20);
        pen.fill(Palette.faded(palette.ink(), 0.88));
        pen.text(text, x + 6, y + 10, style);
    }

    /** Draws the handle of a corner. */
    static void handle(Coordinate at, double radius, int colour, Pen pen, Viewport view) {
        pen.dot(view.screenX(at.x), view.screenY(at.y), radius + 1.5, colour);
        pen.dot(view.screenX(at.x), view.screenY(at.y), radius, 0xFFFFFFFF);
    }
}
