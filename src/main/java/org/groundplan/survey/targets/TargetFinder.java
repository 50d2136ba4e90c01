package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Limits;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.numeric.Seeds;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Geometry;

/**
 * Samples the posterior of the targets on a site, from its survey, its digs and some assumptions.
 *
 * <p>Four chains start with no target: two on nearly even ground, and two on patchy ground. Their first sweeps are thrown away.
 * If they then disagree on whether some target is there, all of that is thrown away too, and they run on for longer.
 */
public final class TargetFinder {
    private static final double[] FIRST_ROUGHNESS = {0.08, 0.4, 0.08, 0.4};
    private static final int CHAINS = FIRST_ROUGHNESS.length;
    private static final int DRAWS = 100;

    /** The most weights of the field that are kept, over all the draws. */
    private static final double MOST_WEIGHTS = 2e7;

    /** The chains and the map together take this many bytes for each square of the site that is as broad as the target. */
    private static final double BYTES_A_SQUARE = 21_000;

    private static final String TASK = "Finding targets";

    private final TargetModel model;
    private final List<TargetChain> chains;

    /** How long the chains run. */
    @Internal
    public enum Effort {
        /** For an answer. */
        FULL(70, 2, 4),
        /** About half of that, and never running on. It serves to choose the next lines and digs in a rehearsal. */
        QUICK(50, 1, 0);

        private final int burnIn;

        /** The sweeps between two draws: at first, and if the chains run on. */
        private final int stride;

        private final int laterStride;

        Effort(int burnIn, int stride, int laterStride) {
            this.burnIn = burnIn;
            this.stride = stride;
            this.laterStride = laterStride;
        }
    }

    /** One state of a chain. Its background is the mean density, on the surveyed ground, of all that is no target. */
    public record Draw(int chain, double background, List<Blob> blobs) {}

    /**
     * The posterior.
     *
     * @param dispersion the variance of the background's counts over ground of a target's size, divided by that of Poisson counts
     * @param worstMisfit the most standard deviations by which the count over such ground is off the model's
     * @param terrain what is known of the background; empty unless the posterior comes from a search
     */
    public record Posterior(List<Draw> draws, double dispersion, double worstMisfit, Optional<Terrain> terrain) {
        public Posterior(List<Draw> draws, double dispersion, double worstMisfit) {
            this(draws, dispersion, worstMisfit, Optional.empty());
        }

        /** The probability that the site has any target. */
        public double anyTarget() {
            return draws.stream().filter(draw -> !draw.blobs.isEmpty()).count() / (double) draws.size();
        }

        /** Whether any dig went into it. */
        boolean isDug() {
            return terrain.filter(known -> known.digs() > 0).isPresent();
        }

        public double background() {
            return draws.stream().mapToDouble(Draw::background).average().orElseThrow();
        }
    }

    private TargetFinder(TargetModel model, long seed) {
        this.model = model;
        chains = IntStream.range(0, CHAINS)
                .mapToObj(i -> new TargetChain(model, FIRST_ROUGHNESS[i], Seeds.stream(seed, i)))
                .toList();
    }

    /** Samples the posterior from the counts alone. */
    public static Posterior find(Survey survey, Geometry site, Assumptions assumptions, long seed, Progress progress) {
        return find(survey, List.of(), site, assumptions, Effort.FULL, seed, progress);
    }

    /**
     * Samples the posterior by Markov chain Monte Carlo. The result does not depend on the number of threads.
     *
     * @param digs one at the very place of an anomaly of the survey is of that anomaly
     * @param site the ground on which targets may lie, which must include the survey's
     * @throws InputException if the assumed target is so small beside the site that the search would not fit the memory
     */
    static Posterior find(
            Survey survey,
            List<Dig> digs,
            Geometry site,
            Assumptions assumptions,
            Effort effort,
            long seed,
            Progress progress) {
        requireRoom(site, assumptions.size().minor());
        progress.advance(TASK, 0);
        TargetFinder finder = new TargetFinder(new TargetModel(survey, digs, site, assumptions, progress), seed);
        Posterior posterior = finder.run(effort.burnIn, effort.stride, TASK, progress);
        boolean runsOn = effort.laterStride > 0
                && Diagnostics.disagree(Finding.of(posterior, Finding.radius(assumptions.size())));
        return runsOn
                ? finder.run(0, effort.laterStride, "Extending the search, since its runs disagree", progress)
                : posterior;
    }

    private static void requireRoom(Geometry site, double breadth) {
        double squares = site.getEnvelopeInternal().getArea() / (breadth * breadth);
        String remedy = "Assume a larger target (--target), or search a part of the site at a time.";
        if (TargetMap.cells(site, breadth) > Limits.CELLS) {
            throw new InputException("The assumed target is too small for a site of this extent. " + remedy);
        }
        Limits.requireMemory(squares * BYTES_A_SQUARE, "Searching this site for so small a target", remedy);
    }

    private Posterior run(int burnIn, int stride, String task, Progress progress) {
        List<ChainRecord> records = IntStream.range(0, CHAINS)
                .mapToObj(number -> new ChainRecord(model.pieces, number))
                .toList();
        int fieldStride =
                (int) Math.min(DRAWS / 10.0, Math.ceil((double) CHAINS * DRAWS * model.basis.size() / MOST_WEIGHTS));
        int sweeps = burnIn + stride * DRAWS;
        AtomicInteger done = new AtomicInteger();
        Parallel.forBlocks(CHAINS, 1, task, Progress.NONE, (number, end) -> {
            ChainRecord kept = records.get(number);
            for (int sweep = 1; sweep <= sweeps; sweep++) {
                progress.advance(task, done.getAndIncrement() / (double) (CHAINS * sweeps));
                chains.get(number).sweep();
                if (sweep > burnIn && (sweep - burnIn) % stride == 0) {
                    kept.add(chains.get(number), kept.draws.size() % fieldStride == 0);
                }
            }
        });
        Terrain terrain = new Terrain(
                model,
                records.stream().flatMap(kept -> kept.samples.stream()).toList(),
                mean(records, kept -> kept.spots));
        return new Posterior(
                records.stream().flatMap(kept -> kept.draws.stream()).toList(),
                mean(records, kept -> new double[] {kept.dispersion})[0],
                worstMisfit(mean(records, kept -> kept.expected)),
                Optional.of(terrain));
    }

    private static double[] mean(List<ChainRecord> records, Function<ChainRecord, double[]> sums) {
        double[] mean = new double[sums.apply(records.get(0)).length];
        for (ChainRecord kept : records) {
            double[] own = sums.apply(kept);
            Arrays.setAll(mean, i -> mean[i] + own[i] / (CHAINS * DRAWS));
        }
        return mean;
    }

    private double worstMisfit(double[] expected) {
        BinnedSurvey bins = model.pieces.bins;
        return Arrays.stream(bins.surveyed)
                .parallel()
                .filter(cell -> cell % 3 == 0)
                .mapToDouble(
                        cell -> Math.abs(bins.zScore(cell, model.assumptions.deviation(), other -> expected[other])))
                .max()
                .orElse(0);
    }
}
