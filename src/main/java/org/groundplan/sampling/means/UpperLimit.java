package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Quantiles;
import org.groundplan.numeric.Seeds;

/**
 * One-sided upper confidence limits of a mean, for independent samples (US EPA 2002). The mean m and its standard error e are
 * {@linkplain KaplanMeier Kaplan and Meier's}. On strongly skewed data all of them cover less often than they state.
 */
@Internal
public enum UpperLimit {
    /** m + t(C, N − 1) e. */
    T("Student's t"),

    /** m + √(1 / (1 − C) − 1) e. */
    CHEBYSHEV("Chebyshev"),

    /** 2Nk m / χ²(1 − C, 2Nk), for the shape k, which is corrected for its bias as k (N − 3) / N + 2 / (3N). */
    GAMMA("Gamma"),

    /** m − q e, where q is the quantile at 1 − C of (m* − m) / e* over resamples: the bootstrap-t. */
    BOOTSTRAP("Bootstrap-t");

    private static final int RESAMPLES = 1999;

    /** The bootstrap of fewer results is too erratic to state. */
    static final int LEAST_FOR_BOOTSTRAP = 8;

    private final String label;

    UpperLimit(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The limit, or NaN where this method cannot give one. The seed serves the bootstrap. */
    public double of(Results results, double confidence, long seed) {
        if (!results.hasSpread()) {
            return Double.NaN;
        }
        KaplanMeier fit = new KaplanMeier(results);
        return switch (this) {
            case T ->
                fit.mean()
                        + new TDistribution(results.size() - 1.0).inverseCumulativeProbability(confidence)
                                * fit.error();
            case CHEBYSHEV -> fit.mean() + Math.sqrt(1 / (1 - confidence) - 1) * fit.error();
            case GAMMA -> gamma(results, fit, confidence);
            case BOOTSTRAP -> bootstrap(results, fit, confidence, seed);
        };
    }

    private static double gamma(Results results, KaplanMeier fit, double confidence) {
        double[] detects = results.detects();
        int size = results.size();
        if (detects[0] < 0 || size < 4) {
            return Double.NaN;
        }
        // The likelihood needs every value, and above zero. Otherwise the shape comes from the mean and the deviation.
        double shape = results.hasNonDetects() || detects[0] == 0
                ? Math.pow(fit.mean() / fit.deviation(), 2)
                : likeliestShape(detects, fit.mean());
        double freedom = 2 * ((size - 3) * shape + 2.0 / 3);
        return freedom * fit.mean() / new ChiSquaredDistribution(freedom).inverseCumulativeProbability(1 - confidence);
    }

    /** Solves ln k − ψ(k) = ln(mean) − mean of the logarithms, by Newton's method. */
    private static double likeliestShape(double[] values, double mean) {
        double gap = Math.max(
                1e-9,
                Math.log(mean) - Arrays.stream(values).map(Math::log).average().orElseThrow());
        double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
        for (int step = 0; step < 4 && shape < 100; step++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - gap) / (1 / shape - Gamma.trigamma(shape));
        }
        return shape;
    }

    private static double bootstrap(Results results, KaplanMeier fit, double confidence, long seed) {
        if (results.detects().length < LEAST_FOR_BOOTSTRAP) {
            return Double.NaN;
        }
        SplittableRandom random = Seeds.stream(seed);
        double[] pivots = Stream.generate(() -> results.resampled(random))
                .limit(RESAMPLES)
                .filter(Results::hasSpread)
                .map(KaplanMeier::new)
                .mapToDouble(again -> (again.mean() - fit.mean()) / again.error())
                .toArray();
        return fit.mean() - new Quantiles(pivots).at(1 - confidence) * fit.error();
    }
}
