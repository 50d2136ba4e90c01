package org.groundplan.geostat;

import java.util.Arrays;
import org.groundplan.geometry.Locations;

/**
 * Chooses the nearest of some candidates for targets that lie close together. The distance of the farthest neighbour
 * changes little from one target to the next, so only the candidates at about that distance need to be put in order.
 */
final class NearestSearch {
    /** The first band of squared distances reaches this share either side of the last target's. */
    private static final double BAND = 0.1;

    private final Locations candidates;
    private final int count;
    private final double squaredRadius;
    private final long[] users;
    private final double[] band;

    NearestSearch(Locations candidates, int count, double radius) {
        this.candidates = candidates;
        this.count = count;
        squaredRadius = radius * radius;
        users = new long[candidates.size()];
        band = new double[candidates.size()];
    }

    /**
     * For each candidate, the mask of the targets whose neighbour it is.
     *
     * @param reach a guess at the distance of the farthest neighbour
     */
    long[] users(Locations targets, double reach) {
        double limit = reach * reach;
        for (int t = 0; t < targets.size(); t++) {
            double[] distances = candidates.squaredDistances(targets.x(t), targets.y(t), targets.depth(t));
            limit = distances.length <= count ? Double.POSITIVE_INFINITY : limit(distances, limit);
            int surplus = mark(distances, Math.min(limit, squaredRadius), t) - count;
            // Of the candidates exactly at the limit, the later ones give way.
            for (int i = distances.length - 1; surplus > 0; i--) {
                if (distances[i] == limit) {
                    users[i] &= ~(1L << t);
                    surplus--;
                }
            }
        }
        return users;
    }

    /** The {@code count}-th smallest of the squared distances. */
    private double limit(double[] distances, double guess) {
        for (double width = BAND; width < 1; width *= 3) {
            int below = countBelow(distances, guess * (1 - width));
            int inside = collect(distances, guess * (1 - width), guess * (1 + width));
            if (below < count && below + inside >= count) {
                return ranked(inside, count - 1 - below);
            }
        }
        System.arraycopy(distances, 0, band, 0, band.length);
        return ranked(band.length, count - 1);
    }

    /** 1 if the first number is less than the second, else 0. A branch here would be mispredicted half the time. */
    private static int isLess(double first, double second) {
        return (int) (Double.doubleToRawLongBits(first - second) >>> 63);
    }

    private static int countBelow(double[] distances, double limit) {
        int below = 0;
        for (double distance : distances) {
            below += isLess(distance, limit);
        }
        return below;
    }

    /** Copies the distances from one limit up to, but not including, another to the band, and returns their number. */
    private int collect(double[] distances, double low, double high) {
        int inside = 0;
        for (double distance : distances) {
            band[inside] = distance;
            inside += isLess(distance, high) - isLess(distance, low);
        }
        return inside;
    }

    /** The value that has a rank, counted from 0, among the first values of the band. */
    private double ranked(int size, int rank) {
        if (size > Long.SIZE) {
            Arrays.sort(band, 0, size);
            return band[rank];
        }
        for (int i = 1; i < size; i++) {
            double value = band[i];
            int slot = i;
            for (; slot > 0 && band[slot - 1] > value; slot--) {
                band[slot] = band[slot - 1];
            }
            band[slot] = value;
        }
        return band[rank];
    }

    /** Sets a target's bit for each candidate that is no farther than the limit, and returns their number. */
    private int mark(double[] distances, double limit, int target) {
        int marked = 0;
        for (int i = 0; i < distances.length; i++) {
            int isNear = 1 - isLess(limit, distances[i]);
            users[i] |= (long) isNear << target;
            marked += isNear;
        }
        return marked;
    }
}
