package org.groundplan.geostat;

import java.util.Arrays;
import java.util.function.Consumer;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds the neighbours of targets, a cluster of nearby targets at a time. One search of the tree gives the candidates of the
 * whole cluster. Of two points equally far away, the earlier is nearer.
 */
final class NeighbourSearch {
    private static final int CLUSTER_SIZE = 25;

    /** The size of a cluster where targets lie far denser than the data, so that more of them share their neighbours. */
    private static final int DENSE_CLUSTER_SIZE = 46;

    private static final int TILES_IN_A_BLOCK = 8;

    private final Locations points;
    private final PointIndex index;
    private final Neighbourhood rule;
    private final int count;

    /** Works on one cluster: its targets' indices, and for each its neighbours in rising order. */
    @FunctionalInterface
    interface ClusterTask {
        void run(int[] targets, int[][] neighbours);
    }

    NeighbourSearch(Locations points, Neighbourhood rule) {
        this.points = points;
        this.rule = rule;
        index = new PointIndex(points);
        count = Math.min(rule.count(), points.size());
    }

    /** Does some work on every cluster of the targets, on all cores, with a list of neighbours for each target. */
    void forEachCluster(Locations targets, String task, Progress progress, ClusterTask work) {
        forEach(targets, task, progress, cluster -> {
            int[][] neighbours = new int[cluster.targets.length][];
            Arrays.setAll(neighbours, cluster::neighbours);
            work.run(cluster.targets, neighbours);
        });
    }

    /** Does some work on every cluster of the targets, on all cores. */
    void forEach(Locations targets, String task, Progress progress, Consumer<Cluster> work) {
        boolean dense = targets.size() * points.envelope().getArea()
                > 8.0 * points.size() * targets.envelope().getArea();
        TargetTiles tiles = new TargetTiles(targets, dense ? DENSE_CLUSTER_SIZE : CLUSTER_SIZE);
        Parallel.forBlocks(tiles.count(), TILES_IN_A_BLOCK, task, progress, (from, to) -> {
            for (int tile = from; tile < to; tile++) {
                for (int[] group : tiles.groups(tile)) {
                    work.accept(cluster(group, targets.select(group)));
                }
            }
        });
    }

    private Cluster cluster(int[] targets, Locations places) {
        Coordinate centre = places.envelope().centre();
        double depth = places.depth(0);
        double spread = farthest(places, centre, depth);
        boolean byOctant = rule.octantLimit() < count;
        double radius = rule.radius() + spread;
        if (!byOctant || radius == Double.POSITIVE_INFINITY) {
            int[] nearest = index.nearest(
                    centre.x, centre.y, depth, byOctant ? count * OctantSearch.CANDIDATES_PER_NEIGHBOUR : count);
            radius = Math.min(radius, farthest(points.select(nearest), centre, depth) + 2 * spread);
        }
        int[] candidates = index.within(centre.x, centre.y, radius * (1 + 1e-9));
        Arrays.sort(candidates);
        Locations near = points.select(candidates);
        long[] users = byOctant
                ? new OctantSearch(near, centre, rule, points.hasDepth() || places.hasDepth()).users(places)
                : new NearestSearch(near, count, rule.radius()).users(places, radius - 2 * spread);
        return new Cluster(targets, candidates, users);
    }

    private static double farthest(Locations places, Coordinate centre, double depth) {
        double most = 0;
        for (double squared : places.squaredDistances(centre.x, centre.y, depth)) {
            most = Math.max(most, squared);
        }
        return Math.sqrt(most);
    }
}
