package org.groundplan.geostat;

import java.util.Arrays;
import org.groundplan.geometry.Locations;

/**
 * Kriges a cluster of targets whose neighbourhoods differ only at their rims, with exactly the result of kriging each alone.
 *
 * <p>Kriging one target is a Cholesky factorisation, without square roots, of its neighbours' covariances (see {@link Anchor}), with one more row
 * for the target and one for the data's increments. The estimate is the product of those two rows, and the variance is
 * what the target's row leaves of its own. A column of the factor depends only on the columns before it, so targets
 * whose neighbours begin alike share those columns. The neighbours that all targets have come first. Then the targets
 * are halved, each half adds the columns of the neighbours that it shares, and so on. The second half writes over the
 * first half's columns.
 */
final class ClusterSystem {
    /** A datum that keeps less than this share of its variance makes the equations singular. */
    private static final double LEAST_PIVOT = 1e-10;

    /** Halving up to 63 targets takes this many levels. */
    private static final int LEVELS = 7;

    private final Anchor anchor;
    private final Cluster cluster;
    private final Predictions results;
    private final PlaceGammas gammas;

    /** An item is a member of the cluster, a target, or the increments, and they are numbered in that order. */
    private final int firstTarget;

    private final int incrementsItem;
    private final double[] bases;

    /** Each item's row of the factor. */
    private final double[][] rows;

    /** One over each column's pivot. */
    private final double[] perPivot;

    /** The pivot's row, with each entry divided by the pivot of its column. */
    private final double[] pivotRow;

    /** For each level, the items that its targets still need: first the data that they all use. */
    private final int[][] items;

    /** The entries of the column that is being worked out, in the order of a level's items. */
    private final double[] column;

    /** Prepares a cluster whose targets have at most {@code neighbours} each. */
    ClusterSystem(Anchor anchor, Locations targets, Cluster cluster, int neighbours, Predictions results) {
        this.anchor = anchor;
        this.cluster = cluster;
        this.results = results;
        firstTarget = cluster.members.length;
        incrementsItem = firstTarget + cluster.targets.length;
        gammas = new PlaceGammas(
                anchor.variogram(),
                anchor.data().locations().select(cluster.members).concat(targets.select(cluster.targets)));
        bases = new double[incrementsItem];
        rows = new double[incrementsItem + 1][];
        for (int item = 0; item < rows.length; item++) {
            rows[item] = new double[neighbours];
        }
        items = new int[LEVELS + 1][];
        for (int level = 0; level < items.length; level++) {
            items[level] = new int[rows.length];
        }
        column = new double[rows.length + 3];
        perPivot = new double[neighbours];
        pivotRow = new double[neighbours];
    }

    /**
     * Kriges the targets at the positions from one up to another.
     *
     * @param anchorMember the position of the anchor's datum among the members; −1 for a known mean
     */
    void solve(int anchorMember, int from, int to) {
        int[] all = items[0];
        for (int item = 0; item < incrementsItem; item++) {
            all[item] = item;
        }
        if (anchorMember < 0) {
            Arrays.fill(bases, anchor.halfSill());
        } else {
            gammas.fill(anchorMember, all, 0, incrementsItem, bases);
            double halfError = anchor.data().errorVariance(anchor.datum()) / 2;
            for (int item = 0; item < bases.length; item++) {
                bases[item] += halfError;
            }
            // No target uses the anchor as a datum: all increments are taken from it.
            System.arraycopy(all, anchorMember + 1, all, anchorMember, firstTarget - anchorMember - 1);
        }
        solve(1, 0, anchorMember < 0 ? firstTarget : firstTarget - 1, from, to, 0);
    }

