package org.groundplan.modules.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.table.LengthUnits;
import org.groundplan.io.vector.Features;
import org.groundplan.io.vector.LayerRequest;
import org.groundplan.io.vector.StatedSystem;
import org.groundplan.modules.common.areas.CornerTable;
import org.groundplan.modules.common.areas.PolygonFile;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.CoordinateSystem;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;

/** Starts a site, with a coordinate system, a unit and perhaps a boundary. */
public final class NewSite implements Analysis {
    private static final String MADE = "Made an empty site.";

    static final Parameter<String> NAME = Parameter.of("name", "Name of the site", Types.TEXT)
            .help("What the site is called in the window and in reports.")
            .build();
    private static final Parameter<Path> BOUNDARY = Parameter.of("boundary", "Or a boundary file", AreaFile.TYPE)
            .help("The site's polygons. Leave it out to draw them yourself.")
            .insteadOf(SiteAtPosition.AT)
            .build();
    private static final Parameter<String> CRS = Parameter.of("crs", "Coordinate system", SharedParameters.SYSTEM)
            .help(
                    "An EPSG code or a .prj file. By default, it fits the position or is that of the boundary file. With neither, it is a plain local grid.")
            .build();
    private static final Parameter<LengthUnit> UNITS = Parameter.of(
                    "units",
                    "Unit of length",
                    Types.choice(List.of(LengthUnit.values()), LengthUnit::id, unit -> Words.capitalised(unit.label())))
            .help("Areas are in acres on a site in feet, and in hectares on one in metres.")
            .build();

    private static final Parameter<Boolean> SOIL = Parameter.of(
                    "soil", "It is for soil samples, not a survey of anomalies", Types.FLAG)
            .help("The toolbar then has the steps of soil sampling.")
            .build();

    @Override
    public String id() {
        return "new";
    }

    @Override
    public String title() {
        return "New site";
    }

    @Override
    public String action() {
        return "Create site";
    }

    @Override
    public String summary() {
        return "Starts a site from a boundary file, or an empty one to draw on at a latitude and longitude.";
    }

    @Override
    public String example() {
        return "range.gplan --boundary boundary.shp";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.CREATED;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> own = List.of(
                NAME,
                SOIL,
                SiteAtPosition.AT,
                BOUNDARY,
                UNITS,
                SiteAtPosition.GRID,
                CRS,
                SharedParameters.LAYER_IN_FILE,
                PolygonFile.DRAWING_UNIT);
        return Stream.concat(own.stream(), CornerTable.parameters(BOUNDARY).stream())
                .toList();
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        if (!arguments.has(BOUNDARY)) {
            Outcome outcome = run(site, arguments, progress);
            return Optional.of(Outcome.builder()
                    .include(outcome)
                    .build(outcome.site(), outcome.summary().replace(MADE, "The site will be empty.")));
        }
        return arguments
                .find(BOUNDARY)
                .map(file -> AreaFile.preview(
                        file, 2, arguments, placement(arguments), () -> run(site, arguments, progress)));
    }

    @Override
    public Outcome run(Site ignored, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        progress.advance("Setting up the coordinate system", Double.NaN);
        Optional<Crs> named = arguments.find(CRS).map(Crs::named).or(() -> proposed(arguments, findings));
        Plausibility checks = new Plausibility(findings);
        Optional<PolygonFile.Content> content = arguments
                .find(BOUNDARY)
                .map(file ->
                        PolygonFile.read(file, request(arguments), arguments, placement(arguments), checks, findings));
        Optional<Features> boundary = content.map(PolygonFile.Content::features)
                .map(read -> named.isPresent() ? StatedSystem.keptIfUsable(read, named.get()) : read);
        Optional<LengthUnits> inHeader = content.flatMap(PolygonFile.Content::unit);
        Optional<Crs> source = boundary.flatMap(Features::crs).or(() -> named);
        Crs system = named.or(() -> source)
                .map(known -> system(known, boundary, findings))
                .orElseGet(() -> localGrid(inHeader, arguments, findings));
        Site site = AreaFile.adopt(Site.blank(LengthUnit.METRE), system, findings);
        site = site.withName(arguments.find(NAME).orElse(site.name()));
        if (arguments.isOn(SOIL)) {
            site = site.withAssumptions(site.assumptions().carrying(AssumptionKeys.SOIL, true));
        }
        checkUnit(site, arguments, findings);
        findings.figure("area", "Site area", 0, Quantity.AREA);
        if (boundary.isPresent()) {
            site = withBoundary(
                    site,
                    new PolygonFile.Content(boundary.get(), inHeader),
                    source.orElse(system),
                    arguments,
                    checks,
                    findings);
        }
        findings.note("crs", "Coordinate system", site.system().label())
                .note("units", "Unit", site.unit().id());
        List<String> sentences = new ArrayList<>(List.of(
                boundary.isPresent() ? NamedShape.describeBoundary(site) : MADE,
                "Coordinates: " + site.system().label() + ", in " + site.unit().label() + "."));
        if (boundary.isEmpty()) {
            site = SiteAtPosition.opened(site, arguments, sentences, findings);
        }
        return findings.build(site, String.join(" ", sentences));
    }

