package org.groundplan.modules.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Thinning;
import org.groundplan.geostat.Correlation;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.layers.GridCells;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.UsualWidth;
import org.groundplan.sampling.variance.PredictionError;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Geometry;

/** What designs are judged on: a correlation, the step between a transect's points, and the cells of the site. */
final class DesignEvaluator {

    static final Parameter<Double> STEP = Parameter.of("step", "Step between points", NumberType.LENGTH)
            .help("A transect counts as measurements this far apart.")
            .advanced()
            .build();
    static final Parameter<Double> CELL = SharedParameters.CELL.toBuilder()
            .help("The variance is worked out at the centres of cells of this size.")
            .advanced()
            .build();
    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees. By default, it is that of the site's transects.")
            .assumedIfStated(AssumptionKeys.SWATH_WIDTH)
            .advanced()
            .build();

    private static final int MOST_POINTS = 2_000_000;
    private static final int MOST_DETERMINANT_CELLS = 1000;

    private final Site site;
    private final Outcome.Builder findings;
    private final Correlation correlation;
    private final Geometry extent;
    private final double step;
    private final double cell;
    private final GridCells cells;
    private final int[] inside;
    private final Locations determinantCentres;

    /** The variance that a design leaves at each cell, and its mean over the site. */
    record VarianceMap(Surface variances, double mpev) {}

    DesignEvaluator(Arguments arguments, Outcome.Builder findings, Progress progress) {
        site = arguments.site();
        this.findings = findings;
        correlation = DesignVariogram.correlation(arguments, findings, progress);
        extent = Layers.extent(site);
        double side = Math.sqrt(extent.getArea());
        step = findings.givenOrProposed(
                arguments, STEP, () -> Numbers.roundStep(Math.min(correlation.shortestReach() / 8, side / 30)));
        cell = findings.givenOrProposed(
                arguments,
                CELL,
                () -> Numbers.significant(
                        Math.max(side / 300, Math.min(side / 60, correlation.shortestReach() / 4)), 1));
        cells = new GridCells(Grid.covering(extent.getEnvelopeInternal(), cell), extent);
        inside = cells.inside();
        if (inside.length == 0) {
            throw CELL.invalid("No cell of this size has its centre on the site. Choose a smaller one.");
        }
        determinantCentres = inside.length <= MOST_DETERMINANT_CELLS
                ? cells.centres().select(inside)
                : new Ground(extent)
                        .centresOf(Grid.covering(
                                extent.getEnvelopeInternal(), side / Math.sqrt(0.9 * MOST_DETERMINANT_CELLS)));
    }

    /** The swath width that is given, or else that of the site's lines, or else a usual one. */
    static double width(Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        return findings.givenOrProposed(arguments, WIDTH, () -> UsualWidth.of(site));
    }

    Correlation correlation() {
        return correlation;
    }

    Geometry extent() {
        return extent;
    }

    double step() {
        return step;
    }

    /** The distinct points of some layers of a site, which may be a later one than the evaluator's own. */
    Locations points(Site from, List<String> layers) {
        List<Polyline> lines = layers.stream()
                .flatMap(layer -> Layers.swaths(from, layer).stream())
                .map(swath -> swath.line().steadied(Math.min(step, swath.width())))
                .toList();
        return with(
                Locations.joined(layers.stream()
                        .map(layer -> Layers.points(from, layer).locations())
                        .toList()),
                lines);
    }

    /**
     * Some points followed by points along some lines, without any that coincide with an earlier one.
     *
     * @throws ParameterException if the step would give too many points
     */
    Locations with(Locations points, List<Polyline> lines) {
        double count =
                points.size() + lines.stream().mapToDouble(Polyline::length).sum() / step;
        if (count > MOST_POINTS) {
            throw STEP.invalid("That makes " + Numbers.count((long) count, "point") + ", and the limit is "
                    + Numbers.readable(MOST_POINTS) + ". Choose a longer step.");
        }
        Stream<Locations> all = Stream.concat(Stream.of(points), lines.stream().map(this::points));
        return Thinning.apart(Locations.joined(all.toList()), 1e-5 * step);
    }

    /**
     * The points along a line, counted from its west end or, if both ends have the same x, from its south end. They are
     * thus the same whichever way the line is driven.
     */
    private Locations points(Polyline line) {
        return (line.start().compareTo(line.end()) > 0 ? line.reversed() : line).pointsEvery(step);
    }

    VarianceMap judge(Locations points, Progress progress) {
        PredictionError error = new PredictionError(correlation, points);
        if (!error.hasExactVariances(cells.centres().size())) {
            findings.warn("With so many points and cells, each part of the map is worked out from the points around it."
                    + " That overstates the MPEV slightly.");
        }
        double[] variances = error.variances(cells.centres(), progress);
        return new VarianceMap(
                cells.surface(variances, Quantity.PLAIN),
                Arrays.stream(inside).mapToDouble(i -> variances[i]).average().orElseThrow());
    }

    /** How many cells the determinant of the errors is taken over: the map's own, or coarser ones. */
    int determinantCells() {
        return determinantCentres.size();
    }

    /** The logarithm of the determinant of the errors that some points leave at those cells. */
    double logErrorDeterminant(Locations points, Progress progress) {
        findings.count("determinantCells", "Cells in the determinant", determinantCentres.size());
        boolean onCentre =
                Thinning.apart(points.concat(determinantCentres), 1e-5 * cell).size()
                        < points.size() + determinantCentres.size();
        if (onCentre && correlation.nugget() < 1e-6) {
            findings.warn(
                    "Some points lie on cells' centres, where they leave no error at all. Those cells dominate the joint uncertainty (the determinant), which then says little. Change the cell size (--cell), or give the variogram a nugget.");
        }
        return logDeterminant(points, determinantCentres, progress);
    }

    /** The logarithm of the determinant of the covariance that some points leave at other places. */
    double logDeterminant(Locations given, Locations places, Progress progress) {
        PredictionError error = new PredictionError(correlation, given);
        if (!error.hasExactDeterminant(places.size())) {
            findings.warn(
                    "With so many points, determinants are worked out part by part. Trust them per point or per cell, but not whole.");
        }
        return error.logDeterminant(places, progress);
    }

    /** A site with the map of some variances on top of its other grids. */
    Site withMap(Site to, VarianceMap varianceMap, List<String> sources) {
        findings.figure("step", "Step between points", step, Quantity.LENGTH).count("cells", "Cells", inside.length);
        return withMap(to, varianceMap.variances, sources);
    }

    Site withMap(Site to, Surface variances, List<String> sources) {
        List<String> all =
                Stream.concat(Stream.of(Layers.BOUNDARY), sources.stream()).toList();
        return to.without(Layers.DESIGN_VARIANCE)
                .with(LayerKey.DESIGN_VARIANCE
                        .layer("Prediction variance", variances, Hue.BLUE)
                        .with(ResultKeys.VARIOGRAM, correlation.variogram())
                        .from(all));
    }

    /** A mean prediction error variance (MPEV) as text of three significant digits. */
    static String brief(double mpev) {
        return Numbers.exact(Numbers.significant(mpev, 3));
    }
}
