package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How many times as much as random ones the background's counts vary, over ground of a target's size: the products of each cell's
 * residual with those around it, over what chance would make them.
 *
 * <p>The products are summed ring by ring out to two standard deviations of a target, and stop at the first ring that shows no
 * more than chance, since each further ring adds noise.
 */
final class Clustering {
    private static final int RINGS = 4;
    private static final double LEAST_RING_SCORE = 1;

    /** Ground whose count stands out by so many standard deviations is not taken for background. */
    private static final double OUTSTANDING = 3.5;

    private static final int ROUNDS = 5;

    private final BinnedSurvey bins;
    private final double deviation;

    /** Takes the standard deviation of a target. */
    Clustering(BinnedSurvey bins, double deviation) {
        this.bins = bins;
        this.deviation = deviation;
    }

    /**
     * Targets would inflate the estimate and then hide behind it, so the ground that stands out is
     * left aside. That takes an estimate itself, which rises from 1 until it holds.
     */
    double dispersion() {
        double dispersion = 1;
        double density = bins.meanDensity();
        for (int round = 0; round < ROUNDS; round++) {
            BitSet aside = outstanding(density, dispersion);
            int[] plain = Arrays.stream(bins.surveyed)
                    .filter(cell -> !aside.get(cell))
                    .toArray();
            if (plain.length < bins.surveyed.length / 2) {
                dispersion *= 3;
                continue;
            }
            density = Arrays.stream(plain)
                            .mapToDouble(cell -> bins.counts[cell])
                            .sum()
                    / Arrays.stream(plain).mapToDouble(cell -> bins.areas[cell]).sum();
            dispersion = over(plain, density);
        }
        return dispersion;
    }

    private BitSet outstanding(double density, double dispersion) {
        BitSet aside = new BitSet();
        for (double scale : new double[] {deviation / 2, deviation}) {
            int[] peaks = Arrays.stream(bins.surveyed)
                    .parallel()
                    .filter(cell -> bins.score(cell, scale, other -> density * bins.areas[other])
                            > OUTSTANDING * Math.sqrt(dispersion))
                    .toArray();
            for (int cell : peaks) {
                bins.forEachAround(bins.x[cell], bins.y[cell], scale, aside::set);
            }
        }
        return aside;
    }

    private double over(int[] cells, double density) {
        double[] residuals = new double[bins.grid.size()];
        double[] means = new double[bins.grid.size()];

        for (int cell : cells) {
            means[cell] = density * bins.areas[cell];
            residuals[cell] = bins.counts[cell] - means[cell];
        }
        double reach = 2 * deviation;
        double[] products = new double[RINGS];
        double[] variances = new double[RINGS];
        for (int cell : cells) {

            bins.forEachAround(bins.x[cell], bins.y[cell], reach, other -> {
                double dx = bins.x[other] - bins.x[cell];
                double dy = bins.y[other] - bins.y[cell];
                int ring = (int) (Math.sqrt(dx * dx + dy * dy) / reach * RINGS);
                if (ring < RINGS) {
                    products[ring] += residuals[cell] * residuals[other];
                    variances[ring] += 2 * means[cell] * means[other];
                }
            });
        }
        double sum = products[0];
        for (int ring = 1; ring < RINGS && products[ring] >= LEAST_RING_SCORE * Math.sqrt(variances[ring]); ring++) {
            sum += products[ring];
        }
        double expected = Arrays.stream(means).sum();
        return sum > expected ? sum / expected : 1;
    }
}
