package org.groundplan.geometry;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.core.DoubleList;
import org.groundplan.core.Internal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** An immutable list of points, each with a depth, which is zero for data on the surface. */
public final class Locations {
    private static final double[] SURFACE = {};

    private final double[] x;
    private final double[] y;
    private final double[] depth;

    private Locations(double[] x, double[] y, double[] depth) {
        if (x.length != y.length || (depth.length != 0 && depth.length != x.length)) {
            throw new IllegalArgumentException("The coordinate arrays differ in length");
        }
        this.x = x;
        this.y = y;
        this.depth = depth;
    }

    /**
     * Points on the surface. The arrays are copied.
     *
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public static Locations of(double[] x, double[] y) {
        return new Locations(x.clone(), y.clone(), SURFACE);
    }

    /**
     * Points with depths. The arrays are copied.
     *
     * @throws IllegalArgumentException if the arrays differ in length, except that {@code depth} may be empty for
     *     points on the surface
     */
    public static Locations of(double[] x, double[] y, double[] depth) {
        return new Locations(x.clone(), y.clone(), depth.clone());
    }

    /**
     * Points on the surface.
     *
     * @throws IllegalArgumentException if the lists differ in length
     */
    public static Locations of(DoubleList x, DoubleList y) {
        return new Locations(x.toArray(), y.toArray(), SURFACE);
    }

    /** Like {@link #of(DoubleList, DoubleList)}, but it empties the lists, which can spare a copy of millions of numbers. */
    @Internal
    public static Locations draining(DoubleList x, DoubleList y) {
        return new Locations(x.drain(), y.drain(), SURFACE);
    }

    /** Points on the surface, from x, y, x, y and so on. */
    public static Locations ofPairs(double... xy) {
        double[] x = new double[xy.length / 2];
        double[] y = new double[xy.length / 2];
        Arrays.setAll(x, i -> xy[2 * i]);
        Arrays.setAll(y, i -> xy[2 * i + 1]);
        return new Locations(x, y, SURFACE);
    }

    /** The x and y of JTS coordinates. */
    public static Locations ofCoordinates(Collection<Coordinate> coordinates) {
        return ofCoordinates(coordinates.toArray(Coordinate[]::new));
    }

    /** The points of several lists on the surface, one list after another. */
    public static Locations joined(List<Locations> lists) {
        return new Locations(
                lists.stream().flatMapToDouble(list -> Arrays.stream(list.x)).toArray(),
                lists.stream().flatMapToDouble(list -> Arrays.stream(list.y)).toArray(),
                SURFACE);
    }

    /** The x and y of JTS coordinates. */
    public static Locations ofCoordinates(Coordinate... coordinates) {
        double[] x = Arrays.stream(coordinates).mapToDouble(Coordinate::getX).toArray();
        double[] y = Arrays.stream(coordinates).mapToDouble(Coordinate::getY).toArray();
        return new Locations(x, y, SURFACE);
    }

