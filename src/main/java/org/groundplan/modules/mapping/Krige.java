package org.groundplan.modules.mapping;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.OrdinaryKriging;
import org.groundplan.geostat.Variogram;
import org.groundplan.modules.CommonParameters;
import org.groundplan.modules.MapCells;
import org.groundplan.modules.MappedData;
import org.groundplan.modules.Variography;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Maps anomaly density, or an analyte, by kriging. */
public final class Krige implements Analysis {
    /** A preview kriges only up to about this many operations. */
    private static final double PREVIEW_EFFORT = 3e9;

    private static final Parameter<Neighbourhood> NEIGHBOURS = Parameter.of(
                    "neighbours",
                    "Neighbours",
                    Types.of("N|all", new Editor.Text(), Krige::parseNeighbours, Krige::formatNeighbours))
            .help("How many of the nearest points each cell is estimated from, or \"all\".")
            .byDefault("50")
            .advanced()
            .build();
    private static final Parameter<Path> AT = Parameter.of(
                    "at", "Predict at points instead", Types.inputFile(List.of(CommonParameters.TABLES)))
            .help("A table of x and y. The result is the layer \"predictions\", and no map.")
            .advanced()
            .build();
    private static final Parameter<Double> CELL = CommonParameters.CELL.toBuilder()
            .advanced()
            .onlyIf(arguments -> !arguments.has(AT))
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
    public List<Parameter<?>> parameters() {
        return List.of(
                MappedData.WINDOW,
                MappedData.VALUE,
                Variography.VARIOGRAM,
                CELL,
                NEIGHBOURS,
                Variography.LAG,
                Variography.LAGS,
                MappedData.REACH,
                AT);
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
        MappedData data = MappedData.of(site, arguments, findings, progress);
        Variogram variogram =
                Variography.of(data, arguments, findings, progress).variogram();
        OrdinaryKriging kriging = new OrdinaryKriging(data.observations(), variogram, arguments.get(NEIGHBOURS));
        KrigedLayers layers = new KrigedLayers(data, kriging, findings, progress);
        if (arguments.has(AT)) {
            return layers.atPoints(site, arguments.get(AT));
        }
        Geometry extent = Layers.extent(site);
        double cell = findings.givenOrProposed(arguments, CELL, () -> data.proposeCell(extent.getEnvelopeInternal()));
        findings.figure("cell", "Cell size", cell, Quantity.LENGTH);
        Grid grid = Grid.covering(extent.getEnvelopeInternal(), cell);
        if (kriging.effort(grid.size()) > mostEffort) {
            return findings.build(
                    site,
                    "The map of " + data.count() + " on " + Numbers.count(grid.size(), "cell")
                            + " is too large to preview.");
        }
        return layers.onCells(site, new MapCells(extent, cell));
    }

    private static Neighbourhood parseNeighbours(String text) {
        if (text.strip().equalsIgnoreCase("all")) {
            return Neighbourhood.ALL;
        }
        if (!text.strip().matches("[1-9]\\d{0,8}")) {
            throw new InputException("Write a whole number from 1, or \"all\".");
        }
        return Neighbourhood.nearest(Integer.parseInt(text.strip()));
    }

    private static String formatNeighbours(Neighbourhood neighbourhood) {
        return neighbourhood.equals(Neighbourhood.ALL) ? "all" : String.valueOf(neighbourhood.count());
    }
}
