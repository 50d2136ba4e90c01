package org.groundplan.render;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.Quantity;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;

/** The values by which a layer is coloured, with their scale and what they measure. */
public record Colouring(ColourScale scale, Quantity quantity, String label, IntToDoubleFunction values) {
    /** The colouring of a grid, or of features that are coloured by a column of numbers; empty for any other layer. */
    public static Optional<Colouring> of(Layer layer) {
        return of(layer, quantity -> UsualScales.of(layer, quantity, () -> valuesOf(layer)));
    }

    static Optional<Colouring> of(Layer layer, Function<Quantity, ColourScale> scale) {
        if (layer.data() instanceof Surface surface) {
            return Optional.of(new Colouring(
                    scale.apply(surface.quantity()), surface.quantity(), layer.shortTitle(), surface.raster()::value));
        }
        return StyleKeys.colourColumn(layer)
                .filter(Column::isNumeric)
                .map(column -> new Colouring(
                        scale.apply(column.quantity()),
                        column.quantity(),
                        column.quantity() == Quantity.PLAIN || layer.metadata().has(StyleKeys.COLOUR_BY)
                                ? layer.shortTitle() + ": " + column.label()
                                : layer.shortTitle(),
                        column::number));
    }

    /** The numbers by which a layer is coloured. Those of all depths count, so that a colour means the same at each. */
    public static DoubleStream valuesOf(Layer layer) {
        if (layer.data() instanceof Surface surface) {
            return DoubleStream.concat(
                    surface.raster().knownValues(),
                    surface.slices().stream()
                            .flatMapToDouble(slice -> slice.raster().knownValues()));
        }
        return StyleKeys.colourColumn(layer).stream()
                .flatMapToDouble(column -> Arrays.stream(column.numbers()))
                .filter(Double::isFinite);
    }

    /** The colour of a cell or a feature. */
    public int colour(int index) {
        return scale.colour(values.applyAsDouble(index));
    }
}
