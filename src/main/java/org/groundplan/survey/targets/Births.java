package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.groundplan.core.RunningSums;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Where new targets are proposed: half the time anywhere on the site, and else where the counts run high. */
final class Births {
    private final BinnedSurvey bins;
    private final int[] cells;
    private final double[] cumulative;

    /** For each cell of the grid, how many times as often as by the prior it is proposed; zero off the site. */
    private final double[] favour;

    Births(BinnedSurvey bins, Geometry site, double deviation) {
        this.bins = bins;
        Grid grid = bins.grid;
        cells = new CellCover(grid, site).touched();
        double mean = bins.meanDensity();
        double[] weights = Arrays.stream(cells)
                .parallel()
                .mapToDouble(cell -> {
                    double expected =
                            mean * bins.smoothed(grid.centreX(cell), grid.centreY(cell), deviation, i -> bins.areas[i]);
                    double seen = bins.smoothed(grid.centreX(cell), grid.centreY(cell), deviation, i -> bins.counts[i]);
                    return Math.exp(Math.min(5, 1.5 * (seen - expected) / Math.sqrt(expected / 2 + 0.1)));
                })
                .toArray();
        double average = Arrays.stream(weights).average().orElseThrow();
        favour = new double[grid.size()];
        cumulative = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            favour[cells[i]] = (1 + weights[i] / average) / 2;
            cumulative[i] = favour[cells[i]] + (i == 0 ? 0 : cumulative[i - 1]);
        }
    }

    Coordinate draw(SplittableRandom random) {
        int cell = cells[RunningSums.reached(cumulative, random.nextDouble() * cumulative[cells.length - 1])];
        Grid grid = bins.grid;
        return new Coordinate(
                grid.centreX(cell) + grid.cell() * random.nextDouble(-0.5, 0.5),
                grid.centreY(cell) + grid.cell() * random.nextDouble(-0.5, 0.5));
    }

    /** How many times as often as by the prior a target's centre is proposed; zero where none may lie. */
    double favour(Blob blob) {
        OptionalInt cell = bins.grid.indexAt(blob.x(), blob.y());
        return cell.isPresent() ? favour[cell.getAsInt()] : 0;
    }
}
