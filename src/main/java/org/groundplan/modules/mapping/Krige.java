package org.groundplan.modules.mapping;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.Watcher;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.io.survey.DataFile;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.layers.GridCells;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Envelope;

/** Maps anomaly density, or an analyte, by kriging or a simpler method. */
public final class Krige implements Analysis {
    /** A preview interpolates only up to about this many operations. */
    private static final double PREVIEW_EFFORT = 3e9;

    private static final LayerKey<Points> PREDICTIONS = new LayerKey<>("predictions", Points.class);
    private static final Parameter<Path> AT = Parameter.of(
                    "at", "Predict at points instead", Types.inputFile(List.of(SharedParameters.TABLES, GisFiles.KIND)))
            .help("A table of x and y. The result is the layer \"predictions\", and no map.")
            .advanced()
            .build();
    private static final Parameter<Double> CELL = SharedParameters.CELL.toBuilder()
            .advanced()
            .onlyIf(arguments -> !arguments.has(AT))
            .build();

    private static final Parameter<Double> DEPTH = Parameter.of("depth", "Depth to map", NumberType.of(Quantity.LENGTH))
            .help("For samples with depths, the one at which the map is made.")
            .byDefault("0")
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .build();

    @Override
    public String id() {
        return "krige";
    }

    @Override
    public String title() {
        return "Map density";
    }

    @Override
    public String summary() {
        return "Estimates the anomaly density, or an analyte, over the whole site by kriging.";
    }

    @Override
    public String method() {
        return "Each cell is estimated from the data near it by the method in the settings; kriging weighs them by"
                + " the variogram (Flagg 2016, 3.3.3). For a survey, the data are densities in overlapping circular"
                + " windows, and the variance is that of predicting a window's density. With fully covered ground or counts by segment,"
                + " each window is trusted by the ground that it saw, and the variance includes the error of its count."
                + " Errors hold for each cell by"
                + " itself, and take the variogram as known.";
    }

    @Override
    public String method(boolean ofSoil) {
        return ofSoil
                ? "Each cell is estimated from the samples near it by the method in the settings; kriging weighs them by the variogram. Errors hold for each cell by itself, and take the variogram as known."
                : method();
    }

    @Override
    public String example() {
        return "range.gplan --window 800 --neighbours all";
    }

