package org.groundplan.survey.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.Predictions;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.groundplan.survey.targets.Assumptions;
import org.groundplan.survey.targets.TargetFinder;
import org.groundplan.survey.targets.TargetMap;
import org.locationtech.jts.geom.Geometry;

/** A way to mark ground from a survey. It never sees the truth. Densities are in a square unit. */
public sealed interface Analyst {
    List<Region> mark(Survey survey, long seed, Progress progress);

    /**
     * The analysis of Flagg (2016, 4.4), after VSP: windows, the best of four variograms on 36 lags, and ordinary kriging from at
     * most 50 windows within two diameters and 8 an octant.
     *
     * @param threshold if present, a cell is marked where its estimate is above it; otherwise where that is above the
     *     background by 1.645 kriging standard deviations
     */
    record Kriged(double window, double background, Optional<Double> threshold, double leastArea) implements Analyst {
        @Override
        public List<Region> mark(Survey survey, long seed, Progress progress) {
            // In anomalies a window's square, so that the values are of a handy size in any unit.
            double scale = window * window;
            double step = window / WindowDensities.STEPS_IN_A_WINDOW;
            Observations densities = new WindowDensities(survey, window, progress).observations(scale);
            Variogram variogram = VariogramFit.ranked(EmpiricalVariogram.of(densities, step, 36, progress))
                    .get(0)
                    .variogram();
            Geometry site = survey.site().shape();
            Grid grid = Grid.covering(site.getEnvelopeInternal(), step);
            int[] cells = new CellCover(grid, site).touched();
            Predictions kriged = Kriging.ordinary(
                            variogram,
                            Neighbourhood.nearest(50).within(2 * window).perOctant(8))
                    .predict(densities, grid.centres(cells), progress);
            double score = threshold.isPresent() ? 0 : 1.645;
            double[] bounds = IntStream.range(0, cells.length)
                    .mapToDouble(i -> (kriged.estimate(i) - score * Math.sqrt(kriged.variance(i))) / scale)
                    .toArray();
            return new Delineation(Raster.scattered(grid, cells, bounds), site)
                    .regions(threshold.orElse(background), leastArea, progress);
        }
    }

    /** The target finder, asked to capture a share of the items. */
    record Finder(Assumptions assumptions, double capture, double leastArea) implements Analyst {
        @Override
        public List<Region> mark(Survey survey, long seed, Progress progress) {
            Geometry site = survey.site().shape();
            TargetMap map = new TargetMap(
                    TargetFinder.find(survey, site, assumptions, seed, progress), site, assumptions.size());
            return map.hasEvidence()
                    ? new Delineation(map.density(), site)
                            .regions(map.levelFor(map.areaFor(capture)), leastArea, progress)
                    : List.of();
        }
    }
}
