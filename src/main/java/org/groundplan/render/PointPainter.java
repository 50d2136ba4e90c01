package org.groundplan.render;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Locations;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.Points;
import org.groundplan.site.StyleKeys;
import org.locationtech.jts.geom.Envelope;

/** Draws a layer of points, and their labels. */
record PointPainter(Pen pen, Viewport view, Palette palette, DrawnLayer drawn) {
    /** Past this many points in view, they are drawn as pixels, which is much faster than as shapes. */
    static final int MOST_DOTS = 6000;

    static int[] inView(Locations places, Viewport view) {
        Envelope visible = view.visible(8);
        return IntStream.range(0, places.size())
                .filter(i -> visible.contains(places.x(i), places.y(i)))
                .toArray();
    }

    /** Whether the points are drawn as their numbers, as places for a crew are while there is room. */
    static boolean isNumbered(Layer layer) {
        return StyleKeys.labelColumn(layer).isPresent()
                && Stream.of(StyleKeys.LABEL_BY, StyleKeys.MARKER, StyleKeys.SIZE, StyleKeys.COLOUR_BY)
                        .noneMatch(layer.metadata()::has);
    }

    void paint(Labels labels) {
        Locations places = ((Points) drawn.layer().data()).locations();
        int[] inView = inView(places, view);
        Optional<Column> column = StyleKeys.labelColumn(drawn.layer()).filter(any -> inView.length <= Labels.MOST);
        if (inView.length > MOST_DOTS) {
            int plain = drawn.look().argb(palette);
            speckle(places, inView, drawn.isVaried() ? row -> drawn.colour(row, palette) : row -> plain, pen, view);
        } else if (column.isPresent() && isNumbered(drawn.layer())) {
            numbered(places, inView, column.get(), labels);
        } else {
            double usual = drawn.categories().isPresent()
                    ? 3
                    : (inView.length > 1500 ? 1.5 : inView.length > 300 ? 2 : 3) + (drawn.isVaried() ? 1 : 0);
            double radius = drawn.look().size().map(size -> size / 2).orElse(usual);
            for (int row : drawn.ordered(inView)) {
                mark(
                        drawn.marker(row),
                        view.screenX(places.x(row)),
                        view.screenY(places.y(row)),
                        radius,
                        drawn.colour(row, palette));
            }
            column.ifPresent(texts -> Arrays.stream(inView)
                    .forEach(row -> labels.words(
                            texts.display(row),
                            view.screenX(places.x(row)) + radius + 3,
                            view.screenY(places.y(row)),
                            0)));
        }
    }

    /** Draws one point, on the map or in its legend. A rim sets it off where colours lie beneath it or around it. */
    void mark(Category.Marker marker, double x, double y, double radius, int colour) {
        boolean rimmed = drawn.layer()
                .metadata()
                .find(StyleKeys.OUTLINE)
                .map(outline -> outline != StyleKeys.Outline.NONE)
                .orElse(drawn.isOverGrid() || drawn.isVaried());
        // A point that has the colour of the map under it would vanish without a rim that contrasts with both.
        int overGrid = drawn.colouring().isPresent() && Labels.isLight(colour) ? Labels.BLACK : Labels.WHITE;
        int rim = drawn.isOverGrid()
                ? overGrid
                : drawn.categories().isPresent() ? palette.paper() : Palette.faded(palette.ink(), 0.5);
        if (marker == Category.Marker.DOT) {
            if (rimmed) {
                pen.dot(x, y, radius + 0.8, rim);
            }
            pen.dot(x, y, radius, colour);
            return;
        }
        switch (marker) {
            case SQUARE -> polygon(x, y, 1.35 * radius, 4, Math.PI / 4);
            case DIAMOND -> polygon(x, y, 1.6 * radius, 4, 0);
            case TRIANGLE -> polygon(x, y, 2.1 * radius, 3, 0);
            default -> cross(x, y, 1.2 * radius);
        }
        if (rimmed) {
            pen.stroke(rim, marker == Category.Marker.CROSS ? 3.4 : 1.8, false);
        }
        if (marker == Category.Marker.CROSS) {
            pen.stroke(colour, 1.6, false);
        } else {
            pen.fill(colour);
        }
    }

    /** Draws points as pixels. */
    static void speckle(Locations places, int[] rows, IntUnaryOperator colour, Pen pen, Viewport view) {
        Viewport fine = view.finer(pen.fineness());
        int width = (int) Math.ceil(fine.width());
        int height = (int) Math.ceil(fine.height());
        int size = rows.length > 10 * MOST_DOTS ? 1 : 2 * pen.fineness();
        int[] argb = new int[width * height];
        for (int i : rows) {
            int left = (int) fine.screenX(places.x(i));
            int top = (int) fine.screenY(places.y(i));
            if (left >= 0 && top >= 0 && left + size <= width && top + size <= height) {
                for (int y = top; y < top + size; y++) {
                    Arrays.fill(argb, y * width + left, y * width + left + size, colour.applyAsInt(i));
                }
            }
        }
        pen.pixels(argb, width, height);
    }

    /** Draws numbered places, each labelled with its depths if it has any. The earliest are drawn on top. */
    private void numbered(Locations places, int[] inView, Column numbers, Labels labels) {
        for (int k = inView.length - 1; k >= 0; k--) {
            int i = inView[k];
            double x = view.screenX(places.x(i));
            double y = view.screenY(places.y(i));
            int[] together = Arrays.stream(inView)
                    .filter(other -> places.distance(i, other) == 0)
                    .toArray();
            if (places.hasDepth() && together[0] == i) {
                String depths = Arrays.stream(together)
                        .mapToDouble(places::depth)
                        .sorted()
                        .mapToObj(Numbers::readable)
                        .collect(Collectors.joining(", ", "↓", ""));
                labels.words(depths, x + 9, y, 0);
            }
            labels.disc(numbers.text(i), x, y, drawn.look().argb(palette));
        }
    }

    private void polygon(double x, double y, double radius, int corners, double turn) {
        pen.begin();
        pen.moveTo(x + radius * Math.sin(turn), y - radius * Math.cos(turn));
        for (int corner = 1; corner < corners; corner++) {
            double angle = turn + 2 * Math.PI * corner / corners;
            pen.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        }
        pen.closePath();
    }

    private void cross(double x, double y, double half) {
        pen.begin();
        pen.moveTo(x - half, y - half);
        pen.lineTo(x + half, y + half);
        pen.moveTo(x - half, y + half);
        pen.lineTo(x + half, y - half);
    }
}
