package org.groundplan.render;

import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.AreaKind;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Symbol;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws a layer of areas, and their numbers and names. */
record AreaPainter(Pen pen, Viewport view, Palette palette, DrawnLayer drawn) {
    private static final double HATCH_STEP = 7;

    /** An area of fewer square pixels gets no label. */
    private static final double LEAST_LABELLED = 350;

    /** One of several outlines has its name in this share of its height from the top, clear of most of what is mapped inside. A lone one has it above. */
    private static final double TOP_BAND = 0.1;

    void paint() {
        for (int row : drawn.ordered(inView())) {
            Geometry shape = areas().shapes().get(row);
            Envelope box = shape.getEnvelopeInternal().intersection(view.visible(10));
            Envelope pixels = new Envelope(
                    view.screenX(box.getMinX()),
                    view.screenX(box.getMaxX()),
                    view.screenY(box.getMinY()),
                    view.screenY(box.getMaxY()));
            ink(() -> view.outline(shape, pen), pixels, drawn.colour(row, palette));
        }
    }

    /**
     * Fills and strokes one area, on the map or in its legend.
     *
     * @param path starts the pen's path along the area's edge
     * @param box the pixels that it covers
     */
    void ink(Runnable path, Envelope box, int colour) {
        Appearance look = drawn.look();
        StyleKeys.Fill usual = drawn.colouring().isPresent()
                ? StyleKeys.Fill.SOLID
                : drawn.isOverGrid() && !drawn.isVaried() ? StyleKeys.Fill.NONE : StyleKeys.Fill.TINT;
        path.run();
        switch (look.fill().orElse(usual)) {
            case NONE -> {}
            case TINT -> pen.fill(Palette.faded(colour, drawn.isVaried() ? 0.3 : 0.22));
            case SOLID -> pen.fill(Palette.faded(colour, drawn.layer().style().symbol() == Symbol.FILL ? 0.55 : 1));
            case HATCH -> {
                pen.clipped(() -> hatch(box, drawn.isOverDark() ? Palette.faded(Labels.WHITE, 0.7) : colour));
                path.run();
            }
        }
        if (look.outline() != StyleKeys.Outline.NONE) {
            boolean isBoundary = drawn.layer().style().symbol() == Symbol.OUTLINE;
            double width = look.size().orElse(isBoundary || drawn.isVaried() ? 1.6 : 2);
            if (drawn.isOverGrid() ? !isBoundary && !drawn.isVaried() : drawn.isOverPicture()) {
                pen.stroke(Palette.faded(drawn.isOverGrid() ? Labels.WHITE : palette.paper(), 0.85), width + 2, false);
            }
            pen.stroke(colour, width, look.outline() == StyleKeys.Outline.DASHED);
        }
    }

    /** Labels each area with the chosen column or, unless the user has chosen, with its number and its name. */
    void label(Labels labels) {
        Layer layer = drawn.layer();
        Optional<Column> column = StyleKeys.labelColumn(layer);
        Optional<Column> names = areas().attributes()
                .find("name")
                .filter(any -> !layer.metadata().has(StyleKeys.LABEL_BY));
        int[] rows = inView();
        for (int row : rows.length <= Labels.MOST ? rows : new int[0]) {
            Geometry shape = areas().shapes().get(row);
            String number = column.map(own -> own.display(row)).orElse("");
            String name = names.map(own -> own.text(row))
                    .filter(text -> isWorthShowing(text, column.isPresent()))
                    .orElse("");
            if (shape.getArea() * view.scale() * view.scale() > LEAST_LABELLED && !(number + name).isEmpty()) {
                Coordinate at = anchor(shape);
                if (number.isEmpty()) {
                    labels.words(name, view.screenX(at.x), view.screenY(at.y), 0.5);
                } else {
                    labels.plate(
                            (number + " " + name).strip(),
                            view.screenX(at.x),
                            view.screenY(at.y),
                            drawn.colour(row, palette));
                }
            }
        }
    }

    /** A lone area with the name that it was given unasked needs no label, and beside a number only a region's name says more. */
    private boolean isWorthShowing(String name, boolean hasNumber) {
        if (hasNumber) {
            return drawn.layer().usualName().equals(Layers.REGIONS);
        }
        return areas().shapes().size() > 1
                || AreaKind.ofLayer(drawn.layer().usualName())
                        .filter(kind -> name.equals(kind.stem() + " 1"))
                        .isEmpty();
    }

    private Coordinate anchor(Geometry shape) {
        if (drawn.layer().style().symbol() != Symbol.OUTLINE) {
            return shape.getInteriorPoint().getCoordinate();
        }
        Envelope box = shape.getEnvelopeInternal();
        if (areas().shapes().size() == 1) {
            return new Coordinate(box.centre().x, box.getMaxY() + 11 / view.scale());
        }
        Envelope top =
                new Envelope(box.getMinX(), box.getMaxX(), box.getMaxY() - TOP_BAND * box.getHeight(), box.getMaxY());
        return Shapes.intersection(shape, Shapes.FACTORY.toGeometry(top))
                .getInteriorPoint()
                .getCoordinate();
    }

    private void hatch(Envelope box, int colour) {
        pen.begin();
        for (double sum = Math.floor((box.getMinX() + box.getMinY()) / HATCH_STEP) * HATCH_STEP;
                sum < box.getMaxX() + box.getMaxY();
                sum += HATCH_STEP) {
            pen.moveTo(sum - box.getMinY(), box.getMinY());
            pen.lineTo(sum - box.getMaxY(), box.getMaxY());
        }
        pen.stroke(colour, 1, false);
    }

    private int[] inView() {
        Envelope visible = view.visible(10);
        return IntStream.range(0, areas().shapes().size())
                .filter(i -> areas().shapes().get(i).getEnvelopeInternal().intersects(visible))
                .toArray();
    }

    private Areas areas() {
        return (Areas) drawn.layer().data();
    }
}
