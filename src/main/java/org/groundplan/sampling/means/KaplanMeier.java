package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Quantiles;

/**
 * The distribution of results with non-detects (Kaplan and Meier 1958). With none, it gives the usual mean, deviation and error.
 *
 * <p>Let y₁ &lt; … &lt; y_p be the detected values, m_j the detects at y_j, and r_j all results at or under it. Then
 * F(y_j) = Π (r_i − m_i) / r_i over i &gt; j. With A_j = Σ (y_(i+1) − y_i) F(y_i) over i ≤ j, and n detects, the mean's variance is
 * n / (n − 1) × Σ A_j² m_(j+1) / (r_(j+1) (r_(j+1) − m_(j+1))). All that lies under the lowest detected value counts as that value,
 * so the mean is somewhat too high where many results are there.
 */
@Internal
public final class KaplanMeier {
    private final Results results;
    private final double[] values;
    private final double[] cumulative;
    private final double mean;
    private final double error;

    /** Takes results of which at least one was detected. */
    public KaplanMeier(Results results) {
        this.results = results;
        double[] detects = results.detects();
        values = Arrays.stream(detects).distinct().toArray();
        double[] tied = new double[values.length];
        double[] atOrUnder = new double[values.length];
        int step = -1;
        for (int rank = 0; rank < results.size(); rank++) {
            Results.Result result = results.all().get(rank);
            if (result.detected()) {
                step += step < 0 || Double.compare(result.value(), values[step]) != 0 ? 1 : 0;
                tied[step]++;
                atOrUnder[step] = rank + 1;
            }
        }
        cumulative = new double[values.length];
        cumulative[values.length - 1] = 1;
        for (int j = values.length - 1; j > 0; j--) {
            cumulative[j - 1] = cumulative[j] * (atOrUnder[j] - tied[j]) / atOrUnder[j];
        }
        double area = 0;
        double variance = 0;
        for (int j = 1; j < values.length; j++) {
            area += (values[j] - values[j - 1]) * cumulative[j - 1];
            variance += area * area * tied[j] / (atOrUnder[j] * (atOrUnder[j] - tied[j]));
        }
        mean = IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * mass(j))
                .sum();
        error = Math.sqrt(variance * detects.length / (detects.length - 1.0));
    }

    public double mean() {
        return mean;
    }

    /** The standard error of the mean; NaN with one detect. */
    public double error() {
        return error;
    }

    /** The standard deviation, with the divisor N − 1 for N results. */
    public double deviation() {
        double variance = IntStream.range(0, values.length)
                .mapToDouble(j -> mass(j) * (values[j] - mean) * (values[j] - mean))
                .sum();
        return Math.sqrt(variance * results.size() / (results.size() - 1.0));
    }

    /** A percentile. It is interpolated if all results were detected, and is NaN if it lies among the non-detects. */
    public double quantile(double share) {
        if (!results.hasNonDetects()) {
            return new Quantiles(results.detects()).at(share);
        }
        int step = IntStream.range(0, values.length)
                .filter(j -> cumulative[j] >= share - 1e-12)
                .findFirst()
                .orElse(values.length - 1);
        return step == 0 && !results.all().get(0).detected() ? Double.NaN : values[step];
    }

    /** Each detected value with the middle of its step of the distribution, as a Q-Q plot takes them. */
    public List<PlotPoint> plotPoints() {
        return IntStream.range(0, values.length)
                .mapToObj(j -> new PlotPoint(
                        values[j], cumulative[j] - (j == 0 ? Math.min(mass(j), lowestShare()) : mass(j)) / 2))
                .toList();
    }

    /** A value, and the share of the distribution under it. */
    public record PlotPoint(double value, double share) {}

    private double lowestShare() {
        return Arrays.stream(results.detects())
                        .filter(value -> value == values[0])
                        .count()
                / (double) results.size();
    }

    private double mass(int step) {
        return cumulative[step] - (step == 0 ? 0 : cumulative[step - 1]);
    }
}
