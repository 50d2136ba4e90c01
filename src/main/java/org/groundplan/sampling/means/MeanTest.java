package org.groundplan.sampling.means;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Bisection;
import org.groundplan.numeric.Normal;

/**
 * The one-sided tests that a site is clean, and their power. Each presumes that it is not: that its mean or median is at the
 * threshold, or above a reference area's by a margin. The power is for independent, normal results.
 */
@Internal
public enum MeanTest {
    /** Student's test of a mean. Its power is exact, by the non-central t distribution. */
    MEAN(3),

    /** The sign test of a median. Its power is exact, by the binomial distribution. */
    SIGN(1),

    /** The test of two means, with as many samples in each area and equal deviations. Its power is that of Student's test. */
    TWO_MEANS(3),

    /** Wilcoxon's rank-sum test, with as many samples in each area. Its power is Noether's (1987) approximation, which errs on the low side. */
    RANK_SUM(3);

    public static final int MOST_SAMPLES = 1_000_000;

    private static final int STEPS = 800;

    private final int least;

    MeanTest(int least) {
        this.least = least;
    }

    public boolean hasReference() {
        return this == TWO_MEANS || this == RANK_SUM;
    }

    /**
     * The chance that the test shows the site to be clean.
     *
     * @param samples in each area
     * @param shortfall how far the truth is under what is presumed, in standard deviations of one result
     */
    public double power(int samples, double shortfall, double alpha) {
        return switch (this) {
            case MEAN -> studentPower(samples - 1.0, shortfall * Math.sqrt(samples), alpha);
            case TWO_MEANS -> studentPower(2 * samples - 2.0, shortfall * Math.sqrt(samples / 2.0), alpha);
            case SIGN ->
                1
                        - new BinomialDistribution(null, samples, Normal.cdf(shortfall))
                                .cumulativeProbability(signsNeeded(samples, alpha) - 1);
            case RANK_SUM ->
                Normal.cdf((Normal.cdf(shortfall / Math.sqrt(2)) - 0.5) * samples * Math.sqrt(12 / (2.0 * samples + 1))
                        - Normal.quantile(1 - alpha));
        };
    }

    /** The fewest samples, in each area, with a power of at least 1 − beta; more than {@link #MOST_SAMPLES} if so many do not suffice. */
    public int samples(double shortfall, double alpha, double beta) {
        if (power(MOST_SAMPLES, shortfall, alpha) < 1 - beta) {
            return MOST_SAMPLES + 1;
        }
        int enough = (int)
                Bisection.leastWhole(least, MOST_SAMPLES, count -> power((int) count, shortfall, alpha) >= 1 - beta);
        // Whole counts make the sign test's power a saw, so a somewhat smaller number may do too.
        return this != SIGN
                ? enough
                : IntStream.rangeClosed(Math.max(least, enough - 10 - (int) (4 * Math.sqrt(enough))), enough)
                        .filter(count -> power(count, shortfall, alpha) >= 1 - beta)
                        .findFirst()
                        .orElse(enough);
    }

    /** The fewest results under the threshold, of so many, that pass the sign test. It may be more than there are. */
    public static int signsNeeded(int samples, double alpha) {
        return new BinomialDistribution(null, samples, 0.5).inverseCumulativeProbability(1 - alpha) + 1;
    }

    /** P(T > t) = E Φ(shift − t s), where s² is χ² over its degrees of freedom, by the midpoint rule. */
    private static double studentPower(double freedom, double shift, double alpha) {
        double critical = new TDistribution(null, freedom).inverseCumulativeProbability(1 - alpha);
        double reach = 9 / Math.sqrt(2 * freedom);
        double from = Math.max(0, 1 - reach);
        double step = (1 + reach - from) / STEPS;
        double logScale = Math.log(2) + freedom / 2 * Math.log(freedom / 2) - Gamma.logGamma(freedom / 2);
        return IntStream.range(0, STEPS)
                .mapToDouble(i -> from + (i + 0.5) * step)
                .map(s -> step
                        * Math.exp(logScale + (freedom - 1) * Math.log(s) - freedom * s * s / 2)
                        * Normal.cdf(shift - critical * s))
                .sum();
    }
}
