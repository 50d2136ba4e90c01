package org.groundplan.modules.load;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.raster.GridFile;
import org.groundplan.io.raster.RasterRequest;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Variable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Loads a grid of values made elsewhere, to look at or to delineate. */
public final class ImportGrid implements LiveAnalysis {
    private static final LayerKey<Surface> LAYER = new LayerKey<>("grid", Surface.class);

    /** A grid with values for a smaller share of the site is doubted. */
    private static final double LEAST_COVER = 0.5;

    /** That share is measured at the points of a lattice, with so many steps along the site's diagonal. */
    private static final int PROBES_ACROSS = 300;

    private static final Parameter<Path> FILE = Parameter.of(
                    "file", "Grid file", Types.inputFile(List.of(GridFile.KIND)))
            .help("A GeoTIFF of one band, an ESRI ASCII grid (.asc) or a GeoEAS grid.")
            .required()
            .positional()
            .build();
    private static final Parameter<Boolean> ESTIMATE = Parameter.of(
                    "estimate", "Use it as the map to delineate", Types.FLAG)
            .help("It then takes the place of the kriged map; otherwise it is only shown.")
            .build();
    private static final Parameter<Boolean> DENSITY = Parameter.of(
                    "density", "Its values are anomaly densities", Types.FLAG)
            .help("Per acre on a site in feet, per hectare on one in metres.")
            .build();
    private static final Parameter<String> VALUE = Parameter.of("value", "Column", Types.TEXT)
            .help("Of a GeoEAS grid. By default, it is the first.")
            .advanced()
            .build();
    private static final Parameter<Double> NO_DATA = Parameter.of(
                    "nodata",
                    "Number that stands for no value",
                    Types.of("NUMBER", new Editor.Text(), Numbers::parse, Numbers::exact))
            .help("As the file stores it. Only if the file does not declare it.")
            .repeated()
            .advanced()
            .build();
    private static final Parameter<String> CRS = ImportParameters.CRS.toBuilder()
            .label("Coordinate system of the file")
            .advanced()
            .build();

    @Override
    public String id() {
        return "grid";
    }

    @Override
    public String title() {
        return "Load grid";
    }

    @Override
    public String summary() {
        return "Loads a grid of values made elsewhere, to look at or to delineate.";
    }

    @Override
    public String example() {
        return "range.gplan density.tif --estimate --density";
    }

    @Override
    public Place place() {
        return Place.LOAD_SURVEY;
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(arguments.isOn(ESTIMATE) ? LayerKey.ESTIMATE : LAYER);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, ESTIMATE, DENSITY, VALUE, NO_DATA, CRS);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        String name = InputFiles.name(arguments.get(FILE));
        progress.advance("Reading " + name, Double.NaN);
        Optional<Crs> given = arguments.find(CRS).map(text -> SharedParameters.system(text, site));
        Plausibility checks = new Plausibility(findings);
        RasterRequest request = new RasterRequest(given, Optional.of(Crs.of(site)), checks::doubt, progress);
        GridFile file = GridFile.read(arguments.get(FILE), arguments.find(VALUE), arguments.all(NO_DATA), request);
        if (file.crs().isEmpty() && !site.system().isLocal()) {
            findings.warn(name + " does not say its coordinate system in a form that can be read, so it was taken to be"
                    + " the site's. If it is not, give it (--crs).");
        }
        progress.advance("Placing " + name, Double.NaN);
        Raster raster = onSite(file, file.crs().orElse(Crs.of(site)), site, checks, findings);
        DoubleSummaryStatistics values = raster.knownValues().summaryStatistics();
        if (values.getCount() == 0) {
            throw new InputException(name + " holds no value.");
        }
        if (Layers.hasBoundary(site)) {
            checkCover(raster, Layers.extent(site), name, checks);
        }
        if (arguments.isOn(DENSITY) && values.getMin() < 0) {
            checks.doubt(name + " has densities below zero, down to " + Numbers.readable(values.getMin())
                    + ". If some number stands for no value, say so (--nodata).");
        }
        checks.show();
        Surface surface = new Surface(raster, arguments.isOn(DENSITY) ? Quantity.DENSITY : Quantity.PLAIN);
        LayerKey<Surface> key = arguments.isOn(ESTIMATE) ? LayerKey.ESTIMATE : LAYER;
        Layer layer = key.layer(name, surface, Hue.BLUE)
                .with(ResultKeys.METHOD, MappingMethod.IMPORTED)
                .with(ResultKeys.FILE, arguments.get(FILE).toString());
        Layer described = arguments.isOn(DENSITY) ? layer.with(ResultKeys.VARIABLE, Variable.ANOMALY_DENSITY) : layer;
        return findings.count("cells", "Cells", values.getCount())
                .figure("cell", "Cell size", raster.grid().cell(), Quantity.LENGTH)
                .build(
                        LayerGroups.replacing(site, key, List.of(described)),
                        "Read " + Numbers.count(values.getCount(), "cell") + ", from "
                                + Numbers.readable(values.getMin()) + " to " + Numbers.readable(values.getMax()) + ".");
    }

    private static Raster onSite(GridFile file, Crs source, Site site, Plausibility checks, Outcome.Builder findings) {
        Crs target = Crs.of(site);
        Transform forward = Transform.between(source, target, file.extent());
        forward.passNote(findings::warn);
        Raster placed = file.cellForCell(forward).orElseGet(() -> {
            findings.warn(
                    "The grid was resampled to square cells in the site's system, each with the value under its centre.");
            return file.resampled(forward, area -> Transform.between(target, source, area));
        });
        checks.coordinateSystem(forward, site, placed.grid().envelope());
        return placed;
    }

    /** Refuses a grid that misses the site, and warns of one that leaves most of it with no value. */
    private static void checkCover(Raster raster, Geometry ground, String name, Plausibility checks) {
        Envelope box = ground.getEnvelopeInternal();
        if (!raster.grid().envelope().intersects(box)) {
            throw new InputException(name + " lies off the site. Check its coordinate system (--crs).");
        }
        Grid probes = Grid.covering(box, box.getDiameter() / PROBES_ACROSS);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(ground);
        double covered = IntStream.range(0, probes.size())
                .mapToObj(probe -> new Coordinate(probes.centreX(probe), probes.centreY(probe)))
                .filter(place -> locator.locate(place) != Location.EXTERIOR)
                .mapToDouble(place -> Double.isNaN(raster.valueAt(place.x, place.y)) ? 0 : 1)
                .average()
                .orElse(1);
        String check = "Share of the site";
        String found = Math.round(100 * covered) + "%";
        if (covered < LEAST_COVER) {
            String share = covered < 0.01 ? "under 1%" : "only about " + found;
            checks.doubt(
                    check,
                    found,
                    name + " has values for " + share
                            + " of the site. If it should cover more, check its coordinate system and unit (--crs).");
        } else {
            checks.pass(check, found);
        }
    }
}
