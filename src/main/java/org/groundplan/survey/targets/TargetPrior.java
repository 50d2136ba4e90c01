package org.groundplan.survey.targets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The prior of a target's shape, in two levels. The site's usual size and peak are log-normal about the guesses, and each
 * target's are log-normal about those. So a guess can be well off, and yet the clear targets teach what to expect of others:
 * without that, much ground is marked for faint targets of a kind that the site gives no sign of. One chain owns it.
 */
final class TargetPrior {
    private static final double SITE_SIZE = 0.22;
    private static final double OWN_SIZE = 0.35;
    private static final double SITE_PEAK = 0.25;
    private static final double OWN_PEAK = 0.2;
    private static final double ASPECT = 0.3;

    /** The guess is of the smallest target that matters, so the usual one is larger: by this, in logarithms. */
    private static final double LARGER = 0.25;

    private final Assumptions guess;

    /** The logarithms of the site's usual size and peak over the guesses. */
    private double usualSize;

    private double usualPeak;

    TargetPrior(Assumptions guess) {
        this.guess = guess;
    }

    /** A target at a place. */
    Blob draw(double x, double y, SplittableRandom random) {
        double size = LARGER + usualSize + OWN_SIZE * random.nextGaussian();
        double aspect = ASPECT * random.nextGaussian();
        return new Blob(
                x,
                y,
                guess.size().major() * Math.exp(size + aspect / 2),
                guess.size().minor() * Math.exp(size - aspect / 2),
                random.nextDouble(Math.PI),
                guess.peak() * Math.exp(usualPeak + OWN_PEAK * random.nextGaussian()));
    }

    /** The logarithm of a target's prior density, on the scale of logarithms, but for a constant. */
    double logDensity(Blob blob) {
        double size = (logSize(blob) - usualSize) / OWN_SIZE;
        double aspect = Math.log(blob.along()
                        / blob.across()
                        * guess.size().minor()
                        / guess.size().major())
                / ASPECT;
        double peak = (logPeak(blob) - usualPeak) / OWN_PEAK;
        return -(size * size + aspect * aspect + peak * peak) / 2;
    }

    /** Draws the site's usual size and peak anew, given its targets. */
    void learn(List<Blob> blobs, SplittableRandom random) {
        usualSize = usual(blobs.stream().mapToDouble(this::logSize).summaryStatistics(), SITE_SIZE, OWN_SIZE, random);
        usualPeak = usual(blobs.stream().mapToDouble(this::logPeak).summaryStatistics(), SITE_PEAK, OWN_PEAK, random);
    }

    private static double usual(DoubleSummaryStatistics seen, double ofSite, double own, SplittableRandom random) {
        double precision = 1 / (ofSite * ofSite) + seen.getCount() / (own * own);
        return seen.getSum() / (own * own) / precision + random.nextGaussian() / Math.sqrt(precision);
    }

    private double logSize(Blob blob) {
        return Math.log(blob.along()
                                * blob.across()
                                / (guess.size().major() * guess.size().minor()))
                        / 2
                - LARGER;
    }

    private double logPeak(Blob blob) {
        return Math.log(blob.peak() / guess.peak());
    }
}
