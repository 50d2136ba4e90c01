package org.groundplan.geostat;

import java.util.List;
import org.groundplan.core.Progress;

/**
 * Matheron's estimator, binned as GSLIB's GAMV does it for VSP (Flagg 2016, 3.3.1.1 and 3.3.2).
 *
 * <p>Lag k, from 1, holds the pairs whose distance lies in [(k − ½) lag, (k + ½) lag). Its γ is half their mean squared
 * difference, and its distance is their mean distance. Lags with no pair are left out, as are pairs nearer than half a
 * lag. The time follows the number of pairs within the last lag.
 *
 * @param bins the lags that hold pairs, nearest first
 */
public record EmpiricalVariogram(List<Bin> bins) {
    /** One lag. */
    public record Bin(double distance, double gamma, long pairs) {}

    public EmpiricalVariogram {
        bins = List.copyOf(bins);
    }

    /** Estimates γ at {@code lags} multiples of {@code lag}, from the pairs in all directions. */
    public static EmpiricalVariogram of(Observations data, double lag, int lags, Progress progress) {
        return EvenRuns.of(data)
                .map(runs -> new EmpiricalVariogram(runs.bins(lag, lags, progress)))
                .orElseGet(() -> along(data, lag, lags, 0, 90, progress));
    }

    /** Estimates γ from the pairs that lie within a tolerance of a bearing, both in degrees. */
    public static EmpiricalVariogram along(
            Observations data, double lag, int lags, double bearing, double tolerance, Progress progress) {
        return new EmpiricalVariogram(new PairSums(data, lag, lags, bearing, tolerance).bins(progress));
    }

    /** Cressie's weighted sum of squares, Σ n/2 (γ̂/γ − 1)², over the lags. Lower is better. */
    public double misfit(Variogram model) {
        double sum = 0;
        for (Bin bin : bins) {
            double error = bin.gamma() == 0 ? -1 : bin.gamma() / model.gamma(bin.distance()) - 1;
            sum += bin.pairs() / 2.0 * error * error;
        }
        return sum;
    }
}
