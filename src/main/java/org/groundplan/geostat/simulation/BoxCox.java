package org.groundplan.geostat.simulation;

import java.util.Arrays;
import java.util.List;
import org.groundplan.core.Internal;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.copula.CopulaField;
import org.groundplan.numeric.Quantiles;

/**
 * The transform y = ((z + offset)^λ − 1) / λ, which is the logarithm for λ = 0, of values that are first divided by a scale.
 *
 * @param scale the geometric mean of the shifted data, with which the likelihoods of all λ can be compared as they are
 * @param floor the least value that the inverse gives
 * @param ceiling the greatest
 */
@Internal
public record BoxCox(double lambda, double offset, double scale, double floor, double ceiling) {
    private static final double[] LAMBDAS = {-0.2, -0.1, 0, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 1};

    /** Data that reach zero are shifted to start at this share of their median distance from their least value. */
    private static final double OFFSET_SHARE = 0.1;

    /** The transforms among which some data choose. Values are cut off as in {@link CopulaField}, and at zero unless a datum is negative. */
    static List<BoxCox> candidates(Observations data) {
        double least = data.statistics().getMin();
        double most = data.statistics().getMax();
        double usual = new Quantiles(Arrays.stream(data.values())
                        .map(value -> value - least)
                        .filter(gap -> gap > 0)
                        .toArray())
                .median();
        double offset = least > 0 ? 0 : OFFSET_SHARE * usual - least;
        double scale = Math.exp(Arrays.stream(data.values())
                .map(value -> Math.log(value + offset))
                .average()
                .orElseThrow());
        double ceiling = most + (CopulaField.CEILING - 1) * (most - Math.min(0, least));
        return Arrays.stream(LAMBDAS)
                .mapToObj(lambda -> new BoxCox(lambda, offset, scale, least < 0 ? -offset : 0, ceiling))
                .toList();
    }

    double forward(double value) {
        double log = Math.log((value + offset) / scale);
        return lambda == 0 ? log : Math.expm1(lambda * log) / lambda;
    }

    double back(double score) {
        double log = lambda == 0 ? score : Math.log(Math.max(0, 1 + lambda * score)) / lambda;
        return Math.max(floor, Math.min(ceiling, scale * Math.exp(log) - offset));
    }
}
