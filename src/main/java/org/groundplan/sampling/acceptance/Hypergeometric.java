package org.groundplan.sampling.acceptance;

import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * The number of a population's units that hold an item of interest, from a sample without replacement and no prior. The
 * confidence in a limit is the chance of finding more than were found, had there been one more than the limit.
 */
public record Hypergeometric(int population) implements CountModel {
    /** The most units that may be unclean if at least a share is clean. */
    public long allowed(double clean) {
        return (long) Math.floor(population * (1 - clean) + 1e-6);
    }

    @Override
    public double confidence(double share, int found, long limit) {
        if (limit < found || limit >= population) {
            return limit < found ? 0 : 1;
        }
        return 1 - chanceOfAtMost(found, share, limit + 1);
    }

    @Override
    public double chanceOfNone(double share, long count) {
        return chanceOfAtMost(0, share, Math.min(count, population));
    }

    private double chanceOfAtMost(int found, double share, long unclean) {
        return new HypergeometricDistribution(null, population, (int) unclean, (int) Math.round(share * population))
                .cumulativeProbability(found);
    }
}