    /** The system that fits a typed position. It enters the history, so that a later release replays the same one. */
    private static Optional<Crs> proposed(Arguments arguments, Outcome.Builder findings) {
        if (!arguments.has(SiteAtPosition.AT)) {
            return Optional.empty();
        }
        Crs system = SiteAtPosition.propose(arguments, arguments.find(UNITS), findings);
        findings.resolved(CRS, "EPSG:" + system.system().epsg());
        return Optional.of(system);
    }

    private static LayerRequest request(Arguments arguments) {
        return LayerRequest.of(2, arguments.find(SharedParameters.LAYER_IN_FILE))
                .withSystemGiven(arguments.has(CRS));
    }

    private static Placement placement(Arguments arguments) {
        return new Placement(Site.blank(LengthUnit.METRE), arguments.find(CRS).map(Crs::named));
    }

    private static Site withBoundary(
            Site site,
            PolygonFile.Content read,
            Crs source,
            Arguments arguments,
            Plausibility checks,
            Outcome.Builder findings) {
        Features placed = PolygonFile.placed(PolygonFile.declaredAs(read, source, arguments), site, checks);
        List<NamedShape> shapes = AreaFile.addTo(List.of(), placed, Layers.BOUNDARY, site.unit(), checks, findings);
        AreaDoubts doubts = new AreaDoubts(shapes, site.unit());
        doubts.record(AreaFile.doubts(doubts, arguments.get(BOUNDARY), read.features(), source, arguments), checks);
        doubts.record(doubts.aboutBoundary(List.of()), checks);
        checks.show();
        return NamedShape.store(site, Layers.BOUNDARY, shapes, findings);
    }

    private static Crs system(Crs known, Optional<Features> boundary, Outcome.Builder findings) {
        if (known.geographic() && boundary.isEmpty()) {
            throw CRS.invalid(known.system().label() + " is in degrees, and a site needs a projected system, such as a"
                    + " UTM zone or a State Plane. Data in degrees can still be imported.");
        }
        if (known.geographic()
                && boundary.get().crs().filter(own -> !own.geographic()).isPresent()) {
            throw CRS.invalid("It is in degrees, but the boundary file is already projected. Leave it out.");
        }
        return AreaFile.planeSystem(known, boundary.map(Features::envelope).orElseGet(Envelope::new), findings);
    }

    private static Crs localGrid(Optional<LengthUnits> inHeader, Arguments arguments, Outcome.Builder findings) {
        Optional<LengthUnit> stated = inHeader.flatMap(LengthUnits::siteUnit);
        if (arguments.has(BOUNDARY) && !arguments.has(UNITS) && stated.isEmpty()) {
            throw new InputException(
                    InputFiles.name(arguments.get(BOUNDARY))
                            + " does not say its coordinate system, as a .prj file would. Give the system (--crs), or for a local grid its unit (--units).");
        }
        LengthUnit unit = findings.givenOrProposed(arguments, UNITS, () -> stated.orElse(LengthUnit.METRE));
        return new Crs(CoordinateSystem.LOCAL, false, Optional.of(unit));
    }

    private static void checkUnit(Site site, Arguments arguments, Outcome.Builder findings) {
        LengthUnit wanted = arguments.find(UNITS).orElse(site.unit());
        String fact = site.system().label() + " is in " + site.unit().label();
        if (wanted.isMetric() != site.unit().isMetric()) {
            throw UNITS.invalid(fact + ". Leave the unit out, or choose a system in " + wanted.label() + ".");
        }
        if (wanted != site.unit()) {
            findings.warn(fact + ", so that is the site's unit.");
        }
    }
}
