package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Normal;

/** The p-values of the {@link MeanTest}s. A small one shows the site to be clean. A non-detect never counts for that more than its limit allows. */
@Internal
public final class TestResults {
    private TestResults() {}

    /** Student's test that the mean is under a threshold. The results must have a spread. */
    public static double mean(Results site, double threshold) {
        KaplanMeier fit = new KaplanMeier(site);
        return new TDistribution(null, site.size() - 1.0).cumulativeProbability((fit.mean() - threshold) / fit.error());
    }

    /** How many results are surely under a threshold. */
    public static int under(Results site, double threshold) {
        return (int) site.all().stream()
                .filter(result -> result.value() < threshold || (!result.detected() && result.value() == threshold))
                .count();
    }

    /** The sign test that the median is under a threshold. A result at it, or a non-detect whose limit is above it, counts as above. */
    public static double sign(Results site, double threshold) {
        return new BinomialDistribution(null, site.size(), 0.5)
                .cumulativeProbability(site.size() - under(site, threshold));
    }

    /** Welch's test that the mean is above the reference area's by less than a margin. Both must have a spread. */
    public static double twoMeans(Results site, Results reference, double margin) {
        KaplanMeier own = new KaplanMeier(site);
        KaplanMeier other = new KaplanMeier(reference);
        double first = own.error() * own.error();
        double second = other.error() * other.error();
        double freedom = Math.pow(first + second, 2)
                / (first * first / (site.size() - 1) + second * second / (reference.size() - 1));
        return new TDistribution(null, freedom)
                .cumulativeProbability((own.mean() - other.mean() - margin) / Math.sqrt(first + second));
    }

    /**
     * Wilcoxon's test that the site's results are lower than the reference area's plus a margin, by the normal approximation with
     * corrections for ties and continuity. A non-detect counts as its limit on the site, and as zero in the reference area.
     */
    public static double rankSum(Results site, Results reference, double margin) {
        double[] ranks = new NaturalRanking()
                .rank(DoubleStream.concat(
                                site.all().stream().mapToDouble(Results.Result::value),
                                reference.all().stream()
                                        .mapToDouble(result -> (result.detected() ? result.value() : 0) + margin))
                        .toArray());
        double middle = (ranks.length + 1) / 2.0;
        double excess =
                Arrays.stream(ranks, 0, site.size()).map(rank -> rank - middle).sum();
        double variance = Arrays.stream(ranks)
                        .map(rank -> (rank - middle) * (rank - middle))
                        .sum()
                * site.size()
                * reference.size()
                / ranks.length
                / (ranks.length - 1);
        return variance == 0 ? 1 : Normal.cdf((excess + 0.5) / Math.sqrt(variance));
    }
}
