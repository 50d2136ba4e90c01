package org.groundplan.survey.targets;

import java.util.List;
import java.util.SplittableRandom;
import org.groundplan.numeric.Normal;

/**
 * The hierarchical prior of a target's shape. The site's usual size and peak (the hyperparameters) are log-normal about the
 * guesses, and most targets' are log-normal about those. A few are far larger, denser or fainter, or have another {@link Profile}.
 *
 * <p>So a guess can be well off, and the clear targets still inform what is expected of the others. Without that, much ground is
 * marked for faint targets of a kind that the site gives no sign of. Each chain has its own instance.
 */
final class TargetPrior {
    private static final double SITE_LOG_SIZE_DEVIATION = 0.22;
    private static final double SITE_LOG_PEAK_DEVIATION = 0.25;
    private static final double LOG_ASPECT_DEVIATION = 0.3;

    /** The guess is of the smallest target that matters, so the usual target's log size is larger by this much. */
    private static final double LOG_SIZE_OFFSET = 0.2;

    private static final List<Part> LOG_SIZE = List.of(new Part(0.9, 0, 0.28), new Part(0.1, 0.3, 0.55));
    private static final List<Part> LOG_PEAK = List.of(new Part(0.85, 0, 0.2), new Part(0.15, 0.7, 0.9));

    /**
     * At a few sites the targets are broader by exp(d) and fainter by exp(−2d), which keeps their items, for a uniform dilution d.
     */
    private static final double DILUTION_CHANCE = 0.08;

    /** Fainter blobs than this allows would only stand in for the background. */
    private static final double MOST_DILUTION = 0.6;

    private static final int DILUTION_MOVES = 5;

    /** The chance of a skirt rises from the first to the second as the peak goes from 1.5 to 3 times the guess, since heavy use throws fragments far. */
    private static final double SKIRT_CHANCE = 0.08;

    private static final double SKIRT_CHANCE_IF_DENSE = 0.8;
    private static final double SKIRT_CHANCE_PROPOSED = 0.2;
    private static final double MOST_SKIRT = 3;
    private static final double FLAT_CHANCE = 0.1;
    private static final double LOBE_CHANCE = 0.2;
    private static final double MOST_LOBES = 0.6;

    private final Assumptions guess;

    /** The logarithms of the site's usual size and peak over the guesses. */
    private double usualSize;

    private double usualPeak;

    private double dilution;

    /** One normal distribution of a mixture. */
    private record Part(double share, double mean, double deviation) {}

    TargetPrior(Assumptions guess) {
        this.guess = guess;
    }

    /** Draws a target from the prior, centred at the given place. */
    Blob draw(double x, double y, SplittableRandom random) {
        double size = LOG_SIZE_OFFSET + usualSize + dilution + draw(LOG_SIZE, random);
        double aspect = LOG_ASPECT_DEVIATION * random.nextGaussian();
        Blob plain = new Blob(
                x,
                y,
                guess.size().major() * Math.exp(size + aspect / 2),
                guess.size().minor() * Math.exp(size - aspect / 2),
                random.nextDouble(2 * Math.PI),
                guess.peak() * Math.exp(usualPeak - 2 * dilution + draw(LOG_PEAK, random)));
        return plain.shaped(withNewLobes(withNewSkirt(Profile.GAUSSIAN, skirtChance(plain), random), random));
    }

    /** Proposes another profile, in a way that leaves unchanged a prior with the proposed chance of a skirt. */
    static Profile vary(Profile old, SplittableRandom random) {
        return switch (random.nextInt(3)) {
            case 0 -> withNewSkirt(old, SKIRT_CHANCE_PROPOSED, random);
            case 1 -> withNewLobes(old, random);
            default -> {
                double skirt = old.skirt() + 0.3 * random.nextGaussian();
                boolean allowed = old.skirt() > 0 && skirt > 0 && skirt < MOST_SKIRT;
                yield allowed ? new Profile(skirt, old.lobeAlong(), old.lobeAcross()) : old;
            }
        };
    }

    /** The logarithm of a target's prior density, up to a constant, over log size, log aspect and log peak. */
    double logDensity(Blob blob) {
        double aspect = Math.log(blob.along()
                        / blob.across()
                        * guess.size().minor()
                        / guess.size().major())
                / LOG_ASPECT_DEVIATION;
        return logDensity(LOG_SIZE, logSize(blob) - usualSize)
                + logDensity(LOG_PEAK, logPeak(blob) - usualPeak)
                + logProfileRatio(blob)
                - aspect * aspect / 2;
    }