    /**
     * Kriges some targets from the data that are left in the list of the level above.
     *
     * @param known how many columns the levels above have worked out
     */
    private void solve(int level, int firstLeft, int endLeft, int from, int to, int known) {
        int[] own = items[level];
        long mask = Cluster.mask(from, to);
        int shared = takeShared(items[level - 1], firstLeft, endLeft, mask, own);
        int data = takeOthers(items[level - 1], firstLeft, endLeft, mask, own, shared);
        int size = data;
        for (int position = from; position < to; position++) {
            own[size++] = firstTarget + position;
        }
        own[size] = incrementsItem;
        for (int pivot = 0; pivot < shared; pivot++) {
            addColumn(own, pivot, size, known + pivot);
        }
        if (shared < data) {
            solve(level + 1, shared, data, from, (from + to) / 2, known + shared);
            solve(level + 1, shared, data, (from + to) / 2, to, known + shared);
            return;
        }
        for (int position = from; position < to; position++) {
            finish(position, known + shared);
        }
    }

    // The inner loops are small methods of their own, which the JIT compiler optimises early. Inside the recursion,
    // they would run slowly until the whole of it was compiled.

    private int takeShared(int[] left, int from, int to, long mask, int[] taken) {
        int size = 0;
        for (int i = from; i < to; i++) {
            taken[size] = left[i];
            size += 1 - isAny(~cluster.users[left[i]] & mask);
        }
        return size;
    }

    private int takeOthers(int[] left, int from, int to, long mask, int[] taken, int start) {
        int size = start;
        for (int i = from; i < to; i++) {
            long users = cluster.users[left[i]];
            taken[size] = left[i];
            size += isAny(users & mask) & isAny(~users & mask);
        }
        return size;
    }

    /** 1 if a mask has any target, else 0. A branch here would often be mispredicted. */
    private static int isAny(long mask) {
        return (int) (-mask >>> 63);
    }

    /** Works out one column for the items from the pivot up to the increments, which stand at {@code last}. */
    private void addColumn(int[] own, int pivot, int last, int index) {
        int member = own[pivot];
        gammas.fill(member, own, pivot, last, column);
        toCovariances(own, pivot, last);
        column[pivot] += anchor.data().errorVariance(cluster.members[member]);
        column[last] = anchor.data().value(cluster.members[member]) - anchor.value();
        divideByPivots(rows[member], index);
        for (int i = pivot; i <= last; i += 4) {
            subtractProducts(own, i, last, index);
        }
        if (!(column[pivot] > LEAST_PIVOT * 2 * bases[member])) {
            throw new Anchor.SingularException();
        }
        perPivot[index] = 1 / column[pivot];
        store(own, pivot + 1, last, index);
    }

    private void divideByPivots(double[] row, int length) {
        for (int k = 0; k < length; k++) {
            pivotRow[k] = row[k] * perPivot[k];
        }
    }

    private void toCovariances(int[] own, int pivot, int last) {
        double base = bases[own[pivot]];
        for (int i = pivot; i < last; i++) {
            column[i] = base + bases[own[i]] - column[i];
        }
    }

    /**
     * Subtracts the products of four rows with the pivot's row, whose entries are then loaded once for all four. Where
     * fewer than four are left, the last is taken again and its repeats are thrown away.
     */
    private void subtractProducts(int[] own, int at, int last, int length) {
        double[] first = rows[own[at]];
        double[] second = rows[own[Math.min(at + 1, last)]];
        double[] third = rows[own[Math.min(at + 2, last)]];
        double[] fourth = rows[own[Math.min(at + 3, last)]];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0; k < length; k++) {
            double entry = pivotRow[k];
            a += entry * first[k];
            b += entry * second[k];
            c += entry * third[k];
            d += entry * fourth[k];
        }
        column[at] -= a;
        column[at + 1] -= b;
        column[at + 2] -= c;
        column[at + 3] -= d;
    }

    private void store(int[] own, int from, int last, int index) {
        for (int i = from; i <= last; i++) {
            rows[own[i]][index] = column[i];
        }
    }

    private void finish(int position, int columns) {
        double[] row = rows[firstTarget + position];
        double[] increments = rows[incrementsItem];
        double estimate = anchor.value();
        double explained = 0;
        for (int k = 0; k < columns; k++) {
            double share = row[k] * perPivot[k];
            estimate += share * increments[k];
            explained += share * row[k];
        }
        results.set(cluster.targets[position], estimate, 2 * bases[firstTarget + position] - explained);
    }
}