    /** Joins one or more stretches, each of which starts where the one before ends. Each shared point is kept once. */
    static Locations chained(List<Locations> stretches) {
        double[] x = new double
                [1 + stretches.stream().mapToInt(stretch -> stretch.size() - 1).sum()];
        double[] y = new double[x.length];
        int at = 0;
        for (Locations stretch : stretches) {
            System.arraycopy(stretch.x, 0, x, at, stretch.size());
            System.arraycopy(stretch.y, 0, y, at, stretch.size());
            at += stretch.size() - 1;
        }
        return new Locations(x, y, SURFACE);
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    public double depth(int index) {
        return depth.length == 0 ? 0 : depth[index];
    }

    public boolean hasDepth() {
        return depth.length != 0;
    }

    public Coordinate coordinate(int index) {
        return new Coordinate(x[index], y[index]);
    }

    public Coordinate[] coordinates() {
        return IntStream.range(0, size()).mapToObj(this::coordinate).toArray(Coordinate[]::new);
    }

    /** The distance between two of the points, in plan. */
    public double distance(int from, int to) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The distance, with depth, from point {@code index} of this list to point {@code other} of another. */
    public double separation(int index, Locations others, int other) {
        double dx = x[index] - others.x[other];
        double dy = y[index] - others.y[other];
        double dz = depth(index) - others.depth(other);
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The squared distance, with depth, from each of these points to a place. */
    public double[] squaredDistances(double atX, double atY, double atDepth) {
        double[] distances = new double[size()];
        if (!hasDepth()) {
            // With no depths to look up, the compiler turns this loop into vector instructions.
            for (int i = 0; i < distances.length; i++) {
                distances[i] = (x[i] - atX) * (x[i] - atX) + (y[i] - atY) * (y[i] - atY) + atDepth * atDepth;
            }
            return distances;
        }
        for (int i = 0; i < distances.length; i++) {
            double dx = x[i] - atX;
            double dy = y[i] - atY;
            double dz = depth[i] - atDepth;
            distances[i] = dx * dx + dy * dy + dz * dz;
        }
        return distances;
    }

    public Envelope envelope() {
        return x.length == 0
                ? new Envelope()
                : new Envelope(extreme(x, -1), extreme(x, 1), extreme(y, -1), extreme(y, 1));
    }

    /** The points at these indices, in that order. */
    public Locations select(int[] indices) {
        return new Locations(pick(x, indices), pick(y, indices), hasDepth() ? pick(depth, indices) : SURFACE);
    }

    /** The points at the indices that pass a test. */
    public Locations where(IntPredicate test) {
        return select(IntStream.range(0, size()).filter(test).toArray());
    }

    /** The points sorted by x if their envelope is wider than it is high, and otherwise by y. */
    public Locations lengthwise() {
        Envelope box = envelope();
        Comparator<Integer> order = Comparator.comparingDouble(box.getWidth() > box.getHeight() ? this::x : this::y);
        return select(IntStream.range(0, size())
                .boxed()
                .sorted(order)
                .mapToInt(i -> i)
                .toArray());
    }

    /** The same points moved to the east and to the north. */
    public Locations shifted(double east, double north) {
        return new Locations(
                Arrays.stream(x).map(own -> own + east).toArray(),
                Arrays.stream(y).map(own -> own + north).toArray(),
                depth);
    }

    /** The same points with their depths, if they have any, multiplied by a factor. */
    public Locations deepened(double factor) {
        return hasDepth() ? withDepths(i -> depth[i] * factor) : this;
    }

    /** The points from one index up to, but not including, another. */
    public Locations slice(int from, int to) {
        return new Locations(
                Arrays.copyOfRange(x, from, to),
                Arrays.copyOfRange(y, from, to),
                hasDepth() ? Arrays.copyOfRange(depth, from, to) : SURFACE);
    }

    /** These points, each at the depth that a function gives for its index. */
    public Locations withDepths(IntToDoubleFunction depths) {
        return new Locations(
                x, y, IntStream.range(0, size()).mapToDouble(depths).toArray());
    }

    /** The result of applying a function to each point. Depths are dropped. */
    public Locations mapped(UnaryOperator<Coordinate> function) {
        return ofCoordinates(Arrays.stream(coordinates()).map(function).toList());
    }

    /** These points followed by the others. */
    public Locations concat(Locations others) {
        boolean deep = hasDepth() || others.hasDepth();
        double[] depths =
                deep ? join(Arrays.copyOf(depth, size()), Arrays.copyOf(others.depth, others.size())) : SURFACE;
        return new Locations(join(x, others.x), join(y, others.y), depths);
    }

    /** The least value for a sign of −1, and the greatest for 1. */
    private static double extreme(double[] values, int sign) {
        double best = sign * values[0];
        for (double value : values) {
            if (sign * value > best) {
                best = sign * value;
            }
        }
        return sign * best;
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    private static double[] join(double[] first, double[] second) {
        double[] joined = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, joined, first.length, second.length);
        return joined;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Locations that
                && Arrays.equals(x, that.x)
                && Arrays.equals(y, that.y)
                && Arrays.equals(depth, that.depth);
    }

    @Override
    public int hashCode() {
        // The ends tell lines apart well enough, and a line may have millions of points.
        return x.length == 0 ? 0 : Objects.hash(x.length, x[0], y[0], x[x.length - 1], y[y.length - 1]);
    }
}
