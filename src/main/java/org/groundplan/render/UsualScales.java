package org.groundplan.render;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Numbers;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layer;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.StyleKeys;

/** Makes a layer's scale of colours from the user's choices and, where there are none, by rules that do not mislead. */
final class UsualScales {
    /** A logarithmic scale spans at most this ratio unless it is asked to, so that values near zero do not take most of it. */
    private static final double MOST_RATIO = 1000;

    private static final int VALUES_FOR_CLASSES = 50_000;

    private UsualScales() {}

    /** A share runs from 0 to 100%, a difference evenly both ways from zero, and anything else from its least value to its greatest. */
    static ColourScale of(Layer layer, Quantity quantity, Supplier<DoubleStream> values) {
        Metadata style = layer.metadata();
        ColourScale span = ColourScale.spanning(values.get());
        double low = span.low();
        double high = span.high();
        boolean isDifference = style.has(Comparison.BEFORE);
        if (isDifference) {
            high = Math.max(Math.max(Math.abs(low), Math.abs(high)), Double.MIN_NORMAL);
            low = -high;
        } else if (quantity == Quantity.FRACTION && low >= 0) {
            low = 0;
            high = Math.max(1, high);
        }
        high = style.find(StyleKeys.MAX).orElse(high);
        if (style.isOn(StyleKeys.LOG)) {
            low = Math.max(
                    high / MOST_RATIO,
                    values.get().filter(value -> value > 0).min().orElse(0));
        }
        low = style.find(StyleKeys.MIN).orElse(low);
        return new ColourScale(
                low,
                high,
                style.find(StyleKeys.RAMP).orElse(isDifference ? StyleKeys.Ramp.BLUE_RED : StyleKeys.Ramp.VIRIDIS),
                style.isOn(StyleKeys.REVERSE),
                style.isOn(StyleKeys.LOG) && low > 0,
                style.find(StyleKeys.BREAKS)
                        .or(() -> style.find(StyleKeys.CLASSES)
                                .map(classes -> equalCounts(values.get().toArray(), classes)))
                        .orElse(List.of()));
    }

    /** Whether the user has chosen anything of a layer's scale. */
    static boolean isChosen(Layer layer) {
        return Stream.of(
                        StyleKeys.RAMP,
                        StyleKeys.REVERSE,
                        StyleKeys.MIN,
                        StyleKeys.MAX,
                        StyleKeys.LOG,
                        StyleKeys.BREAKS,
                        StyleKeys.CLASSES)
                .anyMatch(layer.metadata()::has);
    }

    /** The breaks are rounded to three digits, so that the legend states them exactly. */
    private static List<Double> equalCounts(double[] values, int classes) {
        if (values.length == 0) {
            return List.of();
        }
        int stride = 1 + values.length / VALUES_FOR_CLASSES;
        Quantiles quantiles = new Quantiles(IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .toArray());
        return IntStream.range(1, classes)
                .mapToObj(k -> Numbers.significant(quantiles.at(k / (double) classes), 3))
                .distinct()
                .toList();
    }
}
