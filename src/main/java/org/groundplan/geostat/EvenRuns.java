package org.groundplan.geostat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.locationtech.jts.geom.Coordinate;

/**
 * Sums the pairs of an empirical variogram for data that lie in straight runs with one common step, as the windows of
 * straight transects and of fully covered ground do.
 *
 * <p>All pairs between two runs whose positions differ by the same number of steps are the same distance apart. So the
 * distance and the lag are worked out once for them all, and only their differences remain to be summed.
 */
final class EvenRuns {
    /** With shorter runs than this on average, {@link PairSums} is as quick. */
    private static final int LEAST_MEAN_LENGTH = 12;

    /** Every pair of runs is looked at, so their number is limited. */
    private static final int MOST_RUNS = 10_000;

    /** A point continues a run if it is within this share of a step of its place there. */
    private static final double TOLERANCE = 1e-10;

    private final Locations points;
    private final double[] values;
    private final double stepX;
    private final double stepY;

    /** The index of each run's first point, followed by the number of points. */
    private final int[] starts;

    private EvenRuns(Observations data, int sample) {
        points = data.locations();
        values = data.values();
        int steps = LEAST_MEAN_LENGTH / 2;
        stepX = (points.x(sample + steps) - points.x(sample)) / steps;
        stepY = (points.y(sample + steps) - points.y(sample)) / steps;
        double slack = TOLERANCE * Math.hypot(stepX, stepY);
        IntStream.Builder found = IntStream.builder().add(0);
        int start = 0;
        for (int i = 1; i < values.length; i++) {
            double off = Math.abs(points.x(start) + (i - start) * stepX - points.x(i))
                    + Math.abs(points.y(start) + (i - start) * stepY - points.y(i));
            if (off > slack) {
                start = i;
                found.add(i);
            }
        }
        starts = found.add(values.length).build().toArray();
    }

    /** The data as runs; empty if they do not lie so. */
    static Optional<EvenRuns> of(Observations data) {
        if (data.locations().hasDepth() || data.size() < 10 * LEAST_MEAN_LENGTH) {
            return Optional.empty();
        }
        // The step is tried at a few places, since any one of them may straddle two runs.
        return IntStream.of(11, 13, 17)
                .mapToObj(share -> new EvenRuns(data, data.size() / share * 5))
                .filter(runs ->
                        (long) runs.starts.length * LEAST_MEAN_LENGTH <= data.size() && runs.starts.length <= MOST_RUNS)
                .findFirst();
    }

    /** The way from one point of a run to the next. */
    Coordinate step() {
        return new Coordinate(stepX, stepY);
    }

    /** The first and the last point of every run. */
    Locations ends() {
        return points.select(IntStream.range(1, starts.length)
                .flatMap(run -> IntStream.of(starts[run - 1], starts[run] - 1))
                .toArray());
    }

    List<EmpiricalVariogram.Bin> bins(double lag, int lags, Progress progress) {
        int runs = starts.length - 1;
        int blockSize = Math.max(1, (runs + PairSums.BLOCKS - 1) / PairSums.BLOCKS);
        double[][] sums = new double[PairSums.BLOCKS][(lags + 1) * PairSums.SUMS_PER_LAG];
        Parallel.forBlocks(runs, blockSize, PairSums.TASK, progress, (from, to) -> {
            for (int first = from; first < to; first++) {
                for (int second = first; second < runs; second++) {
                    addPairs(first, second, lag, lags, sums[from / blockSize]);
                }
            }
        });
        return PairSums.totals(sums, lags, 1);
    }

    private void addPairs(int first, int second, double lag, int lags, double[] sums) {
        double dx = points.x(starts[second]) - points.x(starts[first]);
        double dy = points.y(starts[second]) - points.y(starts[first]);
        int firstLength = starts[first + 1] - starts[first];
        int secondLength = starts[second + 1] - starts[second];
        // The offsets, in steps, at which the runs are within reach of each other are the roots of a quadratic.
        double reach = (lags + 0.5) * lag;
        double squaredStep = stepX * stepX + stepY * stepY;
        double nearest = -(dx * stepX + dy * stepY) / squaredStep;
        double squaredSpan = nearest * nearest + (reach * reach - dx * dx - dy * dy) / squaredStep;
        if (squaredSpan < 0) {
            return;
        }
        int least = (int) Math.max(first == second ? 1 : 1 - firstLength, Math.floor(nearest - Math.sqrt(squaredSpan)));
        int most = (int) Math.min(secondLength - 1, Math.ceil(nearest + Math.sqrt(squaredSpan)));
        for (int offset = least; offset <= most; offset++) {
            double east = dx + offset * stepX;
            double north = dy + offset * stepY;
            double distance = Math.sqrt(east * east + north * north);
            int k = PairSums.lagOf(distance, 1 / lag);
            int from = Math.max(0, -offset);
            int pairs = Math.min(firstLength, secondLength - offset) - from;
            if (k <= lags) {
                int slot = k * PairSums.SUMS_PER_LAG;
                sums[slot] += pairs;
                sums[slot + 1] += pairs * distance;
                sums[slot + 2] += squaredDifferences(starts[first] + from, starts[second] + from + offset, pairs);
            }
        }
    }

    private double squaredDifferences(int first, int second, int count) {
        // Two separate sums let the processor overlap the additions.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < count; i += 2) {
            double one = values[first + i] - values[second + i];
            double other = values[first + i + 1] - values[second + i + 1];
            even += one * one;
            odd += other * other;
        }
        double last = i < count ? values[first + i] - values[second + i] : 0;
        return even + odd + last * last;
    }
}
