package org.groundplan.survey.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * One Markov chain over a background and an unknown number of targets, by birth, death and move steps (Geyer and Møller 1994).
 *
 * <p>A cell with count n and mean μ adds (n + k) ln(μ + k) − μ to the log-likelihood. With k = 0 that is Poisson's. For a
 * clustered background, k = (dispersion − 1) × the background's count gives the quasi-likelihood of the variance μ + k: the
 * clusters add noise, but the targets' own items are still random.
 */
final class TargetChain {
    private static final int STEPS_BETWEEN_BACKGROUNDS = 100;
    private static final int STEPS_BETWEEN_LESSONS = 10;

    private final BinnedSurvey bins;
    private final Births births;
    private final Assumptions assumptions;
    private final TargetPrior prior;
    private final SplittableRandom random;
    private final List<Blob> blobs = new ArrayList<>();

    /** The targets' density at each cell. */
    private final double[] excess;

    private final int[] touched;
    private final double[] changes;
    private int touchedCount;
    private double background;

    /** k over a cell's surveyed area. */
    private double noise;

    TargetChain(BinnedSurvey bins, Births births, Assumptions assumptions, SplittableRandom random) {
        this.bins = bins;
        this.births = births;
        this.assumptions = assumptions;
        this.random = random;
        prior = new TargetPrior(assumptions);
        excess = new double[bins.grid.size()];
        touched = new int[bins.surveyed.length];
        changes = new double[bins.surveyed.length];
        background = assumptions.background().orElse(bins.meanDensity());
    }

    /** Takes so many steps at a dispersion. */
    void advance(int steps, double dispersion) {
        // The floor keeps a count finite in its effect where the background is given as zero.
        noise = Math.max((dispersion - 1) * background, 1e-4 * assumptions.peak());
        for (int step = 0; step < steps; step++) {
            double kind = random.nextDouble();
            if (kind < 0.2) {
                birth();
            } else if (!blobs.isEmpty() && kind < 0.4) {
                death();
            } else if (!blobs.isEmpty()) {
                move();
            }
            if (step % STEPS_BETWEEN_LESSONS == 0) {
                prior.learn(blobs, random);
            }
            if (step % STEPS_BETWEEN_BACKGROUNDS == 0
                    && assumptions.background().isEmpty()) {
                moveBackground(dispersion);
            }
        }
    }

    List<Blob> blobs() {
        return List.copyOf(blobs);
    }

    double background() {
        return background;
    }

    /** The count that the state expects in a cell. */
    double expected(int cell) {
        return bins.areas[cell] * (background + excess[cell]);
    }

    private void birth() {
        Coordinate at = births.draw(random);
        Blob born = prior.draw(at.x, at.y, random);
        double favour = births.favour(born);
        if (favour > 0 && accepts(List.of(), List.of(born), logOddsOfOneMore() - Math.log(favour))) {
            blobs.add(born);
        }
    }

    private void death() {
        int index = random.nextInt(blobs.size());
        Blob dying = blobs.get(index);
        if (accepts(List.of(dying), List.of(), Math.log(births.favour(dying)) - logOddsOfOneMore())) {
            blobs.remove(index);
        }
    }

    /** The number of targets is geometric: the more a site has shown, the more it may still hide. */
    private double logOddsOfOneMore() {
        return Math.log(assumptions.targets() / (1 + assumptions.targets()));
    }

    private void move() {
        int index = random.nextInt(blobs.size());
        Blob old = blobs.get(index);
        Blob moved = nudged(old);
        if (births.favour(moved) > 0
                && accepts(List.of(old), List.of(moved), prior.logDensity(moved) - prior.logDensity(old))) {
            blobs.set(index, moved);
        }
    }

    /** Each kind of nudge is as likely as its reverse. A target that grows gets lower, as the counts would have it. */
    private Blob nudged(Blob old) {
        double size = 0.12 * Math.exp(random.nextDouble(-1, 1.2));
        double first = size * random.nextGaussian();
        double second = size * random.nextGaussian();
        double stride = 2 * assumptions.deviation();
        return switch (random.nextInt(3)) {
            case 0 ->
                new Blob(
                        old.x() + stride * first,
                        old.y() + stride * second,
                        old.along(),
                        old.across(),
                        old.turn(),
                        old.peak());
            case 1 ->
                new Blob(
                        old.x(),
                        old.y(),
                        old.along() * Math.exp(first),
                        old.across() * Math.exp(first),
                        old.turn(),
                        old.peak() * Math.exp(second - first));
            default ->
                new Blob(
                        old.x(),
                        old.y(),
                        old.along() * Math.exp(first),
                        old.across() * Math.exp(-first),
                        old.turn() + 2.5 * second,
                        old.peak());
        };
    }

    /** Decides on taking some targets out and putting others in, and if so, changes the densities. */
    private boolean accepts(List<Blob> out, List<Blob> in, double logOdds) {
        Envelope box = new Envelope();
        out.forEach(blob -> box.expandToInclude(blob.envelope()));
        in.forEach(blob -> box.expandToInclude(blob.envelope()));
        touchedCount = 0;
        double logRatio = logOdds;
        int columns = bins.grid.columns();
        for (int row = bins.row(box.getMinY()); row <= bins.row(box.getMaxY()); row++) {
            logRatio += change(
                    row * columns + bins.column(box.getMinX()), row * columns + bins.column(box.getMaxX()), out, in);
        }
        if (!(Math.log(random.nextDouble()) < logRatio)) {
            return false;
        }
        for (int i = 0; i < touchedCount; i++) {
            excess[touched[i]] = Math.max(0, excess[touched[i]] + changes[i]);
        }
        return true;
    }

    /** The change in the log-likelihood over a run of cells. Each list has one target at most. */
    private double change(int first, int last, List<Blob> out, List<Blob> in) {
        double sum = 0;
        for (int cell = first; cell <= last; cell++) {
            double area = bins.areas[cell];
            double change = area == 0 ? 0 : density(in, cell) - density(out, cell);
            if (change != 0) {
                double before = background + noise + excess[cell];
                sum += (bins.counts[cell] + noise * area) * Math.log((before + change) / before) - change * area;
                touched[touchedCount] = cell;
                changes[touchedCount++] = change;
            }
        }
        return sum;
    }

    private double density(List<Blob> one, int cell) {
        return one.isEmpty() ? 0 : one.get(0).density(bins.x[cell], bins.y[cell]);
    }

    /** Under Jeffreys's prior. Cells with no target share one logarithm. */
    private void moveBackground(double dispersion) {
        double logStep = 2 * Math.sqrt(dispersion / (1 + bins.meanDensity() * bins.totalArea)) * random.nextGaussian();
        double change = background * Math.expm1(logStep);
        double plain = Math.log1p(change / (background + noise));
        double logRatio = logStep / 2 - change * bins.totalArea;
        for (int cell : bins.surveyed) {
            double log =
                    excess[cell] < 1e-9 * noise ? plain : Math.log(1 + change / (background + noise + excess[cell]));
            logRatio += (bins.counts[cell] + noise * bins.areas[cell]) * log;
        }
        background += Math.log(random.nextDouble()) < logRatio ? change : 0;
    }
}