    @Override
    public Place place() {
        return Place.MAP_DENSITY;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY_OR_SAMPLES);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.FLAGG);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return Stream.concat(
                        Stream.of(arguments.has(AT) ? PREDICTIONS : LayerKey.ESTIMATE),
                        MapInput.usesSamples(arguments) ? Stream.<LayerKey<?>>empty() : Stream.of(LayerKey.WINDOWS))
                .toList();
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The variogram is charted here, if the method has one.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> first = List.of(
                MapInput.WINDOW,
                MapInput.VALUE,
                MapInput.VERTICAL,
                DEPTH,
                InterpolationSettings.VARIOGRAM,
                MapProducts.THRESHOLDS,
                MapProducts.PERCENTILE,
                MapProducts.CONFIDENCE);
        return Stream.of(
                        first,
                        InterpolationSettings.parameters(),
                        List.<Parameter<?>>of(CELL, MapInput.REACH, SurveyParameters.GROUND, AT))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return run(site, arguments, Double.POSITIVE_INFINITY, progress);
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(run(site, arguments, PREVIEW_EFFORT, progress));
    }

    private static Outcome run(Site site, Arguments arguments, double mostEffort, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.of(site, arguments, findings, progress);
        MapProducts products = new MapProducts(data, arguments, findings, progress);
        Watcher.offer(progress, () -> findings.build(site, "Interpolating…"));
        if (DEPTH.appliesTo(arguments) && !arguments.has(DEPTH)) {
            findings.warn("The samples have depths. The estimates are for the surface (--depth).");
        }
        UnaryOperator<Locations> atDepth = places -> atDepth(places, data, arguments);
        if (arguments.has(AT)) {
            Locations places = DataFile.places(arguments.get(AT), site, progress, findings::warn);
            findings.count("cells", "Points", places.size());
            List<Column> columns = products.at(atDepth.apply(places), progress).stream()
                    .map(MapProducts.Product::values)
                    .toList();
            Layer layer = PREDICTIONS
                    .layer("Predictions", new Points(places, new Table(places.size(), columns)), Hue.GREEN)
                    .qualified(data.name())
                    .described(products.metadata());
            return findings.build(
                    data.addTo(site).with(layer.colouredBy(Layers.ESTIMATE).from(data.sources())),
                    "Estimated the " + data.name() + " at " + Numbers.count(places.size(), "point") + " from "
                            + data.count() + ".");
        }
        Envelope extent = Layers.extent(site).getEnvelopeInternal();
        double cell = findings.givenOrProposed(arguments, CELL, () -> data.proposeCell(extent));
        findings.figure("cell", "Cell size", cell, Quantity.LENGTH);
        Grid grid = Grid.covering(extent, cell);
        double neighbours = Math.min(
                data.observations().size(),
                InterpolationSettings.neighbourhood(arguments).count());
        if (neighbours * neighbours * (neighbours / 3 + 10.0 * grid.size()) > mostEffort) {
            return findings.build(
                    site,
                    "The map of " + data.count() + " on " + Numbers.count(grid.size(), "cell")
                            + " is too large to preview.");
        }
        GridCells cells = new GridCells(grid, SurveyParameters.ground(site, arguments.get(SurveyParameters.GROUND)));
        String depth =
                DEPTH.appliesTo(arguments) ? Quantity.LENGTH.format(arguments.get(DEPTH), site.unit()) + " deep" : "";
        return map(site, data, cells, depth, () -> products.at(atDepth.apply(cells.centres()), progress), findings);
    }

    /**
     * The places with the depth to map, stretched as the observations are. Samples that all lie at one depth are mapped
     * at that depth.
     */
    private static Locations atDepth(Locations places, MapInput data, Arguments arguments) {
        Locations known = data.observations().locations();
        if (!known.hasDepth()) {
            return places;
        }
        double depth = arguments.get(DEPTH);
        return DEPTH.appliesTo(arguments)
                ? MapInput.stretched(places.withDepths(i -> depth), arguments)
                : places.withDepths(i -> known.depth(0));
    }

    private static Outcome map(
            Site site,
            MapInput data,
            GridCells cells,
            String depth,
            Supplier<List<MapProducts.Product>> products,
            Outcome.Builder findings) {
        int[] inside = cells.inside();
        if (inside.length == 0) {
            throw CELL.invalid("No cell of this size has its centre on the site. Choose a smaller one.");
        }
        findings.count("cells", "Cells", inside.length);
        List<MapProducts.Product> maps = products.get();
        data.windows()
                .ifPresent(windows ->
                        warnOfUnsurveyedGround(windows, cells.centres().select(inside), findings));
        List<Layer> layers = maps.stream()
                .map(map -> map.layer(cells).qualified(depth).from(data.sources()))
                .map(layer -> LayerKey.ESTIMATE.name().equals(layer.name()) ? layer : layer.hidden())
                .toList();
        Site mapped = LayerGroups.replacing(
                data.addTo(site).hiding(Layers.ANOMALIES).hiding(Layers.COUNTS), LayerKey.ESTIMATE, layers);
        Column estimate = maps.get(0).values();
        DoubleSummaryStatistics range = Arrays.stream(inside)
                .mapToDouble(estimate::number)
                .filter(Double::isFinite)
                .summaryStatistics();
        String what =
                estimate.quantity() == Quantity.FRACTION ? estimate.label().toLowerCase(Locale.ROOT) : data.name();
        return findings.build(
                mapped,
                "Mapped from " + data.count() + ", the " + what + " runs from "
                        + estimate.quantity().number(range.getMin()) + " to "
                        + layers.get(0).format(range.getMax(), estimate.quantity(), site.unit()) + ", with a mean of "
                        + estimate.quantity().number(range.getAverage()) + ".");
    }

    /**
     * Warns of cells that are far from every window. Kriging still gives a number there, which could be taken for
     * knowledge.
     */
    private static void warnOfUnsurveyedGround(SurveyWindows windows, Locations cells, Outcome.Builder findings) {
        long far = Arrays.stream(new PointIndex(windows.windows().centres()).gaps(cells))
                .filter(gap -> gap > windows.diameter())
                .count();
        if (far > 0) {
            findings.warn(
                    Numbers.percent(far / (double) cells.size()) + " of the site is more than a window's diameter from"
                            + " all surveyed ground. The map there is a guess, and would not show a target area.");
        }
    }
}
