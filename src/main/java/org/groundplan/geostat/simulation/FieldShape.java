package org.groundplan.geostat.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Cholesky;

/**
 * A Matérn correlation with a smoothness of ½ (exponential) or 1½, and a nugget.
 *
 * @param range the distance at which the correlation without the nugget is about 0.14
 * @param nugget the share of the variance that is not correlated
 */
@Internal
public record FieldShape(double range, boolean isSmooth, double nugget) {
    private static final int STEPS = 256;
    private static final int REACH = 16;
    private static final double[] ROUGH = table(x -> Math.exp(-x));
    private static final double[] SMOOTH = table(x -> (1 + x) * Math.exp(-x));

    /** The distance that counts as 1 in Matérn's function. */
    double scale() {
        return range / Math.sqrt(isSmooth ? 12 : 4);
    }

    /** The correlation of two different places at a distance, which is given in {@link #scale}s. It is good to 2 parts in a million. */
    double at(double scaled) {
        if (scaled >= REACH) {
            return 0;
        }
        double[] table = isSmooth ? SMOOTH : ROUGH;
        int step = (int) (scaled * STEPS);
        return (1 - nugget) * (table[step] + (scaled * STEPS - step) * (table[step + 1] - table[step]));
    }

    /** The factor of the correlations among some places. */
    Cholesky factor(Locations places) {
        double scale = scale();
        return Cholesky.of(places.size(), (i, j) -> i == j ? 1 : at(places.separation(i, places, j) / scale))
                .orElseThrow();
    }

    /**
     * The factor by which a vector of standard normal numbers becomes a frequency of this correlation's spectrum. Matérn's function
     * is the mean of exp(−x² / 4G) over a gamma variable G whose shape is the smoothness.
     */
    double drawFrequency(SplittableRandom random) {
        double normal = random.nextGaussian();
        double gamma = normal * normal / 2 + (isSmooth ? random.nextExponential() : 0);
        return 1 / (scale() * Math.sqrt(2 * Math.max(1e-12, gamma)));
    }

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, REACH * STEPS)
                .mapToDouble(step -> function.applyAsDouble(step / (double) STEPS))
                .toArray();
    }
}
