package org.groundplan.geostat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;

/**
 * Matheron's estimator, binned as GSLIB's GAMV does it for VSP (Flagg 2016, 3.3.1.1 and 3.3.2).
 *
 * <p>Lag k, from 1, holds the pairs whose distance lies in [(k − ½) lag, (k + ½) lag). Its γ is half their mean squared
 * difference, and its distance is their mean distance. Lags with no pair are left out, as are pairs nearer than half a
 * lag. Time is O(n²) at worst, and less where the data reach farther than the last lag.
 *
 * @param bins the lags that hold pairs, nearest first
 */
public record EmpiricalVariogram(List<Bin> bins) {
    private static final int BLOCKS = 64;

    /** One lag. */
    public record Bin(double distance, double gamma, long pairs) {}

    public EmpiricalVariogram {
        bins = List.copyOf(bins);
    }

    /** Estimates γ at {@code lags} multiples of {@code lag}. */
    public static EmpiricalVariogram of(Observations data, double lag, int lags, Progress progress) {
        SortedByX sorted = new SortedByX(data);
        int blockSize = Math.max(1, (data.size() + BLOCKS - 1) / BLOCKS);
        Sums[] sums = Stream.generate(() -> new Sums(lag, lags)).limit(BLOCKS).toArray(Sums[]::new);
        Parallel.forBlocks(data.size(), blockSize, "Estimating the variogram", progress, (from, to) -> {
            for (int i = from; i < to; i++) {
                sums[from / blockSize].addPairsEastOf(sorted, i);
            }
        });
        List<Bin> bins = new ArrayList<>();
        for (int k = 1; k <= lags; k++) {
            long pairs = 0;
            double distances = 0;
            double squares = 0;
            for (Sums block : sums) {
                pairs += block.pairs[k];
                distances += block.distances[k];
                squares += block.squares[k];
            }
            if (pairs > 0) {
                bins.add(new Bin(distances / pairs, squares / (2.0 * pairs), pairs));
            }
        }
        return new EmpiricalVariogram(bins);
    }

    /**
     * Cressie's (1985) weighted sum of squares, Σ n/2 (γ̂/γ − 1)², over the lags. Lower is better.
     */
    public double misfit(Variogram model) {
        double sum = 0;
        for (Bin bin : bins) {
            double error = bin.gamma() == 0 ? -1 : bin.gamma() / model.gamma(bin.distance()) - 1;
            sum += bin.pairs() / 2.0 * error * error;
        }
        return sum;
    }

    /** The data from west to east, so that the search for a point's partners can stop early. */
    private static final class SortedByX {
        private final double[] x;
        private final double[] y;
        private final double[] depth;
        private final double[] values;

        SortedByX(Observations data) {
            Locations points = data.locations();
            List<Integer> order = IntStream.range(0, data.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(points::x))
                    .toList();
            x = order.stream().mapToDouble(points::x).toArray();
            y = order.stream().mapToDouble(points::y).toArray();
            depth = order.stream().mapToDouble(points::depth).toArray();
            values = order.stream().mapToDouble(data::value).toArray();
        }
    }

    /** One block's totals for each lag. */
    private static final class Sums {
        private final double perLag;
        private final double reach;
        private final long[] pairs;
        private final double[] distances;
        private final double[] squares;

        Sums(double lag, int lags) {
            perLag = 1 / lag;
            reach = (lags + 0.5) * lag;
            pairs = new long[lags + 2];
            distances = new double[lags + 2];
            squares = new double[lags + 2];
        }

        void addPairsEastOf(SortedByX data, int i) {
            for (int j = i + 1; j < data.x.length && data.x[j] - data.x[i] < reach; j++) {
                double dx = data.x[j] - data.x[i];
                double dy = data.y[j] - data.y[i];
                double dz = data.depth[j] - data.depth[i];
                double squared = dx * dx + dy * dy + dz * dz;
                if (squared < reach * reach) {
                    double distance = Math.sqrt(squared);
                    double difference = data.values[j] - data.values[i];
                    // Regular transects put many pairs exactly on a border between lags; rounding must not scatter
                    // them.
                    int k = (int) (distance * perLag + 0.5 + 1e-9);
                    pairs[k]++;
                    distances[k] += distance;
                    squares[k] += difference * difference;
                }
            }
        }
    }
}
