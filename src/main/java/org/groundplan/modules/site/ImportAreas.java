package org.groundplan.modules.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.vector.Features;
import org.groundplan.modules.CommonParameters;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;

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
    private static final Parameter<Boolean> REPLACE = Parameter.of("replace", "Replace the present areas", Types.FLAG)
            .help("Otherwise they are added.")
            .build();
    private static final Parameter<String> CRS = Parameter.of(
                    "crs", "Coordinate system of the file", CommonParameters.SYSTEM)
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
        return "Reads the site's boundary, or its no-go areas, from a file.";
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
    public List<Parameter<?>> parameters() {
        return List.of(FILE, NO_GO, REPLACE, CRS, CommonParameters.LAYER_IN_FILE);
    }

    @Override
    public Outcome run(Site given, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Path file = arguments.get(FILE);
        progress.advance("Reading " + InputFiles.name(file), Double.NaN);
        Features features = AreaFile.read(file, arguments.find(CommonParameters.LAYER_IN_FILE));
        Optional<Crs> source = arguments
                .find(CRS)
                .map(text -> CommonParameters.system(text, given))
                .or(features::crs);
        Site site = given;
        if (source.isEmpty()) {
            findings.warn(
                    InputFiles.name(file) + " does not say its coordinate system, so it was taken to be the site's: "
                            + site.system().label() + ", in " + site.unit().label() + ".");
        } else if (site.system().isLocal() && site.envelope().isNull()) {
            site = AreaFile.adopt(site, AreaFile.planeSystem(source.get(), features.envelope(), findings), findings);
            if (site.unit().isMetric() != given.unit().isMetric()) {
                findings.warn("The site is now in " + site.unit().label() + ", like its coordinate system.");
            }
        }
        String layer = arguments.isOn(NO_GO) ? Layers.NO_GO : Layers.BOUNDARY;
        List<NamedShape> earlier = arguments.isOn(REPLACE) ? List.of() : NamedShape.of(site, layer);
        Features placed = features.declaredAs(source.orElse(Crs.of(site))).in(Crs.of(site));
        if (arguments.isOn(NO_GO)
                && Layers.hasBoundary(site)
                && !placed.envelope().intersects(Layers.extent(site).getEnvelopeInternal())) {
            throw new InputException(
                    InputFiles.name(file) + " lies off the site. Check its coordinate system (--crs).");
        }
        List<NamedShape> shapes = AreaFile.addTo(earlier, placed, layer, findings);
        Site changed = NamedShape.store(site, layer, shapes, findings);
        String read =
                "Read " + Numbers.count(shapes.size() - earlier.size(), arguments.isOn(NO_GO) ? "no-go area" : "area");
        return findings.build(
                changed, read + " from " + InputFiles.name(file) + ". " + NamedShape.describeBoundary(changed));
    }
}
