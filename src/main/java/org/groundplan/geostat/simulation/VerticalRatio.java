package org.groundplan.geostat.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Observations;
import org.groundplan.numeric.Vectors;
import org.locationtech.jts.geom.Coordinate;

/**
 * The ratio of the vertical range to the horizontal one that some samples at depths support: the mean of its logarithm under the
 * {@link ModelPosterior}, over ratios from 0.001 to 1.
 */
@Internal
public final class VerticalRatio {
    private static final int STEPS = 10;

    /** So many samples must lie under another one. Else a difference down cannot be told from one across. */
    private static final int LEAST_STACKED = 10;

    /** The ratio is proposed if its logarithm's deviation is under this, which is a factor of two, or if 1 is all but ruled out. */
    private static final double MOST_DEVIATION = 0.7;

    private static final double RULED_OUT = 1e-3;

    private static final int MOST_SAMPLES = 400;

    private VerticalRatio() {}

    /** The ratio to two digits, or empty if the samples do not pin it down. Their depths must be the true ones. */
    public static Optional<Double> propose(Observations data) {
        Locations places = data.locations();
        Map<Coordinate, List<Integer>> holes = IntStream.range(0, data.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> new Coordinate(places.x(i), places.y(i)), LinkedHashMap::new, Collectors.toList()));
        if (data.size() - holes.size() < LEAST_STACKED || holes.size() < LEAST_STACKED || data.isConstant()) {
            return Optional.empty();
        }
        List<List<Integer>> all = List.copyOf(holes.values());
        int stride = 1 + data.size() / MOST_SAMPLES;
        Observations some = data.select(IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .flatMap(i -> all.get(i).stream().mapToInt(row -> row))
                .toArray());
        if (some.isConstant()) {
            return Optional.empty();
        }
        double[] logs = IntStream.range(0, STEPS)
                .mapToDouble(step -> Math.log(1e-3) * step / (STEPS - 1))
                .toArray();
        double[] evidence = Arrays.stream(logs)
                .mapToObj(log -> Observations.of(some.locations().deepened(Math.exp(-log)), some.values()))
                .mapToDouble(stretched ->
                        new ModelPosterior(stretched, ModelPosterior.shapes(stretched, 2), Progress.NONE).logEvidence())
                .toArray();
        double best = Arrays.stream(evidence).max().orElseThrow();
        double[] weights =
                Arrays.stream(evidence).map(own -> Math.exp(own - best)).toArray();
        double total = Arrays.stream(weights).sum();
        double mean = Vectors.dot(weights, logs, STEPS) / total;
        double variance = IntStream.range(0, STEPS)
                        .mapToDouble(i -> weights[i] * Math.pow(logs[i] - mean, 2))
                        .sum()
                / total;
        return Optional.of(Numbers.significant(Math.exp(mean), 2))
                .filter(any -> Math.sqrt(variance) < MOST_DEVIATION || weights[0] < RULED_OUT * total);
    }
}
