package org.groundplan.geostat;

import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;

/**
 * The mean of the neighbours, weighted by distance to the power of minus {@code power} (Shepard 1968). It is exact at the data,
 * stays within their range, and has no variance. With one neighbour it is the nearest-neighbour map.
 */
public record InverseDistance(double power, Neighbourhood neighbourhood) implements Interpolator {
    @Override
    public Predictions predict(Observations data, Locations targets, Progress progress) {
        Predictions results = new Predictions(targets.size(), 0);
        new NeighbourSearch(data.locations(), neighbourhood)
                .forEachCluster(targets, "Interpolating", progress, (cluster, neighbours) -> {
                    for (int t = 0; t < cluster.length; t++) {
                        results.estimates[cluster[t]] = mean(data, neighbours[t], targets, cluster[t]);
                    }
                });
        return results;
    }

    private double mean(Observations data, int[] neighbours, Locations targets, int target) {
        Locations places = data.locations();
        double weights = 0;
        double sum = 0;
        for (int i : neighbours) {
            double dx = places.x(i) - targets.x(target);
            double dy = places.y(i) - targets.y(target);
            double dz = places.depth(i) - targets.depth(target);
            double weight = Math.pow(dx * dx + dy * dy + dz * dz, -power / 2);
            if (Double.isInfinite(weight) || neighbours.length == 1) {
                return data.value(i);
            }
            weights += weight;
            sum += weight * data.value(i);
        }
        return sum / weights;
    }
}
