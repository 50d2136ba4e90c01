package org.groundplan.geostat;

import java.util.Arrays;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.NearestSet;
import org.locationtech.jts.geom.Coordinate;

/**
 * Chooses neighbours by octant for targets that lie close together. The candidates are taken in order of their distance from the
 * targets' centre, which is nearly the order of their distance from each target. So they arrive almost sorted, and the search
 * stops as soon as no further one can be nearer than those held.
 */
final class OctantSearch {
    /**
     * With no search radius, the search looks only among this many nearest points for each neighbour that it may take.
     */
    static final int CANDIDATES_PER_NEIGHBOUR = 20;

    private final Neighbourhood rule;
    private final int count;
    private final Coordinate centre;
    private final int[] candidates;
    private final Locations places;

    /** Each candidate's distance from the centre in plan, rounded down. */
    private final double[] distancesFromCentre;

    /** For each octant, the nearest so far in rising order, and their squared distances. */
    private final int[][] held;

    private final double[][] distances;
    private final int[] sizes;

    /** Takes the candidates in the order in which equal distances are decided. */
    OctantSearch(Locations points, Coordinate centre, Neighbourhood rule, boolean hasDepth) {
        this.rule = rule;
        this.centre = centre;
        count = Math.min(rule.count(), points.size());
        // Positive floats sort as their bits do, so one long holds the key and the index.
        long[] keys = new long[points.size()];
        for (int i = 0; i < keys.length; i++) {
            double dx = points.x(i) - centre.x;
            double dy = points.y(i) - centre.y;
            keys[i] = (long) Float.floatToIntBits((float) Math.sqrt(dx * dx + dy * dy)) << 32 | i;
        }
        Arrays.sort(keys);
        candidates = new int[keys.length];
        distancesFromCentre = new double[keys.length];
        for (int i = 0; i < keys.length; i++) {
            candidates[i] = (int) keys[i];
            distancesFromCentre[i] = Math.nextDown(Float.intBitsToFloat((int) (keys[i] >>> 32)));
        }
        places = points.select(candidates);
        int octants = hasDepth ? 8 : 4;
        held = new int[octants][rule.octantLimit()];
        distances = new double[octants][rule.octantLimit()];
        sizes = new int[octants];
    }

    /** For each candidate, the mask of the targets whose neighbour it is. */
    long[] users(Locations targets) {
        long[] users = new long[candidates.length];
        for (int t = 0; t < targets.size(); t++) {
            fillOctants(targets.x(t), targets.y(t), targets.depth(t));
            mark(users, 1L << t);
        }
        return users;
    }

    private void fillOctants(double x, double y, double depth) {
        double limit = limit(x, y, depth);
        double offCentre = Math.sqrt((x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y));
        Arrays.fill(sizes, 0);
        double horizon = Math.sqrt(limit) + offCentre;
        int room = sizes.length * rule.octantLimit();
        for (int i = 0; i < candidates.length && distancesFromCentre[i] <= horizon; i++) {
            double dx = places.x(i) - x;
            double dy = places.y(i) - y;
            double dz = places.depth(i) - depth;
            double distance = dx * dx + dy * dy + dz * dz;
            int octant = (dx < 0 ? 1 : 0) + (dy < 0 ? 2 : 0) + (dz < 0 ? 4 : 0);
            if (distance <= limit && addsOne(octant, candidates[i], distance) && --room == 0) {
                horizon = Math.sqrt(farthest()) + offCentre;
            }
        }
    }

    /** The squared distance beyond which nothing is taken. */
    private double limit(double x, double y, double depth) {
        if (rule.radius() < Double.POSITIVE_INFINITY || candidates.length <= (long) count * CANDIDATES_PER_NEIGHBOUR) {
            return rule.radius() * rule.radius();
        }
        double[] sorted = places.squaredDistances(x, y, depth);
        Arrays.sort(sorted);
        return sorted[count * CANDIDATES_PER_NEIGHBOUR - 1];
    }

    /** Offers a point to an octant, and returns whether the octant now holds one more point than before. */
    private boolean addsOne(int octant, int point, double distance) {
        int[] points = held[octant];
        double[] own = distances[octant];
        int slot = sizes[octant];
        while (slot > 0 && (own[slot - 1] > distance || (own[slot - 1] == distance && points[slot - 1] > point))) {
            if (slot < own.length) {
                own[slot] = own[slot - 1];
                points[slot] = points[slot - 1];
            }
            slot--;
        }
        if (slot < own.length) {
            own[slot] = distance;
            points[slot] = point;
        }
        boolean hadRoom = sizes[octant] < own.length;
        sizes[octant] += hadRoom ? 1 : 0;
        return hadRoom;
    }

    private double farthest() {
        double farthest = 0;
        for (double[] own : distances) {
            farthest = Math.max(farthest, own[own.length - 1]);
        }
        return farthest;
    }

    /** Sets a bit for the points that the octants hold or, if they are too many, for the nearest of them. */
    private void mark(long[] users, long bit) {
        int size = 0;
        for (int own : sizes) {
            size += own;
        }
        NearestSet nearest = size > count ? new NearestSet(count) : null;
        for (int octant = 0; octant < sizes.length; octant++) {
            for (int i = 0; i < sizes[octant]; i++) {
                if (nearest == null) {
                    users[held[octant][i]] |= bit;
                } else {
                    nearest.offer(held[octant][i], distances[octant][i]);
                }
            }
        }
        if (nearest != null) {
            Arrays.stream(nearest.indices()).forEach(point -> users[point] |= bit);
        }
    }
}
