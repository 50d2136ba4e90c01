package org.groundplan.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundplan.site.Areas;
import org.groundplan.site.Category;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;
import org.groundplan.site.Symbol;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The key to a map's visible layers, the topmost first. A grid that a solid one covers is left out. */
public final class Legend {
    /** The legend's width in pixels. */
    public static final double WIDTH = 190;

    private static final double PADDING = 10;
    private static final double ROW_HEIGHT = 17;
    private static final double SCALE_HEIGHT = 31;
    private static final double NOTE_HEIGHT = 13;
    private static final double SWATCH_WIDTH = 22;

    /** A swatch is not drawn to any scale, so any view serves its painter. */
    private static final Viewport NO_VIEW = new Viewport(0, 0, 1, 1, 1);

    private final List<Row> rows = new ArrayList<>();
    private final LengthUnit unit;

    /** Draws one row, given the left end of the line through its middle. */
    private interface Painter {
        void paint(Pen pen, double x, double y, Palette palette);
    }

    private record Row(double height, Painter painter) {}

    Legend(List<DrawnLayer> shown, LengthUnit unit) {
        this.unit = unit;
        Envelope covered = new Envelope();
        for (int i = shown.size() - 1; i >= 0; i--) {
            DrawnLayer drawn = shown.get(i);
            LayerData data = drawn.layer().data();
            if (data instanceof Surface && !covered.covers(data.envelope().centre())) {
                addGrid(drawn, shown);
                covered = drawn.layer().style().opacity() == 1 ? data.envelope() : covered;
            } else if (FeatureSearch.hasFeatures(data)) {
                addFeatures(drawn);
            }
        }
    }

    /** The legend's height in pixels; zero if there is nothing to explain. */
    public double height() {
        return rows.isEmpty() ? 0 : rows.stream().mapToDouble(Row::height).sum() + PADDING + 4;
    }

    /** Draws the legend with its top left corner at a position. */
    public void paint(Pen pen, double left, double top, Palette palette) {
        if (rows.isEmpty()) {
            return;
        }
        pen.rectangle(left + 0.5, top + 0.5, WIDTH, height());
        pen.fill(Palette.faded(palette.paper(), 0.92));
        pen.stroke(palette.faint(), 1, false);
        double y = top + PADDING + 5;
        for (Row row : rows) {
            row.painter.paint(pen, left + PADDING, y, palette);
            y += row.height;
        }
    }

    private void addGrid(DrawnLayer grid, List<DrawnLayer> shown) {
        Stream<DrawnLayer> sharing = shown.stream()
                .filter(other -> other.sharesScale()
                        && other.beneath()
                                .orElseThrow()
                                .layer()
                                .name()
                                .equals(grid.layer().name()));
        addScale(
                grid,
                Stream.concat(Stream.of(grid), sharing).flatMapToDouble(each -> Colouring.valuesOf(each.layer())));
        if (!GridPainter.levels(grid.layer()).isEmpty()) {
            addSwatch("Contours", (pen, x, y, palette) -> {
                line(pen, x, y);
                GridPainter.inkContour(pen);
            });
        }
    }

    private void addFeatures(DrawnLayer drawn) {
        Layer layer = drawn.layer();
        if (drawn.sharesScale()) {
            Colouring colouring = drawn.colouring().orElseThrow();
            addSwatch(
                    colouring.label(),
                    (pen, x, y, palette) -> swatch(
                            drawn,
                            drawn.look().marker(),
                            colouring.scale().colourAt(0.75),
                            pen,
                            new Coordinate(x, y),
                            palette));
            addNote("coloured as the map", SWATCH_WIDTH);
        } else if (drawn.colouring().isPresent()) {
            addScale(drawn, Colouring.valuesOf(layer));
        } else if (drawn.categories().isPresent()) {
            addTitle(layer.shortTitle(), layer);
            for (Category category : drawn.categories().get().categories()) {
                Category.Marker marker = layer.metadata().find(StyleKeys.MARKER).orElse(category.marker());
                addSwatch(
                        category.text(),
                        (pen, x, y, palette) ->
                                swatch(drawn, marker, palette.of(category.hue()), pen, new Coordinate(x, y), palette));
            }
        } else {
            addSwatch(
                    layer.shortTitle(),
                    (pen, x, y, palette) -> swatch(
                            drawn,
                            drawn.look().marker(),
                            drawn.look().argb(palette),
                            pen,
                            new Coordinate(x, y),
                            palette));
            layer.qualifier().ifPresent(details -> addNote(details, SWATCH_WIDTH));
        }
    }

