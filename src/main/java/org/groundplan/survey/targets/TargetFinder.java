package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.numeric.Seeds;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/**
 * Samples the posterior of the targets on a site, from its survey and some assumptions alone.
 *
 * <p>Four chains start with no target. The background's dispersion is first taken from the raw counts, where targets inflate
 * it, and then again and again from what the chains leave unexplained, so that it settles from above; started low, it would let clusters pass for targets and stay low. It is then held while the chains are sampled.
 */
public final class TargetFinder {
    private static final int CHAINS = 4;
    private static final int SETTLING_ROUNDS = 4;
    private static final int DRAWS = 250;
    private static final double CELLS_ACROSS_A_TARGET = 7;
    private static final String TASK = "Finding targets";

    private final BinnedSurvey bins;
    private final Assumptions assumptions;
    private final List<TargetChain> chains;

    /** One state of a chain. */
    public record Draw(int chain, double background, List<Blob> blobs) {}

    /**
     * The posterior.
     *
     * @param dispersion how many times as much as random ones the background's counts vary, over ground of a target's size
     * @param worstMisfit the most standard deviations by which the count over such ground is off the model's
     */
    public record Posterior(List<Draw> draws, double dispersion, double worstMisfit) {
        /** The probability that the site has any target. */
        public double anyTarget() {
            return draws.stream().filter(draw -> !draw.blobs.isEmpty()).count() / (double) draws.size();
        }

        public double background() {
            return draws.stream().mapToDouble(Draw::background).average().orElseThrow();
        }
    }

    private TargetFinder(Survey survey, Geometry site, Assumptions assumptions, long seed) {
        this.assumptions = assumptions;
        bins = new BinnedSurvey(
                survey,
                Grid.covering(site.getEnvelopeInternal(), assumptions.size().minor() / CELLS_ACROSS_A_TARGET));
        Births births = new Births(bins, site, assumptions.deviation());
        chains = IntStream.range(0, CHAINS)
                .mapToObj(i -> new TargetChain(bins, births, assumptions, Seeds.stream(seed, i)))
                .toList();
    }

    /** Takes the ground on which targets may lie, which holds the survey's. */
    public static Posterior find(Survey survey, Geometry site, Assumptions assumptions, long seed, Progress progress) {
        return new TargetFinder(survey, site, assumptions, seed)
                .run(site.getArea() / assumptions.size().area(), progress);
    }

    private Posterior run(double roomForTargets, Progress progress) {
        int stride = (int) (100 * Math.max(1, Math.min(30, roomForTargets / 100)));
        double mean = bins.meanDensity();
        double dispersion = dispersion(cell -> mean * bins.areas[cell]);
        for (int round = 0; round < SETTLING_ROUNDS; round++) {
            double[][] sums = new double[CHAINS][bins.grid.size()];
            sample(
                    15,
                    stride,
                    dispersion,
                    progress.during(TASK, 0.07 * round),
                    (chain, draw) -> add(chain, draw < 5 ? 0 : 0.1 / CHAINS, sums[chain]));
            dispersion = dispersion(cell -> total(sums, cell));
        }
        Draw[] draws = new Draw[CHAINS * DRAWS];
        double[][] sums = new double[CHAINS][bins.grid.size()];
        sample(DRAWS, stride, dispersion, progress, (chain, draw) -> {
            draws[chain * DRAWS + draw] = new Draw(
                    chain, chains.get(chain).background(), chains.get(chain).blobs());
            add(chain, 1.0 / draws.length, sums[chain]);
        });
        return new Posterior(List.of(draws), dispersion, worstMisfit(cell -> total(sums, cell), dispersion));
    }

    private void sample(
            int draws, int stride, double dispersion, Progress progress, BiConsumer<Integer, Integer> visitor) {
        AtomicInteger done = new AtomicInteger();
        Parallel.forBlocks(CHAINS, 1, TASK, Progress.NONE, (chain, end) -> {
            for (int draw = 0; draw < draws; draw++) {
                progress.advance(TASK, 0.3 + 0.7 * done.getAndIncrement() / (CHAINS * draws));
                chains.get(chain).advance(stride, dispersion);
                visitor.accept(chain, draw);
            }
        });
    }

    private void add(int chain, double weight, double[] sums) {
        for (int cell : bins.surveyed) {
            sums[cell] += weight * chains.get(chain).expected(cell);
        }
    }

    private static double total(double[][] sums, int cell) {
        double total = 0;
        for (double[] own : sums) {
            total += own[cell];
        }
        return total;
    }

    /** The products of each cell's residual with those within two deviations of a target, over what chance would make them. */
    private double dispersion(IntToDoubleFunction expected) {
        double[] residuals = new double[bins.grid.size()];
        for (int cell : bins.surveyed) {
            residuals[cell] = bins.counts[cell] - expected.applyAsDouble(cell);
        }
        double reach = 2 * assumptions.deviation();
        double[] products = {0};
        for (int cell : bins.surveyed) {
            // Weighted towards plain background, whose clustering is what is sought.
            double weight = expected.applyAsDouble(cell) == 0 ? 0 : bins.areas[cell] / expected.applyAsDouble(cell);
            bins.forEachAround(bins.x[cell], bins.y[cell], reach, other -> {
                boolean near = Math.hypot(bins.x[other] - bins.x[cell], bins.y[other] - bins.y[cell]) <= reach;
                products[0] += near ? weight * residuals[cell] * residuals[other] : 0;
            });
        }
        return Math.max(1, products[0] / bins.totalArea);
    }

    private double worstMisfit(IntToDoubleFunction expected, double dispersion) {
        double deviation = assumptions.deviation();
        return Arrays.stream(bins.surveyed)
                .parallel()
                .filter(cell -> cell % 3 == 0)
                .mapToDouble(cell -> {
                    double residual = bins.smoothed(
                            bins.x[cell], bins.y[cell], deviation, i -> bins.counts[i] - expected.applyAsDouble(i));
                    double variance = bins.smoothed(bins.x[cell], bins.y[cell], deviation / Math.sqrt(2), expected);
                    return Math.abs(residual) / Math.sqrt(dispersion * (variance + 1));
                })
                .max()
                .orElse(0);
    }
}
