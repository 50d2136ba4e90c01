package org.groundplan.geostat.simulation;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;

/**
 * Points in straight rows of equal length. Point k of a row lies k steps from that row's start. The rows may be those of a grid in
 * layers, or of a vertical section.
 *
 * @param starts with any depths stretched as those of the samples are
 */
@Internal
public record Cells(Locations starts, double stepX, double stepY, int length) {
    /** The centres of a grid's cells at each of some depths, x fastest from the south-west, and the first depth first. */
    public static Cells of(Grid grid, List<Double> depths) {
        Locations west = grid.centres(
                IntStream.range(0, grid.rows()).map(row -> row * grid.columns()).toArray());
        Locations starts =
                Locations.joined(Collections.nCopies(depths.size(), west)).withDepths(i -> depths.get(i / grid.rows()));
        return new Cells(starts, grid.cell(), 0, grid.columns());
    }

    public int size() {
        return starts.size() * length;
    }
}
