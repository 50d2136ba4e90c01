package org.groundplan.geostat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Cholesky;
import org.groundplan.numeric.Vectors;

/**
 * Ordinary kriging in plan, for data that lie in straight runs, such as the windows of simulated transects.
 *
 * <p>The weights and the variance depend only on where the neighbours lie from the target. So they are solved once for
 * each of the {@link TargetChains}, and slid along the runs. That takes a search radius, and targets a step apart; all
 * other targets are left to {@link Kriging}. Points with depths are refused with an {@link IllegalArgumentException}.
 */
public final class RepeatingKriging implements Interpolator {
    private final Variogram variogram;
    private final Neighbourhood neighbourhood;

    /** The weights of the increments from the last neighbour (see {@link Anchor}), and the variance. */
    private static final class Solution {
        private final int[] neighbours;
        private final double[] weights;
        private final double variance;

        Solution(Locations points, int[] neighbours, Locations target, Variogram model) {
            this.neighbours = neighbours;
            Locations places = points.select(neighbours);
            int last = places.size() - 1;
            double[] bases = IntStream.range(0, last)
                    .mapToDouble(i -> model.gamma(places, i, places, last))
                    .toArray();
            double base = model.gamma(places, last, target, 0);
            double[] covariances = new double[last];
            Arrays.setAll(covariances, i -> bases[i] + base - model.gamma(places, i, target, 0));
            weights = Cholesky.of(last, (i, j) -> bases[i] + bases[j] - model.gamma(places, i, places, j))
                    .orElseThrow(Anchor.SingularException::new)
                    .solve(covariances);
            variance = 2 * base - Vectors.dot(weights, covariances, last);
        }

        /** The estimate at the place so many steps along. */
        double estimate(Observations data, int steps) {
            double anchor = data.value(neighbours[weights.length] + steps);
            double estimate = anchor;
            for (int i = 0; i < weights.length; i++) {
                estimate += weights[i] * (data.value(neighbours[i] + steps) - anchor);
            }
            return estimate;
        }
    }

    public RepeatingKriging(Variogram variogram, Neighbourhood neighbourhood) {
        this.variogram = variogram;
        this.neighbourhood = neighbourhood;
    }

    @Override
    public Predictions predict(Observations data, Locations targets, Progress progress) {
        if (data.locations().hasDepth() || targets.hasDepth()) {
            throw new IllegalArgumentException("The points must have no depth");
        }
        Kriging plain = Kriging.ordinary(variogram, neighbourhood);
        // With errors, the weights depend on more than the layout.
        Optional<EvenRuns> runs = data.hasErrors() ? Optional.empty() : EvenRuns.of(data);
        List<int[]> chains = runs.map(found -> TargetChains.of(found, targets, neighbourhood.radius()))
                .orElse(List.of());
        if (chains.isEmpty()) {
            return plain.predict(data, targets, progress);
        }
        BitSet chained = new BitSet();
        chains.forEach(chain -> Arrays.stream(chain).forEach(chained::set));
        int[] others =
                IntStream.range(0, targets.size()).filter(t -> !chained.get(t)).toArray();
        NeighbourSearch search = new NeighbourSearch(data.locations(), neighbourhood);
        return Kriging.stably(variogram, data, targets.size(), (model, results) -> {
            slide(data, targets, chains, model, search, results);
            Predictions apart = new Predictions(others.length, 0);
            plain.solveAll(data, model, search, targets.select(others), apart, progress);
            for (int i = 0; i < others.length; i++) {
                results.set(others[i], apart.estimate(i), apart.variance(i));
            }
        });
    }

    private static void slide(
            Observations data,
            Locations targets,
            List<int[]> chains,
            Variogram model,
            NeighbourSearch search,
            Predictions results) {
        Locations heads =
                targets.select(chains.stream().mapToInt(chain -> chain[0]).toArray());
        search.forEachCluster(heads, "", Progress.NONE, (cluster, neighbours) -> {
            for (int t = 0; t < cluster.length; t++) {
                if (neighbours[t].length > 0) {
                    Solution solution =
                            new Solution(data.locations(), neighbours[t], heads.select(new int[] {cluster[t]}), model);
                    int[] chain = chains.get(cluster[t]);
                    for (int steps = 0; steps < chain.length; steps++) {
                        results.set(chain[steps], solution.estimate(data, steps), solution.variance);
                    }
                }
            }
        });
    }
}