    /** Moves the site's usual size and peak, given the current targets. */
    void updateHyperparameters(List<Blob> blobs, SplittableRandom random) {
        usualSize = moved(
                usualSize,
                SITE_LOG_SIZE_DEVIATION,
                LOG_SIZE,
                blobs.stream().mapToDouble(this::logSize).toArray(),
                random);
        usualPeak = moved(
                usualPeak,
                SITE_LOG_PEAK_DEVIATION,
                LOG_PEAK,
                blobs.stream().mapToDouble(this::logPeak).toArray(),
                random);
        for (int repeat = 0; repeat < DILUTION_MOVES; repeat++) {
            moveDilution(blobs, random);
        }
    }

    /** An independence step whose proposal is the prior. */
    private void moveDilution(List<Blob> blobs, SplittableRandom random) {
        double old = dilution;
        double before = blobs.stream().mapToDouble(this::logDensity).sum();
        dilution = random.nextDouble() < DILUTION_CHANCE ? random.nextDouble(MOST_DILUTION) : 0;
        double after = blobs.stream().mapToDouble(this::logDensity).sum();
        if (after - before + random.nextExponential() <= 0) {
            dilution = old;
        }
    }

    private static double moved(
            double usual, double deviation, List<Part> mixture, double[] seen, SplittableRandom random) {
        double step = 1 / Math.sqrt(1.0 + seen.length);
        double fresh = Math.sqrt(1 - step * step) * usual + step * deviation * random.nextGaussian();
        double logRatio = 0;
        for (double value : seen) {
            logRatio += logDensity(mixture, value - fresh) - logDensity(mixture, value - usual);
        }
        return logRatio + random.nextExponential() > 0 ? fresh : usual;
    }

    private double skirtChance(Blob blob) {
        double dense = Math.max(0, Math.min(1, Math.log(blob.peak() / guess.peak() / 1.5) / Math.log(2)));
        return SKIRT_CHANCE + dense * (SKIRT_CHANCE_IF_DENSE - SKIRT_CHANCE);
    }

    /** The logarithm of the prior chance of a blob's kind of profile, over the chance with which {@link #vary} proposes it. */
    private double logProfileRatio(Blob blob) {
        double skirt = blob.profile().skirt();
        if (skirt == 0) {
            return Math.log((1 - FLAT_CHANCE - skirtChance(blob)) / (1 - FLAT_CHANCE - SKIRT_CHANCE_PROPOSED));
        }
        return skirt > 0 ? Math.log(skirtChance(blob) / SKIRT_CHANCE_PROPOSED) : 0;
    }

    private static Profile withNewSkirt(Profile old, double chance, SplittableRandom random) {
        double kind = random.nextDouble();
        double skirt =
                kind < chance ? random.nextDouble(MOST_SKIRT) : kind > 1 - FLAT_CHANCE ? -random.nextDouble(0.5, 1) : 0;
        return new Profile(skirt, old.lobeAlong(), old.lobeAcross());
    }

    private static Profile withNewLobes(Profile old, SplittableRandom random) {
        if (random.nextDouble() >= LOBE_CHANCE) {
            return new Profile(old.skirt(), 0, 0);
        }
        double lobes = MOST_LOBES * Math.sqrt(random.nextDouble());
        double angle = random.nextDouble(2 * Math.PI);
        return new Profile(old.skirt(), lobes * Math.cos(angle), lobes * Math.sin(angle));
    }

    private static double draw(List<Part> mixture, SplittableRandom random) {
        Part part = mixture.get(random.nextDouble() < mixture.get(0).share ? 0 : 1);
        return part.mean + part.deviation * random.nextGaussian();
    }

    private static double logDensity(List<Part> mixture, double value) {
        double density = 0;
        for (Part part : mixture) {
            density += part.share * Normal.density((value - part.mean) / part.deviation) / part.deviation;
        }
        return Math.log(density);
    }

    private double logSize(Blob blob) {
        return Math.log(blob.along()
                                * blob.across()
                                / (guess.size().major() * guess.size().minor()))
                        / 2
                - LOG_SIZE_OFFSET
                - dilution;
    }

    private double logPeak(Blob blob) {
        return Math.log(blob.peak() / guess.peak()) + 2 * dilution;
    }
}
