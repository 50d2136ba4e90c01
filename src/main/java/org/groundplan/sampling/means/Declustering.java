package org.groundplan.sampling.means;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Weighs each sample by the ground that is nearer to it than to any other: its polygon of influence (Isaaks and Srivastava 1989,
 * chapter 10). The polygons are measured on a fine grid. Samples at one place, such as down a borehole, share theirs.
 */
@Internal
public final class Declustering {
    private static final int LEAST_CELLS = 20_000;
    private static final int CELLS_A_SAMPLE = 60;

    private Declustering() {}

    /** The samples' weights, which add up to 1. The ground must have an area. */
    public static double[] weights(Locations samples, Geometry ground) {
        Map<Coordinate, List<Integer>> byPlace = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> new Coordinate(samples.x(i), samples.y(i)), LinkedHashMap::new, Collectors.toList()));
        PointIndex index = new PointIndex(Locations.ofCoordinates(byPlace.keySet()));
        double cells = Math.max(LEAST_CELLS, CELLS_A_SAMPLE * byPlace.size());
        // A strip that runs across its box would otherwise need a grid of very many empty cells.
        Envelope box = ground.getEnvelopeInternal();
        Grid grid = Grid.covering(box, Math.sqrt(Math.max(ground.getArea(), box.getArea() / 20) / cells));
        CellCover cover = new CellCover(grid, ground);
        double[] shares = new double[byPlace.size()];
        for (int cell : cover.touched()) {
            shares[index.nearest(grid.centreX(cell), grid.centreY(cell), 0, 1)[0]] += cover.share(cell);
        }
        double total = Arrays.stream(shares).sum();
        double[] weights = new double[samples.size()];
        int place = 0;
        for (List<Integer> together : byPlace.values()) {
            double each = shares[place++] / total / together.size();
            together.forEach(sample -> weights[sample] = each);
        }
        return weights;
    }
}
