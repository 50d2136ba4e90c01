package org.groundplan.modules.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.vector.Features;
import org.groundplan.io.vector.LayerRequest;
import org.groundplan.modules.common.areas.CornerTable;
import org.groundplan.modules.common.areas.PolygonFile;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Reads the boundary, or no-go areas, from a file. */
public final class ImportAreas implements LiveAnalysis {
    private static final Parameter<Path> FILE = Parameter.of("file", "File of polygons", AreaFile.TYPE)
            .help(
                    "It is projected to the site's coordinate system. An empty site on a local grid takes the file's system.")
            .required()
            .positional()
            .build();
    private static final Parameter<Boolean> NO_GO = Parameter.of("no-go", "These are no-go areas", Types.FLAG)
            .help("Ground that belongs to the site, but that nobody is sent onto.")
            .build();
    private static final Parameter<Boolean> NUISANCE = Parameter.of(
                    "nuisance", "These are nuisance areas (roads, farms)", Types.FLAG)
            .help("Ground whose anomalies have a known, harmless cause. Analyses leave it out, unless you ask for it.")
            .onlyIf(arguments -> !arguments.isOn(NO_GO))
            .build();
    private static final Parameter<Double> LINE_WIDTH = Parameter.of("line-width", "Width of lines", NumberType.LENGTH)
            .help("Reads the file's lines, such as roads, as strips of this width.")
            .advanced()
            .build();
    private static final Parameter<Boolean> REPLACE = Parameter.of("replace", "Replace the present areas", Types.FLAG)
            .help("Otherwise they are added.")
            .build();
    private static final Parameter<String> CRS = Parameter.of(
                    "crs", "Coordinate system of the file", SharedParameters.SYSTEM)
            .help("Needed only if the file does not say, or says it wrongly.")
            .advanced()
            .build();

    @Override
    public String id() {
        return "boundary";
    }

    @Override
    public String title() {
        return "Import areas";
    }

    @Override
    public String summary() {
        return "Reads the site's boundary, or its no-go or nuisance areas, from a file.";
    }

    @Override
    public String example() {
        return "range.gplan wetlands.shp --no-go";
    }

    @Override
    public Place place() {
        return Place.DRAW_SITE;
    }

    @Override
    public Effect effect() {
        return Effect.DATA;
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> own = List.of(
                FILE,
                NO_GO,
                NUISANCE,
                REPLACE,
                LINE_WIDTH,
                CRS,
                SharedParameters.LAYER_IN_FILE,
                PolygonFile.DRAWING_UNIT);
        return Stream.concat(own.stream(), CornerTable.parameters(FILE).stream())
                .toList();
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(AreaFile.preview(
                arguments.get(FILE),
                request(arguments).dimension(),
                arguments,
                placement(site, arguments),
                () -> run(site, arguments, progress)));
    }

    @Override
    public Outcome run(Site given, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Path file = arguments.get(FILE);
        progress.advance("Reading " + InputFiles.name(file), Double.NaN);
        LayerRequest request = request(arguments);
        Plausibility checks = new Plausibility(findings);
        PolygonFile.Content content = arguments.has(LINE_WIDTH)
                ? new PolygonFile.Content(GisFiles.read(file, request), Optional.empty())
                : PolygonFile.read(file, request, arguments, placement(given, arguments), checks, findings);
        Features features = content.features();
        Optional<Crs> source = arguments
                .find(CRS)
                .map(text -> SharedParameters.system(text, given))
                .or(features::crs);
        Site site = given;
        if (source.isEmpty()) {
            findings.warn(
                    InputFiles.name(file) + " does not say its coordinate system, so it was taken to be the site's: "
                            + site.system().label() + ", in " + site.unit().label() + ".");
        } else if (site.isUnplaced()) {
            site = AreaFile.adopt(site, AreaFile.planeSystem(source.get(), features.envelope(), findings), findings);
            if (site.unit().isMetric() != given.unit().isMetric()) {
                findings.warn("The site is now in " + site.unit().label() + ", like its coordinate system.");
            }
        }
        String layer =
                arguments.isOn(NO_GO) ? Layers.NO_GO : arguments.isOn(NUISANCE) ? Layers.NUISANCE : Layers.BOUNDARY;
        List<NamedShape> earlier = arguments.isOn(REPLACE) ? List.of() : NamedShape.of(site, layer);
        Crs system = source.orElse(Crs.of(site));
        PolygonFile.checkDegrees(system, features.envelope());
        Features placed = widened(
                PolygonFile.placed(PolygonFile.declaredAs(content, system, arguments), site, checks), arguments);
        if (!layer.equals(Layers.BOUNDARY)
                && Layers.hasBoundary(site)
                && !placed.envelope().intersects(Layers.extent(site).getEnvelopeInternal())) {
            throw new InputException(
                    InputFiles.name(file) + " lies off the site. Check its coordinate system (--crs).");
        }
        List<NamedShape> shapes = AreaFile.addTo(earlier, placed, layer, site.unit(), checks, findings);
        AreaDoubts doubts = new AreaDoubts(shapes.subList(earlier.size(), shapes.size()), site.unit());
        if (!arguments.has(LINE_WIDTH)) {
            doubts.record(AreaFile.doubts(doubts, file, features, system, arguments), checks);
        }
        if (!arguments.has(LINE_WIDTH) && layer.equals(Layers.BOUNDARY)) {
            doubts.record(doubts.aboutBoundary(earlier), checks);
        }
        checks.show();
        Site changed = NamedShape.store(site, layer, shapes, findings);
        String read = "Read "
                + Numbers.count(
                        shapes.size() - earlier.size(), layer.equals(Layers.BOUNDARY) ? "area" : layer + " area");
        return findings.build(
                changed, read + " from " + InputFiles.name(file) + ". " + NamedShape.describeBoundary(changed));
    }

    private static Placement placement(Site site, Arguments arguments) {
        return new Placement(site, arguments.find(CRS).map(text -> SharedParameters.system(text, site)));
    }

    private static LayerRequest request(Arguments arguments) {
        return LayerRequest.of(arguments.has(LINE_WIDTH) ? 1 : 2, arguments.find(SharedParameters.LAYER_IN_FILE))
                .withSystemGiven(arguments.has(CRS));
    }

    private static Features widened(Features features, Arguments arguments) {
        double half = arguments.find(LINE_WIDTH).orElse(0.0) / 2;
        List<Geometry> shapes = features.shapes().stream()
                .map(shape -> shape.getDimension() == 1 ? shape.buffer(half) : shape)
                .toList();
        return new Features(shapes, features.attributes(), features.crs(), features.notes());
    }
}
