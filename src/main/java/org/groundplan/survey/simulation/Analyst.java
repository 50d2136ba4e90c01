package org.groundplan.survey.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Model;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.Predictions;
import org.groundplan.geostat.RepeatingKriging;
import org.groundplan.geostat.Structure;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.groundplan.survey.targets.Assumptions;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.TargetFinder;
import org.groundplan.survey.targets.TargetMap;
import org.locationtech.jts.geom.Geometry;

/** A way to mark ground from a survey. It never sees the truth. Densities are per square unit. */
public sealed interface Analyst {
    List<Region> mark(Survey survey, long seed, Progress progress);

    /** The regions that each analyst marks, in the analysts' order. Finders with equal assumptions share one search. */
    static List<List<Region>> markEach(List<Analyst> analysts, Survey survey, long seed, Progress progress) {
        Map<Assumptions, TargetMap> maps = new HashMap<>();
        return analysts.stream()
                .map(analyst -> analyst instanceof Finder finder
                        ? finder.regions(
                                maps.computeIfAbsent(finder.assumptions, same -> finder.search(survey, seed, progress)),
                                progress)
                        : analyst.mark(survey, seed, progress))
                .toList();
    }

    /**
     * The analysis of Flagg (2016, 4.4), after VSP: windows, the best of four variograms on 36 lags, and ordinary kriging from at
     * most 50 windows within two diameters and 8 an octant.
     *
     * @param threshold if present, a cell is marked where its estimate is above it; otherwise where that is above the
     *     background by 1.645 kriging standard deviations
     * @param longGaussian whether a Gaussian model's range is √3 times the fitted one, as it was in Flagg's study: he fitted
     *     exp(−(3h/a)²), and later versions of GSLIB read that a as the range of exp(−3h²/a²)
     */
    record Kriged(double window, double background, Optional<Double> threshold, double leastArea, boolean longGaussian)
            implements Analyst {
        /** An analysis that uses the variogram as it is fitted. */
        public Kriged(double window, double background, Optional<Double> threshold, double leastArea) {
            this(window, background, threshold, leastArea, false);
        }

        private Variogram used(VariogramFit fit) {
            if (!longGaussian || fit.model() != Model.GAUSSIAN) {
                return fit.variogram();
            }
            Structure fitted = fit.variogram().structures().get(0);
            return new Variogram(
                    fit.variogram().nugget(),
                    List.of(fitted.resized(fitted.amplitude(), Math.sqrt(3) * fitted.reach())));
        }

        @Override
        public List<Region> mark(Survey survey, long seed, Progress progress) {
            // Densities are scaled to anomalies per squared window diameter, which is a handy size in any unit.
            double scale = window * window;
            double step = window / WindowDensities.STEPS_IN_A_WINDOW;
            Observations densities = new WindowDensities(survey, window, progress).observations(scale);
            Variogram variogram = used(VariogramFit.ranked(EmpiricalVariogram.of(densities, step, 36, progress))
                    .get(0));
            Geometry site = survey.site().shape();
            Grid grid = Grid.covering(site.getEnvelopeInternal(), step);
            int[] cells = new CellCover(grid, site).touched();
            Predictions kriged = new RepeatingKriging(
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

    /**
     * The target finder, asked to capture a share of the items.
     *
     * @param budget if present, the square units to mark instead
     */
    record Finder(Assumptions assumptions, double capture, Optional<Double> budget, double leastArea)
            implements Analyst {
        /** A finder with no budget. */
        public Finder(Assumptions assumptions, double capture, double leastArea) {
            this(assumptions, capture, Optional.empty(), leastArea);
        }

        @Override
        public List<Region> mark(Survey survey, long seed, Progress progress) {
            return regions(search(survey, seed, progress), progress);
        }

        private TargetMap search(Survey survey, long seed, Progress progress) {
            Geometry site = survey.site().shape();
            return FinishedSearch.of(survey, List.of(), site, assumptions, TargetFinder.Effort.FULL, seed, progress)
                    .orSmaller(assumptions, seed, progress)
                    .map();
        }

        private List<Region> regions(TargetMap map, Progress progress) {
            return map.regions(capture, budget, leastArea, progress);
        }
    }
}