    private void addScale(DrawnLayer drawn, DoubleStream values) {
        Colouring colouring = drawn.colouring().orElseThrow();
        addTitle(
                drawn.analyteUnit()
                        .map(name -> colouring.label() + (colouring.label().contains(name) ? "" : ", " + name))
                        .orElseGet(() -> colouring.quantity().labelled(colouring.label(), unit)),
                drawn.layer());
        ScaleKey key = new ScaleKey(colouring, values.summaryStatistics());
        rows.add(new Row(SCALE_HEIGHT, (pen, x, y, palette) -> key.paint(pen, x, y - 7, WIDTH - 2 * PADDING, palette)));
    }

    private void addTitle(String text, Layer layer) {
        rows.add(new Row(ROW_HEIGHT, (pen, x, y, palette) -> write(text, Lettering.of(palette.ink()), pen, x, y, 0)));
        layer.qualifier().ifPresent(details -> addNote(details, 0));
    }

    private void addNote(String text, double indent) {
        rows.add(new Row(
                NOTE_HEIGHT,
                (pen, x, y, palette) ->
                        write(text, new Lettering(palette.muted(), 10, false, 0, false), pen, x, y - 4, indent)));
    }

    private void addSwatch(String text, Painter swatch) {
        rows.add(new Row(ROW_HEIGHT, (pen, x, y, palette) -> {
            swatch.paint(pen, x, y, palette);
            write(text, Lettering.of(palette.ink()), pen, x, y, SWATCH_WIDTH);
        }));
    }

    private static void write(String text, Lettering style, Pen pen, double x, double y, double indent) {
        pen.text(style.fit(text, WIDTH - 2 * PADDING - indent, pen), x + indent, y, style);
    }

    /** A feature just as the map draws it. A line that lies on a grid stands on that grid's colour here too, since it may be white. */
    private static void swatch(
            DrawnLayer drawn, Category.Marker marker, int colour, Pen pen, Coordinate at, Palette palette) {
        LayerData data = drawn.layer().data();
        if (drawn.isOverGrid()
                && !(data instanceof Points)
                && drawn.layer().style().symbol() != Symbol.OUTLINE) {
            pen.rectangle(at.x - 2, at.y - 7, 20, 14);
            pen.fill(drawn.groundColour());
        }
        if (data instanceof Areas) {
            new AreaPainter(pen, NO_VIEW, palette, drawn)
                    .ink(
                            () -> pen.rectangle(at.x + 1, at.y - 4, 14, 8),
                            new Envelope(at.x, at.x + 16, at.y - 5, at.y + 5),
                            colour);
        } else if (data instanceof Tracks) {
            line(pen, at.x, at.y);
            new TrackPainter(pen, NO_VIEW, palette, drawn).ink(colour, 1.6, true);
        } else if (PointPainter.isNumbered(drawn.layer()) && data.attributes().rows() <= Labels.MOST) {
            pen.dot(at.x + 8, at.y, 6, colour);
            pen.dot(at.x + 8, at.y, 4.8, Labels.WHITE);
        } else {
            new PointPainter(pen, NO_VIEW, palette, drawn)
                    .mark(
                            marker,
                            at.x + 8,
                            at.y,
                            Math.min(5, drawn.look().size().orElse(6.0) / 2),
                            colour);
        }
    }

    private static void line(Pen pen, double x, double y) {
        pen.begin();
        pen.moveTo(x, y);
        pen.lineTo(x + 16, y);
    }
}
