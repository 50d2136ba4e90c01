package org.groundplan.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.Comparison;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;

/**
 * A shown layer, with all that decides how it is drawn. The map and its legend both draw from this, and so agree.
 *
 * @param beneath the grid whose colours lie under it, if any
 * @param sharesScale whether it is coloured on that grid's scale
 * @param isOverPicture whether an image or a web map lies under it
 */
record DrawnLayer(
        Layer layer,
        Appearance look,
        Optional<Colouring> colouring,
        Optional<CategoryMarks> categories,
        Optional<DrawnLayer> beneath,
        boolean sharesScale,
        boolean isOverPicture) {

    /**
     * The shown layers of a site, from the bottom up.
     *
     * @param gridScale if present, the scale of every grid
     */
    static List<DrawnLayer> of(Site site, Optional<ColourScale> gridScale) {
        Map<String, Appearance> looks = Appearance.of(site);
        List<DrawnLayer> drawn = new ArrayList<>();
        Optional<DrawnLayer> grid = Optional.empty();
        for (Layer layer : site.layers()) {
            if (layer.style().visible() && !layer.data().envelope().isNull()) {
                Optional<ColourScale> shared = grid.filter(map -> isOfSameValues(layer, map.layer))
                        .flatMap(DrawnLayer::colouring)
                        .map(Colouring::scale);
                Optional<Colouring> colouring = (layer.data() instanceof Surface ? gridScale : shared)
                        .map(scale -> Colouring.of(layer, quantity -> scale))
                        .orElseGet(() -> Colouring.of(layer));
                DrawnLayer own = new DrawnLayer(
                        layer,
                        Objects.requireNonNull(looks.get(layer.name())),
                        colouring,
                        CategoryMarks.of(layer),
                        grid,
                        shared.isPresent(),
                        drawn.stream().anyMatch(lower -> lower.layer.data() instanceof Backdrop));
                drawn.add(own);
                grid = layer.data() instanceof Surface ? Optional.of(own) : grid;
            }
        }
        return drawn;
    }

    /** Whether it lies on a grid's colours, on which grey would be lost. */
    boolean isOverGrid() {
        return beneath.filter(grid -> grid.layer.style().opacity() > 0.5 || grid.isOverGrid())
                .isPresent();
    }

    /** The usual colour of the grid beneath, which is that of a low value, or of no difference. */
    int groundColour() {
        DrawnLayer grid = beneath.orElseThrow();
        return grid.colouring
                .orElseThrow()
                .scale()
                .colourAt(grid.layer.metadata().has(Comparison.BEFORE) ? 0.5 : 0.2);
    }

    /** Whether it lies on a grid so dark that thin lines must be pale. */
    boolean isOverDark() {
        return isOverGrid() && !Labels.isLight(groundColour());
    }

    /** Whether its features differ in colour. */
    boolean isVaried() {
        return colouring.isPresent() || categories.isPresent();
    }

    /** The colour of one feature. One with no value is grey. */
    int colour(int row, Palette palette) {
        if (colouring.isPresent()) {
            int colour = colouring.get().colour(row);
            return colour == 0 ? palette.of(Hue.GREY) : colour;
        }
        return categories.isPresent() ? palette.of(categories.get().at(row).hue()) : look.argb(palette);
    }

    Category.Marker marker(int row) {
        return categories
                .filter(any -> !layer.metadata().has(StyleKeys.MARKER))
                .map(marks -> marks.at(row).marker())
                .orElse(look.marker());
    }

    /** Some rows in the order of drawing. Where features share a place, as samples down a borehole do, the highest comes on top. */
    int[] ordered(int[] rows) {
        if (!isVaried()) {
            return rows;
        }
        IntToDoubleFunction height = colouring
                .map(Colouring::values)
                .orElse(row -> -categories.orElseThrow().rank(row));
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row ->
                        Double.isNaN(height.applyAsDouble(row)) ? Double.NEGATIVE_INFINITY : height.applyAsDouble(row)))
                .mapToInt(row -> row)
                .toArray();
    }

    /** A value of its colouring as text, with its unit. */
    String format(double value, LengthUnit unit) {
        Quantity quantity = colouring.orElseThrow().quantity();
        return quantity.format(value, unit)
                + analyteUnit().map(name -> " " + name).orElse("");
    }

    /** The unit of its analyte, unless it is coloured by something else. */
    Optional<String> analyteUnit() {
        boolean isUsual = layer.metadata()
                .find(StyleKeys.COLOUR_BY)
                .map(layer.style().colourBy()::equals)
                .orElse(true);
        return layer.analyteUnit().filter(any -> isUsual);
    }

    /** Whether some features are coloured by the very thing that a grid estimates, and have no scale of the user's. */
    private static boolean isOfSameValues(Layer features, Layer grid) {
        Optional<Column> column = StyleKeys.colourColumn(features).filter(Column::isNumeric);
        boolean holdsValues = grid.metadata()
                .find(ResultKeys.STATISTIC)
                .map(statistic -> statistic == Statistic.VALUE || statistic == Statistic.PERCENTILE)
                .orElse(grid.usualName().equals(Layers.ESTIMATE));
        if (column.isEmpty() || UsualScales.isChosen(features) || !holdsValues) {
            return false;
        }
        Quantity quantity = ((Surface) grid.data()).quantity();
        boolean isTargetItems =
                grid.metadata().find(ResultKeys.METHOD).equals(Optional.of(MappingMethod.TARGET_FINDER));
        return grid.metadata()
                .find(ResultKeys.VARIABLE)
                .filter(variable -> variable.quantity() == quantity && !isTargetItems)
                .filter(variable -> variable.isAnalyte()
                        ? features.usualName().equals(Layers.SAMPLES)
                                && column.get().name().equals(variable.name())
                        : column.get().quantity() == Quantity.DENSITY
                                && column.get().name().equals("density"))
                .isPresent();
    }
}
