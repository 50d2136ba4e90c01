package org.groundplan.geostat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Locations;

/**
 * Sums the pairs of an empirical variogram. The data are cut into strips from south to north and sorted by x in each, so that
 * a point's partners are a few unbroken runs, whose distances the processor takes several at a time.
 */
final class PairSums {
    /** The points are summed in a fixed number of blocks, so that rounding does not depend on the threads. */
    static final int BLOCKS = 64;

    static final String TASK = "Estimating the variogram";

    private static final int STRIPS_IN_REACH = 6;

    /**
     * Each lag has this many separate totals, used in turn. Successive pairs mostly fall in one lag, and with a single
     * total each addition would have to wait for the one before.
     */
    private static final int LANES = 4;

    /** The number of pairs, the sum of their distances, and the sum of their squared differences. */
    static final int SUMS_PER_LAG = 3;

    private final double lag;
    private final int lags;
    private final double reach;
    private final Bearing direction;
    private final double leastCosine;
    private final double[] x;
    private final double[] y;
    private final double[] depth;
    private final double[] values;

    /** The index of each strip's first point, followed by the number of points. */
    private final int[] starts;

    private final double[] southEdges;

    PairSums(Observations data, double lag, int lags, double bearing, double tolerance) {
        this.lag = lag;
        this.lags = lags;
        reach = (lags + 0.5) * lag;
        direction = Bearing.ofDegrees(bearing);
        leastCosine = tolerance >= 90 ? 0 : Math.cos(Math.toRadians(tolerance));
        Locations points = data.locations();
        IntToDoubleFunction strip = i -> Math.floor(points.y(i) / reach * STRIPS_IN_REACH);
        int[] order = IntStream.range(0, data.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(strip::applyAsDouble)
                        .thenComparingDouble(points::x))
                .mapToInt(i -> i)
                .toArray();
        x = Arrays.stream(order).mapToDouble(points::x).toArray();
        y = Arrays.stream(order).mapToDouble(points::y).toArray();
        depth = Arrays.stream(order).mapToDouble(points::depth).toArray();
        values = Arrays.stream(order).mapToDouble(data::value).toArray();
        starts = IntStream.rangeClosed(0, order.length)
                .filter(i -> i == 0
                        || i == order.length
                        || strip.applyAsDouble(order[i]) != strip.applyAsDouble(order[i - 1]))
                .toArray();
        southEdges = IntStream.range(1, starts.length)
                .mapToDouble(
                        s -> Arrays.stream(y, starts[s - 1], starts[s]).min().orElseThrow())
                .toArray();
    }

    List<EmpiricalVariogram.Bin> bins(Progress progress) {
        int blockSize = Math.max(1, (x.length + BLOCKS - 1) / BLOCKS);
        double[][] sums = new double[BLOCKS][(lags + 2) * LANES * SUMS_PER_LAG];
        Parallel.forBlocks(x.length, blockSize, TASK, progress, (from, to) -> {
            double[] distances = new double[x.length];
            for (int i = from; i < to; i++) {
                addPartners(i, distances, sums[from / blockSize]);
            }
        });
        return totals(sums, lags, LANES);
    }

    /** The lag of a distance. Regular transects put many pairs exactly on a border between lags; rounding must not scatter them. */
    static int lagOf(double distance, double perLag) {
        return (int) (distance * perLag + (0.5 + 1e-9));
    }

    /** Adds up the sums of some blocks, in which each lag has so many lanes. */
    static List<EmpiricalVariogram.Bin> totals(double[][] sums, int lags, int lanes) {
        List<EmpiricalVariogram.Bin> bins = new ArrayList<>();
        for (int k = 1; k <= lags; k++) {
            double[] total = new double[SUMS_PER_LAG];
            for (double[] block : sums) {
                for (int slot = 0; slot < lanes * SUMS_PER_LAG; slot++) {
                    total[slot % SUMS_PER_LAG] += block[k * lanes * SUMS_PER_LAG + slot];
                }
            }
            if (total[0] > 0) {
                bins.add(new EmpiricalVariogram.Bin(total[1] / total[0], total[2] / (2 * total[0]), (long) total[0]));
            }
        }
        return bins;
    }

    private void addPartners(int i, double[] distances, double[] sums) {
        int found = Arrays.binarySearch(starts, i);
        int own = found >= 0 ? found : -found - 2;
        for (int strip = own; strip < southEdges.length && southEdges[strip] - y[i] < reach; strip++) {
            double north = Math.max(0, southEdges[strip] - y[i]);
            double halfChord = Math.sqrt(reach * reach - north * north);
            int from = strip == own ? i + 1 : firstEastOf(x[i] - halfChord, strip);
            int to = firstEastOf(x[i] + halfChord, strip);
            measure(i, from, to, distances);
            if (leastCosine > 0) {
                dropOtherDirections(i, from, to, distances);
            }
            accumulate(values[i], from, to, distances, sums);
        }
    }

    private int firstEastOf(double east, int strip) {
        int low = starts[strip];
        int high = starts[strip + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x[middle] < east) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void measure(int i, int from, int to, double[] distances) {
        double ownX = x[i];
        double ownY = y[i];
        double ownDepth = depth[i];
        for (int j = from; j < to; j++) {
            double dx = x[j] - ownX;
            double dy = y[j] - ownY;
            double dz = depth[j] - ownDepth;
            distances[j] = Math.sqrt(dx * dx + dy * dy + dz * dz);
        }
    }

    /** Sets the distance of each pair outside the angular tolerance to zero, so that it falls in no lag. */
    private void dropOtherDirections(int i, int from, int to, double[] distances) {
        for (int j = from; j < to; j++) {
            distances[j] = Math.abs(direction.along(x[j] - x[i], y[j] - y[i])) >= leastCosine * distances[j]
                    ? distances[j]
                    : 0;
        }
    }

    private void accumulate(double value, int from, int to, double[] distances, double[] sums) {
        double perLag = 1 / lag;
        int beyond = lags + 1;
        for (int j = from; j < to; j++) {
            int k = Math.min(beyond, lagOf(distances[j], perLag));
            int slot = (k * LANES + (j & (LANES - 1))) * SUMS_PER_LAG;
            double difference = values[j] - value;
            sums[slot] += 1;
            sums[slot + 1] += distances[j];
            sums[slot + 2] += difference * difference;
        }
    }
}
