package org.groundplan.sampling.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundplan.numeric.Vectors;
import org.locationtech.jts.geom.Coordinate;

/**
 * New measurements on top of {@link KnownData}, as further rows of its factor. Each row gives that point's term of the
 * determinant, and the variance that it removes at each cell.
 *
 * <p>When the points change, the rows before the first one that went stay as they are, and new points go last. Points
 * that keep changing so gather at the end, where a change is cheap. It is for one thread.
 */
public final class Additions {
    private final KnownData known;
    private final boolean followsCells;
    private final List<Probe> stack = new ArrayList<>();
    private final double[][] factor;
    private final double[][] removed;
    private final double[] logDeterminants;
    private final double[] totalsRemoved;
    private final double totalBefore;

    /** The probes last used, so that a point that comes back after a failed trial costs nothing. */
    private final Map<Coordinate, Probe> recent = new LinkedHashMap<>(16, 0.75f, true);

    /** What a place has in common with the known points and with the cells. */
    private final class Probe {
        private final Coordinate at;
        private final double[] whitened;
        private final double[] towardsCells;

        /** Outside this stretch, the entries of {@link #whitened} are negligible. */
        private int from;

        private int to;

        Probe(Coordinate at) {
            this.at = at;
            whitened = known.whitened(at);
            towardsCells = followsCells ? known.towardsCells(at, whitened) : new double[0];
            to = whitened.length;
            while (from < to && Math.abs(whitened[from]) <= KnownData.NEGLIGIBLE) {
                from++;
            }
            while (to > from && Math.abs(whitened[to - 1]) <= KnownData.NEGLIGIBLE) {
                to--;
            }
        }

        double covariance(Probe other) {
            double prior = other == this ? 1 : known.correlation().between(at.x - other.at.x, at.y - other.at.y);
            return prior - Vectors.dot(whitened, other.whitened, Math.max(from, other.from), Math.min(to, other.to));
        }
    }

    /**
     * Starts with no points.
     *
     * @param capacity the most points that it will hold
     * @param followsCells false if only the determinant is wanted, which is much faster
     */
    public Additions(KnownData known, int capacity, boolean followsCells) {
        this.known = known;
        this.followsCells = followsCells;
        factor = new double[capacity][capacity];
        removed = new double[capacity][followsCells ? known.cells() : 0];
        logDeterminants = new double[capacity + 1];
        totalsRemoved = new double[capacity + 1];
        totalBefore = Arrays.stream(known.variances()).sum();
    }

    /** Holds these points in place of those before. Points at one place count once. */
    public void hold(Collection<Coordinate> points) {
        Set<Coordinate> missing = new LinkedHashSet<>(points);
        int kept = 0;
        while (kept < stack.size() && missing.remove(stack.get(kept).at)) {
            kept++;
        }
        List<Probe> later = stack.subList(kept, stack.size());
        List<Probe> next = new ArrayList<>();
        for (Probe probe : later) {
            recent.put(probe.at, probe);
            if (missing.remove(probe.at)) {
                next.add(probe);
            }
        }
        later.clear();
        missing.forEach(at -> next.add(recent.computeIfAbsent(at, Probe::new)));
        next.forEach(this::push);
        while (recent.size() > 3 * factor.length) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    /** ln |C_nn − C_no C_oo⁻¹ C_on| (Bilisoly and McKenna 2003, equation 15). */
    public double logDeterminant() {
        return logDeterminants[stack.size()];
    }

    /** The mean of {@link #variances}. */
    public double meanVariance() {
        return (totalBefore - totalsRemoved[stack.size()]) / known.cells();
    }

    /** The variance that the known and the new points leave at each cell. */
    public double[] variances() {
        double[] variances = known.variances();
        for (int point = 0; point < stack.size(); point++) {
            double[] row = removed[point];
            Arrays.setAll(variances, cell -> Math.max(0, variances[cell] - row[cell] * row[cell]));
        }
        return variances;
    }

    private void push(Probe probe) {
        int size = stack.size();
        double[] row = factor[size];
        for (int j = 0; j < size; j++) {
            row[j] = (probe.covariance(stack.get(j)) - Vectors.dot(row, factor[j], j)) / factor[j][j];
        }
        // A measurement's own nugget is never explained, whatever rounding says.
        double variance = Math.max(known.correlation().nugget(), probe.covariance(probe) - Vectors.dot(row, row, size));
        row[size] = Math.sqrt(variance);
        logDeterminants[size + 1] = logDeterminants[size] + Math.log(variance);

        double[] own = removed[size];
        if (followsCells) {
            System.arraycopy(probe.towardsCells, 0, own, 0, own.length);
            Vectors.subtractMix(own, removed, 0, size, row, 0, KnownData.NEGLIGIBLE);
            Vectors.divide(own, row[size]);
        }
        totalsRemoved[size + 1] = totalsRemoved[size] + Vectors.dot(own, own, own.length);
        stack.add(probe);
    }
}
