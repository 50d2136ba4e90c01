package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.groundplan.core.Internal;
import org.groundplan.numeric.Normal;

/**
 * Which upper limit suits some results.
 *
 * <p>Their shape is judged by the straightness of a normal Q-Q plot (Shapiro and Francia's W′, with Royston's 1993 approximation):
 * of the values for a normal distribution, and of their cube roots for a gamma (Wilson and Hilferty 1931). A small sample of skewed
 * ground often looks tamer than the ground is, so each distribution is also held to a limit on the spread of the logarithms.
 *
 * @param isShaky whether even that limit may well be too low
 */
@Internal
public record LimitAdvice(UpperLimit limit, String reason, boolean isShaky) {
    private static final double LEAST_P = 0.1;
    private static final double MOST_LOG_DEVIATION_IF_NORMAL = 0.4;
    private static final double MOST_LOG_DEVIATION_IF_GAMMA = 0.7;
    private static final double MOST_LOG_DEVIATION = 1.5;
    private static final int FEW = 10;
    private static final int AMPLE = 50;

    /** Takes results that {@linkplain Results#hasSpread have a spread}. */
    public static LimitAdvice of(Results results) {
        double[] detects = results.detects();
        if (detects.length < UpperLimit.LEAST_FOR_BOOTSTRAP || 2 * detects.length < results.size()) {
            return new LimitAdvice(
                    UpperLimit.CHEBYSHEV,
                    "too few results were detected to show their distribution, and it assumes none",
                    detects.length < FEW);
        }
        KaplanMeier fit = new KaplanMeier(results);
        // This is the deviation of the logarithms of a log-normal with the same mean and spread, which zeros do not
        // upset.
        double byMoments = Math.sqrt(Math.log1p(Math.pow(fit.deviation() / fit.mean(), 2)));
        double skew = detects[0] > 0
                ? Math.max(
                        byMoments,
                        new KaplanMeier(Results.of(
                                        Arrays.stream(detects).map(Math::log).toArray()))
                                .deviation())
                : byMoments;
        if (detects[0] < 0 || (skew <= MOST_LOG_DEVIATION_IF_NORMAL && looksNormal(fit, value -> value))) {
            return detects[0] < 0 && !looksNormal(fit, value -> value)
                    ? new LimitAdvice(
                            UpperLimit.BOOTSTRAP, "the results do not look normal, and it needs no distribution", false)
                    : new LimitAdvice(UpperLimit.T, "the results look normal", false);
        }
        if (skew <= MOST_LOG_DEVIATION_IF_GAMMA && looksNormal(fit, Math::cbrt)) {
            return new LimitAdvice(
                    UpperLimit.GAMMA, "the results are mildly skewed, and fit a gamma distribution", false);
        }
        if (results.size() >= AMPLE && skew <= MOST_LOG_DEVIATION) {
            return new LimitAdvice(
                    UpperLimit.BOOTSTRAP, "the results are skewed, and there are enough of them to resample", false);
        }
        return new LimitAdvice(
                UpperLimit.CHEBYSHEV,
                "the results are so skewed, for their number, that the other limits are often too low",
                skew > MOST_LOG_DEVIATION);
    }

    private static boolean looksNormal(KaplanMeier fit, DoubleUnaryOperator transform) {
        List<KaplanMeier.PlotPoint> points = fit.plotPoints();
        if (points.size() < 5) {
            return false;
        }
        double correlation = new PearsonsCorrelation()
                .correlation(
                        points.stream()
                                .mapToDouble(point -> transform.applyAsDouble(point.value()))
                                .toArray(),
                        points.stream()
                                .mapToDouble(point -> Normal.quantile(point.share()))
                                .toArray());
        double log = Math.log(points.size());
        double mean = -1.2725 + 1.0521 * (Math.log(log) - log);
        double deviation = 1.0308 - 0.26758 * (Math.log(log) + 2 / log);
        return Normal.cdf((mean - Math.log(Math.max(1e-12, 1 - correlation * correlation))) / deviation) > LEAST_P;
    }
}
