package org.groundplan.render;

import org.groundplan.core.Internal;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Areas;
import org.groundplan.site.LayerData;
import org.groundplan.site.Points;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws what the user has picked on a map, in a colour that no ramp and no layer has. */
@Internal
public final class Highlight {
    private static final int CYAN = 0xFF00E0FF;

    private Highlight() {}

    public static void paint(LayerData selected, Pen pen, Viewport view) {
        if (selected instanceof Points points) {
            points(points.locations(), pen, view);
        } else if (selected instanceof Tracks tracks) {
            Envelope visible = view.visible(20);
            for (Swath swath : tracks.swaths()) {
                TrackPainter.trace(swath.line(), visible, pen, view);
                stroke(pen, Math.max(2.5, swath.width() * view.scale()));
            }
        } else if (selected instanceof Areas areas) {
            for (Geometry shape : areas.shapes()) {
                view.outline(shape, pen);
                stroke(pen, 2.5);
            }
        }
    }

    /** Marks a place that was clicked or typed. */
    public static void pin(Coordinate place, Pen pen, Viewport view) {
        double x = view.screenX(place.x);
        double y = view.screenY(place.y);
        pen.begin();
        for (int side : new int[] {-1, 1}) {
            pen.moveTo(x + side * 5, y);
            pen.lineTo(x + side * 12, y);
            pen.moveTo(x, y + side * 5);
            pen.lineTo(x, y + side * 12);
        }
        stroke(pen, 1.4);
    }

    /** The handle by which a swipe is dragged. */
    public static void swipeHandle(double x, double y, Pen pen) {
        pen.dot(x, y, 13, Labels.BLACK);
        pen.dot(x, y, 12, Labels.WHITE);
        for (int side : new int[] {-1, 1}) {
            pen.begin();
            pen.moveTo(x + side * 3, y - 5);
            pen.lineTo(x + side * 8, y);
            pen.lineTo(x + side * 3, y + 5);
            pen.fill(Labels.BLACK);
        }
    }

    private static void points(Locations places, Pen pen, Viewport view) {
        int[] inView = PointPainter.inView(places, view);
        if (inView.length > PointPainter.MOST_DOTS) {
            PointPainter.speckle(places, inView, row -> CYAN, pen, view);
            return;
        }
        double radius = inView.length > 300 ? 2.2 : 3.6;
        for (int i : inView) {
            pen.dot(view.screenX(places.x(i)), view.screenY(places.y(i)), radius + 1, Labels.BLACK);
            pen.dot(view.screenX(places.x(i)), view.screenY(places.y(i)), radius, CYAN);
        }
    }

    private static void stroke(Pen pen, double width) {
        pen.stroke(Labels.BLACK, width + 1.6, false);
        pen.stroke(CYAN, width, false);
    }
}
