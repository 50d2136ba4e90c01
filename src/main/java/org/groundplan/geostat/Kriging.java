package org.groundplan.geostat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.groundplan.core.InputException;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;

/**
 * The best linear prediction under a constant mean, which is unknown (ordinary kriging) or known (simple); see Flagg (2016), 3.3.3.
 *
 * <p>It is exact at the data, except those with an {@linkplain Observations#errorVariance error}. Estimates are in the unit of the values, and variances in its square. Where the equations are
 * singular, as with a Gaussian model and no nugget, a millionth of the variogram's size is added to the nugget for all targets,
 * and the result says so. A target with no neighbour gets the known mean, or else no prediction.
 *
 * <p>With all n points, it takes 16 n² bytes, n³/3 operations once, and n² for each target. With a neighbourhood, nearby targets
 * share most of the work (see {@link ClusterSystem}).
 */
public final class Kriging implements Interpolator {
    private static final int BLOCK = 128;
    private static final int MOST_POINTS = 20_000;

    /** The nugget added to singular equations, as a share of γ across the data's extent. */
    private static final double STABILISER = 1e-6;

    private static final String TASK = "Kriging";

    private final Variogram variogram;
    private final Neighbourhood neighbourhood;
    private final OptionalDouble mean;

    private Kriging(Variogram variogram, Neighbourhood neighbourhood, OptionalDouble mean) {
        this.variogram = variogram;
        this.neighbourhood = neighbourhood;
        this.mean = mean;
    }

    /** Ordinary kriging, for a mean that is constant but unknown. The variogram need not have a sill. */
    public static Kriging ordinary(Variogram variogram, Neighbourhood neighbourhood) {
        return new Kriging(variogram, neighbourhood, OptionalDouble.empty());
    }

    /**
     * Simple kriging, for a known mean.
     *
     * @throws InputException if the variogram has no sill
     */
    public static Kriging simple(Variogram variogram, Neighbourhood neighbourhood, double mean) {
        if (variogram.totalSill().isEmpty()) {
            throw new InputException(
                    "Simple kriging needs a variogram with a sill, and the power model has none. Choose another (--variogram).");
        }
        return new Kriging(variogram, neighbourhood, OptionalDouble.of(mean));
    }

    /**
     * Checks that kriging equations of this many points can be solved.
     *
     * @throws InputException if they would not fit the memory, or would take hours
     */
    static void requireRoom(int points) {
        if (points < BLOCK * 8) {
            return;
        }
        String work = "Kriging from " + Numbers.count(points, "point") + " at once";
        String remedy = "Use fewer neighbours (--neighbours 50).";
        if (points > MOST_POINTS) {
            throw new InputException(work + " would take hours. " + remedy);
        }
        Limits.requireMemory(24.0 * points * points, work, remedy);
    }

    /**
     * Solves with a variogram and, if the equations are singular, again with a tiny nugget added. Where the variogram
     * is zero and the data are constant, every target gets that constant.
     *
     * @throws InputException if the variogram is zero but the data vary, or the equations stay singular
     */
    static Predictions stably(
            Variogram variogram, Observations data, int targets, BiConsumer<Variogram, Predictions> solve) {
        double size = variogram.gamma(Math.max(data.locations().envelope().getDiameter(), 1));
        if (size == 0 && !data.isConstant()) {
            throw new InputException("The variogram is zero everywhere, but the values vary. Give it a sill.");
        }
        if (size == 0) {
            return Predictions.of(targets, i -> data.value(0), i -> 0, 0);
        }
        for (double added : new double[] {0, size * STABILISER}) {
            Predictions results = new Predictions(targets, added);
            try {
                solve.accept(variogram.withNugget(variogram.nugget() + added), results);
                return results;
            } catch (Anchor.SingularException unstable) {
                // The loop tries once more, with the added nugget.
            }
        }
        throw new InputException("The kriging equations have no solution. Give the variogram a nugget.");
    }

    @Override
    public Predictions predict(Observations data, Locations targets, Progress progress) {
        if (neighbourhood.takesAll(data.size())) {
            requireRoom(data.size());
            return stably(variogram, data, targets.size(), (model, results) -> {
                progress.advance(TASK, 0);
                KrigingSystem system = new KrigingSystem(Anchor.of(data, model, mean, data.size() - 1));
                Parallel.forBlocks(
                        targets.size(),
                        BLOCK,
                        TASK,
                        progress,
                        (from, to) -> system.predict(targets, from, to, results));
            });
        }
        NeighbourSearch search = new NeighbourSearch(data.locations(), neighbourhood);
        return stably(
                variogram,
                data,
                targets.size(),
                (model, results) -> solveAll(data, model, search, targets, results, progress));
    }

    /** Kriges targets from their neighbours, with a model as it is. */
    void solveAll(
            Observations data,
            Variogram model,
            NeighbourSearch search,
            Locations targets,
            Predictions results,
            Progress progress) {
        search.forEach(
                targets,
                TASK,
                progress,
                cluster -> solve(data, model, targets, cluster, 0, cluster.targets.length, results));
    }

    /** Global kriging that can be updated with up to {@code additions} more values. The data must not be constant. */
    GrowingMap growing(Observations data, Locations targets, int additions, Progress progress) {
        requireRoom(data.size());
        List<GrowingMap> solved = new ArrayList<>();
        stably(
                variogram,
                data,
                targets.size(),
                (model, results) -> solved.add(new GlobalGrowth(
                        Anchor.of(data, model, mean, data.size() - 1), targets, additions, results, progress)));
        return solved.get(0);
    }

    /** Kriges the targets of a cluster at the positions from one up to another. */
    private void solve(
            Observations data, Variogram model, Locations all, Cluster cluster, int from, int to, Predictions results) {
        int anchor = mean.isPresent() ? -1 : cluster.lastSharedBy(Cluster.mask(from, to));
        if (anchor >= 0 || mean.isPresent()) {
            int neighbours = Math.min(neighbourhood.count(), cluster.members.length);
            requireRoom(2 * neighbours);
            new ClusterSystem(
                            Anchor.of(data, model, mean, anchor < 0 ? -1 : cluster.members[anchor]),
                            all,
                            cluster,
                            neighbours,
                            results)
                    .solve(anchor, from, to);
        } else if (to - from > 1) {
            // Ordinary kriging takes its increments from a datum that all the targets use.
            solve(data, model, all, cluster, from, (from + to) / 2, results);
            solve(data, model, all, cluster, (from + to) / 2, to, results);
        }
    }
}
