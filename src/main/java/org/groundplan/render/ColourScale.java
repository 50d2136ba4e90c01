package org.groundplan.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundplan.site.StyleKeys;

/**
 * A ramp of colours over a range of values. A value beyond either end takes that end's colour.
 *
 * @param low the value of the first colour, which is above zero if the scale is logarithmic
 * @param high the value of the last
 * @param breaks the values, in rising order, above which each further class starts; none for a smooth scale
 */
public record ColourScale(
        double low, double high, StyleKeys.Ramp ramp, boolean reversed, boolean logarithmic, List<Double> breaks) {
    /** A smooth, linear scale of viridis. */
    public ColourScale(double low, double high) {
        this(low, high, StyleKeys.Ramp.VIRIDIS, false, false, List.of());
    }

    /** The scale from the least to the greatest of the values that are numbers. */
    public static ColourScale spanning(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0 ? new ColourScale(0, 0) : new ColourScale(range.getMin(), range.getMax());
    }

    /** The colour at a share of the way along viridis. */
    public static int at(double share) {
        return Ramps.at(StyleKeys.Ramp.VIRIDIS, share);
    }

    /** Whether the scale's ends differ by more than rounding. */
    public boolean hasRange() {
        return high - low > 1e-9 * Math.abs(high);
    }

    /** A value's colour, which is transparent for NaN. */
    public int colour(double value) {
        return Double.isNaN(value) ? 0 : colourAt(share(value));
    }

    /** The colour at a share of the way along this scale. */
    int colourAt(double share) {
        return Ramps.at(ramp, reversed ? 1 - share : share);
    }

    /** How far along the ramp a value lies. */
    double share(double value) {
        if (!breaks.isEmpty()) {
            int passed = 0;
            while (passed < breaks.size() && value > breaks.get(passed)) {
                passed++;
            }
            return passed / (double) breaks.size();
        }
        if (!hasRange()) {
            return value > high + 1e-9 * Math.abs(high) ? 1 : 0;
        }
        return logarithmic ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low);
    }
}
