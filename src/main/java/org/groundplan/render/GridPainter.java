package org.groundplan.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.geometry.Contours;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.site.Layer;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Draws a grid's colours and its contours. */
record GridPainter(Pen pen, Viewport view, DrawnLayer drawn) {
    /** Contours are traced on cells of at least this many pixels. */
    private static final double FINEST_CONTOUR = 2;

    private static final double PIXELS_BETWEEN_LABELS = 260;

    static List<Double> levels(Layer layer) {
        return layer.metadata().find(StyleKeys.CONTOURS).orElse(List.of());
    }

    /** Strokes the pen's path as a contour, on the map or in its legend. It has a pale casing, and so shows on any ramp. */
    static void inkContour(Pen pen) {
        pen.stroke(Palette.faded(Labels.WHITE, 0.7), 2.4, false);
        pen.stroke(Labels.BLACK, 0.9, false);
    }

    void paint(Geometry boundary, Labels labels) {
        Raster raster = ((Surface) drawn.layer().data()).raster();
        Runnable drawing = () -> {
            colours(raster.grid(), drawn.colouring().orElseThrow());
            levels(drawn.layer()).forEach(level -> contour(raster, level, labels));
        };
        if (boundary.isEmpty()) {
            drawing.run();
        } else {
            view.outline(boundary, pen);
            pen.clipped(drawing);
        }
    }

    private void colours(Grid grid, Colouring colouring) {
        Viewport fine = view.finer(pen.fineness());
        int width = (int) Math.ceil(fine.width());
        int height = (int) Math.ceil(fine.height());
        int[] columns = IntStream.range(0, width)
                .map(x -> (int) Math.floor((fine.siteX(x + 0.5) - grid.west()) / grid.cell()))
                .toArray();
        int[] argb = new int[width * height];
        int lastRow = -1;
        for (int y = 0; y < height; y++) {
            int row = (int) Math.floor((fine.siteY(y + 0.5) - grid.south()) / grid.cell());
            if (row >= 0 && row == lastRow) {
                System.arraycopy(argb, (y - 1) * width, argb, y * width, width);
            } else if (row >= 0 && row < grid.rows()) {
                lastRow = row;
                for (int x = 0; x < width; x++) {
                    if (x > 0 && columns[x] == columns[x - 1]) {
                        argb[y * width + x] = argb[y * width + x - 1];
                    } else if (columns[x] >= 0 && columns[x] < grid.columns()) {
                        argb[y * width + x] = colouring.colour(row * grid.columns() + columns[x]);
                    }
                }
            }
        }
        pen.pixels(argb, width, height);
    }

    private void contour(Raster raster, double level, Labels labels) {
        int stride = (int) Math.min(
                raster.grid().columns(),
                Math.ceil(FINEST_CONTOUR / (raster.grid().cell() * view.scale())));
        List<LineSegment> pieces = Contours.of(raster, level, view.visible(0), stride);
        pen.begin();
        pieces.forEach(piece -> view.trace(List.of(piece.p0, piece.p1), pen));
        inkContour(pen);
        List<Coordinate> labelled = new ArrayList<>();
        Envelope inner = view.visible(-20);
        // The labels of each level start at another part of it, so that they do not all line up.
        int start = (int) (pieces.size() * ((levels(drawn.layer()).indexOf(level) + 1) * 0.38 % 1));
        for (int i = 0; i < pieces.size(); i++) {
            Coordinate at = pieces.get((start + i) % pieces.size()).p0;
            if (inner.contains(at)
                    && labelled.stream().allMatch(other -> other.distance(at) * view.scale() > PIXELS_BETWEEN_LABELS)) {
                labelled.add(at);
                labels.words(
                        drawn.colouring().orElseThrow().quantity().number(level),
                        view.screenX(at.x),
                        view.screenY(at.y),
                        0.5);
            }
        }
    }
}
