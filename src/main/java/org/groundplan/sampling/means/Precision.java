package org.groundplan.sampling.means;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Bisection;

/** How many independent, normal results give Student's two-sided interval of a mean a wanted half-width (Kupper and Hafner 1989). */
@Internal
public final class Precision {
    private Precision() {}

    /**
     * The chance that the interval is no wider than wanted. That is not certain, since the results' deviation is itself random.
     *
     * @param halfWidth in standard deviations of one result
     */
    public static double chance(int samples, double halfWidth, double alpha) {
        double critical = new TDistribution(null, samples - 1.0).inverseCumulativeProbability(1 - alpha / 2);
        return new ChiSquaredDistribution(null, samples - 1.0)
                .cumulativeProbability((samples - 1.0) * samples * Math.pow(halfWidth / critical, 2));
    }

    /** The fewest samples with a {@link #chance} of at least 1 − beta; more than {@link MeanTest#MOST_SAMPLES} if so many do not suffice. */
    public static int samples(double halfWidth, double alpha, double beta) {
        return chance(MeanTest.MOST_SAMPLES, halfWidth, alpha) < 1 - beta
                ? MeanTest.MOST_SAMPLES + 1
                : (int) Bisection.leastWhole(
                        3, MeanTest.MOST_SAMPLES, count -> chance((int) count, halfWidth, alpha) >= 1 - beta);
    }
}
