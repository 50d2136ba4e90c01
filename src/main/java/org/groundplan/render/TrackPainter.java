package org.groundplan.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Symbol;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Draws a layer of lines, and their labels. */
record TrackPainter(Pen pen, Viewport view, Palette palette, DrawnLayer drawn) {
    /** Crowded lines are drawn thinner, so as to cover no more than this share of what lies beneath. */
    private static final double MOST_INK = 0.3;

    private static final double FINEST_LINE = 0.2;
    private static final int FEW_LINES = 30;

    /** Lines over a grid get a white outline, or casing, only if they are this many pixels apart. */
    private static final double ROOM_FOR_CASING = 14;

    void paint() {
        List<Swath> swaths = tracks().swaths();
        Envelope visible = view.visible(20 + Swath.widest(swaths) * view.scale());
        int[] inView = IntStream.range(0, swaths.size())
                .filter(i -> swaths.get(i).line().envelope().intersects(visible))
                .toArray();
        double pixelsApart = pitch(Arrays.stream(inView).mapToObj(swaths::get).toList()) * view.scale();
        double thinnest = Math.max(FINEST_LINE, Math.min(isQuiet() ? 1 : 1.4, MOST_INK * pixelsApart));
        for (int row : inView) {
            trace(swaths.get(row).line(), visible, pen, view);
            ink(
                    drawn.colour(row, palette),
                    Math.max(thinnest, swaths.get(row).width() * view.scale()),
                    pixelsApart >= ROOM_FOR_CASING);
        }
    }

    /**
     * Strokes the pen's path as one line, on the map or in its legend. On a grid, lines with room get a white casing. Crowded ones
     * would bury it, and take a pale shade instead.
     */
    void ink(int colour, double usualWidth, boolean hasRoom) {
        Appearance look = drawn.look();
        double width = look.size().orElse(usualWidth);
        boolean cased = (drawn.isOverGrid() || drawn.isOverPicture()) && !isQuiet() && hasRoom;
        int pale = isQuiet() ? Palette.faded(Labels.WHITE, 0.3) : look.argb(Palette.DARK);
        int unchanged = isQuiet() && drawn.isOverGrid() ? Palette.faded(Labels.BLACK, 0.25) : colour;
        if (look.outline() != StyleKeys.Outline.NONE) {
            if (cased) {
                pen.stroke(Labels.WHITE, width + 2, false);
            }
            pen.stroke(
                    drawn.isOverDark() && !cased && !drawn.isVaried() ? pale : unchanged,
                    width,
                    look.outline() == StyleKeys.Outline.DASHED);
        }
    }

    /** Puts each line's label just inside its start, where there is room. */
    void label(Labels labels) {
        StyleKeys.labelColumn(drawn.layer()).ifPresent(column -> {
            Envelope visible = view.visible(0);
            List<Swath> swaths = tracks().swaths();
            for (int row = 0; row < swaths.size(); row++) {
                Polyline line = swaths.get(row).line();
                LineSegment first =
                        new LineSegment(line.start(), line.vertices().coordinate(1));
                Coordinate at = first.pointAlong(Math.min(0.5, 16 / view.scale() / first.getLength()));
                if (visible.contains(at) && !labels.isFull()) {
                    labels.tag(column.display(row), view.screenX(at.x), view.screenY(at.y), drawn.colour(row, palette));
                }
            }
        });
    }

    /** Whether the lines are to stay in the background, as they do until the user gives them a colour. */
    private boolean isQuiet() {
        return drawn.layer().style().symbol() == Symbol.FAINT
                && !drawn.layer().metadata().has(StyleKeys.COLOUR)
                && !drawn.isVaried();
    }

    private Tracks tracks() {
        return (Tracks) drawn.layer().data();
    }

    /** How far apart the lines would lie if they were spread evenly over their extent. */
    private static double pitch(List<Swath> swaths) {
        if (swaths.size() <= FEW_LINES) {
            return Double.POSITIVE_INFINITY;
        }
        Envelope extent = new Envelope();
        swaths.forEach(swath -> extent.expandToInclude(swath.line().envelope()));
        return extent.getArea()
                / swaths.stream().mapToDouble(swath -> swath.line().length()).sum();
    }

    /** Starts a path along a line, without the stretches out of view and the steps of under a pixel. */
    static void trace(Polyline line, Envelope visible, Pen pen, Viewport view) {
        pen.begin();
        Locations vertices = line.vertices();
        double least = 2 / view.scale() / pen.fineness();
        int last = vertices.size() - 1;
        boolean drawing = false;
        for (int from = 0; from < last; ) {
            double fromX = vertices.x(from);
            double fromY = vertices.y(from);
            double away = Math.max(
                    Math.max(visible.getMinX() - fromX, fromX - visible.getMaxX()),
                    Math.max(visible.getMinY() - fromY, fromY - visible.getMaxY()));
            // This many steps, even of the longest, cannot reach the view or leave the pixel, so their vertices are
            // skipped.
            int stride = (int) Math.max(1, Math.min(last, Math.max(away, least) / line.longestStep()));
            int to = Math.min(last, from + stride);
            while (to < last && Math.abs(vertices.x(to) - fromX) + Math.abs(vertices.y(to) - fromY) < least / 2) {
                to++;
            }
            double toX = vertices.x(to);
            double toY = vertices.y(to);
            boolean seen = Math.max(fromX, toX) >= visible.getMinX()
                    && Math.min(fromX, toX) <= visible.getMaxX()
                    && Math.max(fromY, toY) >= visible.getMinY()
                    && Math.min(fromY, toY) <= visible.getMaxY();
            if (seen && !drawing) {
                pen.moveTo(view.screenX(fromX), view.screenY(fromY));
            }
            if (seen) {
                pen.lineTo(view.screenX(toX), view.screenY(toY));
            }
            drawing = seen;
            from = to;
        }
    }
}
