package org.groundplan.geostat;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.groundplan.numeric.Normal;

/**
 * What is known of the true value at a place, from its estimate and variance: a normal distribution or, after a log transform,
 * a lognormal one with that mean and variance.
 *
 * @param logOffset present if ln(value + offset) is what is normal
 */
public record Predictive(Optional<Double> logOffset) {
    public static final Predictive NORMAL = new Predictive(Optional.empty());

    /** The scale on which values are kriged. */
    public double forward(double value) {
        return logOffset.map(offset -> Math.log(value + offset)).orElse(value);
    }

    /** The mean and variance of the values, from those on the kriged scale. With no variance, the estimate is the median. */
    public Predictions backward(Predictions kriged) {
        if (logOffset.isEmpty()) {
            return kriged;
        }
        IntToDoubleFunction mean =
                i -> Math.exp(kriged.estimate(i) + (Double.isNaN(kriged.variance(i)) ? 0 : kriged.variance(i) / 2));
        return Predictions.of(
                kriged.size(),
                i -> mean.applyAsDouble(i) - logOffset.get(),
                i -> Math.pow(mean.applyAsDouble(i), 2) * Math.expm1(kriged.variance(i)),
                kriged.addedNugget());
    }

    /** The value that lies this many standard deviations above the middle, on the kriged scale. */
    public double atScore(double estimate, double variance, double score) {
        if (logOffset.isEmpty()) {
            return estimate + score * Math.sqrt(variance);
        }
        double logVariance = logVariance(estimate, variance);
        return (estimate + logOffset.get()) * Math.exp(score * Math.sqrt(logVariance) - logVariance / 2)
                - logOffset.get();
    }

    /** The probability that the true value is above a threshold. */
    public double exceeding(double estimate, double variance, double threshold) {
        if (variance == 0 || threshold + logOffset.orElse(Double.POSITIVE_INFINITY) <= 0) {
            return Double.isNaN(estimate) ? estimate : estimate > threshold ? 1 : 0;
        }
        double spread = logOffset.isEmpty() ? variance : logVariance(estimate, variance);
        double middle = forward(estimate) - (logOffset.isEmpty() ? 0 : spread / 2);
        return Normal.cdf((middle - forward(threshold)) / Math.sqrt(spread));
    }

    private double logVariance(double estimate, double variance) {
        return variance == 0 ? 0 : Math.log1p(variance / Math.pow(estimate + logOffset.orElseThrow(), 2));
    }
}
