package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.groundplan.core.Parallel;
import org.locationtech.jts.geom.Envelope;

/**
 * A k-d tree over points (Bentley 1975), split in plan only. Queries are safe from any thread.
 *
 * <p>Building takes O(n log n) time and 20 bytes a point.
 */
public final class PointIndex {
    private static final int LEAF_SIZE = 12;

    /** The two halves of a subtree of at least this many points are built on two threads. */
    private static final int LEAST_IN_PARALLEL = 50_000;

    private final Locations points;
    private final Envelope box;
    private final int[] order;
    private final double[] x;
    private final double[] y;

    /** Which nodes split on y, by the position of their median. */
    private final boolean[] splitsOnY;

    public PointIndex(Locations points) {
        this.points = points;
        order = new int[points.size()];
        x = new double[order.length];
        y = new double[order.length];
        splitsOnY = new boolean[order.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            x[i] = points.x(i);
            y[i] = points.y(i);
        }
        box = points.envelope();
        split(0, order.length, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }

    /** Calls the visitor with the index of each point at most {@code radius} away in plan. */
    public void forEachWithin(double atX, double atY, double radius, IntConsumer visitor) {
        within(0, order.length, atX, atY, radius, visitor);
    }

    /** The indices of the points at most {@code radius} away in plan, in no particular order. */
    public int[] within(double atX, double atY, double radius) {
        Indices found = new Indices();
        within(0, order.length, atX, atY, radius, found);
        return Arrays.copyOf(found.values, found.size);
    }

    /** How many points are at most {@code radius} away in plan. */
    public int countWithin(double atX, double atY, double radius) {
        return count(0, order.length, atX, atY, radius, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
    }

    /**
     * The indices of the {@code count} nearest points, in rising order of index. Distance includes depth. Of two points
     * equally far away, the earlier is nearer.
     */
    public int[] nearest(double atX, double atY, double atDepth, int count) {
        NearestSet found = new NearestSet(Math.min(count, order.length));
        nearest(0, order.length, atX, atY, atDepth, found);
        return found.indices();
    }

    /** The distance, with depth, from each of some places to the nearest point; infinite if there is no point. */
    public double[] gaps(Locations places) {
        return IntStream.range(0, places.size())
                .parallel()
                .mapToDouble(i -> order.length == 0
                        ? Double.POSITIVE_INFINITY
                        : places.separation(i, points, nearest(places.x(i), places.y(i), places.depth(i), 1)[0]))
                .toArray();
    }

    /**
     * The indices of all points, in spatially compact groups.
     *
     * @param most roughly the size of the largest group, which must be more than 12
     */
    public List<int[]> clusters(int most) {
        List<int[]> clusters = new ArrayList<>();
        gather(0, order.length, new int[0], most, clusters);
        return clusters;
    }

    /**
     * Adds the groups of one subtree. A node's median point belongs to no leaf, so it is handed down in {@code medians}
     * until it joins a group on whose side it lies.
     */
    private void gather(int from, int to, int[] medians, int most, List<int[]> clusters) {
        if (to - from > most) {
            int middle = (from + to) >>> 1;
            double[] keys = splitsOnY[middle] ? y : x;
            gather(
                    from,
                    middle,
                    IntStream.concat(Arrays.stream(medians).filter(i -> keys[i] < keys[middle]), IntStream.of(middle))
                            .toArray(),
                    most,
                    clusters);
            gather(
                    middle + 1,
                    to,
                    Arrays.stream(medians).filter(i -> keys[i] >= keys[middle]).toArray(),
                    most,
                    clusters);
        } else if (to > from) {
            clusters.add(IntStream.concat(IntStream.range(from, to), Arrays.stream(medians))
                    .map(i -> order[i])
                    .toArray());
        }
    }

    private void nearest(int from, int to, double atX, double atY, double atDepth, NearestSet found) {
        if (to - from <= LEAF_SIZE) {
            for (int i = from; i < to; i++) {
                offer(i, atX, atY, atDepth, found);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double beyond = splitsOnY[middle] ? atY - y[middle] : atX - x[middle];
        boolean lowFirst = beyond < 0;
        nearest(lowFirst ? from : middle + 1, lowFirst ? middle : to, atX, atY, atDepth, found);
        if (beyond * beyond <= found.bound()) {
            offer(middle, atX, atY, atDepth, found);
            nearest(lowFirst ? middle + 1 : from, lowFirst ? to : middle, atX, atY, atDepth, found);
        }
    }

    private void offer(int position, double atX, double atY, double atDepth, NearestSet found) {
        double down = points.depth(order[position]) - atDepth;
        found.offer(order[position], squaredDistance(position, atX, atY) + down * down);
    }

    private void within(int start, int end, double atX, double atY, double radius, IntConsumer visitor) {
        int from = start;
        int to = end;
        while (to - from > LEAF_SIZE) {
            int middle = (from + to) >>> 1;
            double beyond = splitsOnY[middle] ? atY - y[middle] : atX - x[middle];
            if (beyond < -radius) {
                to = middle;
                continue;
            }
            if (beyond <= radius) {
                within(from, middle, atX, atY, radius, visitor);
                if (squaredDistance(middle, atX, atY) <= radius * radius) {
                    visitor.accept(order[middle]);
                }
            }
            from = middle + 1;
        }
        for (int i = from; i < to; i++) {
            if (squaredDistance(i, atX, atY) <= radius * radius) {
                visitor.accept(order[i]);
            }
        }
    }

    /** Counts in a subtree whose points lie in a box. A box that is wholly inside or outside the circle is not opened. */
    private int count(
            int from,
            int to,
            double atX,
            double atY,
            double radius,
            double west,
            double east,
            double south,
            double north) {
        double nearX = atX < west ? west - atX : atX > east ? atX - east : 0;
        double nearY = atY < south ? south - atY : atY > north ? atY - north : 0;
        if (nearX * nearX + nearY * nearY > radius * radius) {
            return 0;
        }
        double farX = atX - west > east - atX ? atX - west : east - atX;
        double farY = atY - south > north - atY ? atY - south : north - atY;
        if (farX * farX + farY * farY <= radius * radius) {
            return to - from;
        }
        if (to - from <= 4 * LEAF_SIZE) {
            return countEach(from, to, atX, atY, radius);
        }
        int middle = (from + to) >>> 1;
        boolean onY = splitsOnY[middle];
        return countEach(middle, middle + 1, atX, atY, radius)
                + count(from, middle, atX, atY, radius, west, onY ? east : x[middle], south, onY ? y[middle] : north)
                + count(middle + 1, to, atX, atY, radius, onY ? west : x[middle], east, onY ? y[middle] : south, north);
    }

    private int countEach(int from, int to, double atX, double atY, double radius) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += squaredDistance(i, atX, atY) <= radius * radius ? 1 : 0;
        }
        return count;
    }

    private double squaredDistance(int position, double atX, double atY) {
        double dx = x[position] - atX;
        double dy = y[position] - atY;
        return dx * dx + dy * dy;
    }

    private void split(int from, int to, double west, double east, double south, double north) {
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int middle = (from + to) >>> 1;
        boolean onY = north - south > east - west;
        splitsOnY[middle] = onY;
        select(onY ? y : x, from, to - 1, middle);
        Runnable low = () -> split(from, middle, west, onY ? east : x[middle], south, onY ? y[middle] : north);
        Runnable high = () -> split(middle + 1, to, onY ? west : x[middle], east, onY ? y[middle] : south, north);
        if (to - from >= LEAST_IN_PARALLEL) {
            Parallel.both(low, high);
        } else {
            low.run();
            high.run();
        }
    }

    /** Hoare's selection: leaves at {@code rank} the key that sorting would, with none larger before it. */
    private void select(double[] keys, int first, int last, int rank) {
        int low = first;
        int high = last;
        long scramble = rank;
        while (low < high) {
            // Survey data come in regular patterns, which would defeat a pivot at a fixed position.
            scramble = scramble * 6364136223846793005L + 1442695040888963407L;
            double pivot = keys[low + (int) ((scramble >>> 33) % (high - low + 1))];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            if (j < rank) {
                low = i;
            }
            if (rank < i) {
                high = j;
            }
        }
    }

    private void swap(int i, int j) {
        int index = order[i];
        order[i] = order[j];
        order[j] = index;
        double east = x[i];
        x[i] = x[j];
        x[j] = east;
        double north = y[i];
        y[i] = y[j];
        y[j] = north;
    }

    /** A growing list of indices. */
    private static final class Indices implements IntConsumer {
        private int[] values = new int[256];
        private int size;

        @Override
        public void accept(int index) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = index;
        }
    }
}
