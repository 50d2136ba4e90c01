package org.groundplan.ui.shell;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputFiles;
import org.groundplan.io.image.ImageFile;
import org.groundplan.site.Layers;
import org.groundplan.site.Option;
import org.groundplan.site.Site;
import org.groundplan.ui.common.WorkOrder;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;

/** Finds the wizard and the fields for files that are dropped on the window. */
final class DroppedFiles {
    /** The parts of a shapefile that come along when all of it is dragged. */
    private static final Set<String> COMPANIONS = Set.of("shx", "dbf", "prj", "cpg", "sbn", "sbx", "qix");

    private static final Set<String> TABLES =
            Set.of("csv", "txt", "xlsx", "cog", "anomaly", "ano", "gpx", "xyz", "dat", "nmea", "log", "stn");

    /** By the key of a field, the names that hint at it though they do not hold the start of that key. */
    private static final Map<String, String> OTHER_HINTS = Map.of(
            "digs", "(.*[^a-z])?(dig([^a-z]|result|sheet)|intrusive).*",
            "counts", "(.*[^a-z])?recon.*",
            "coverage", "(.*[^a-z])?grids[^a-z].*");

    private DroppedFiles() {}

    /** The steps that may read some files, the likeliest first. It goes by names, because reading would hold up the window. */
    static List<Analysis> steps(List<Path> files, Site site, Catalog catalog) {
        boolean areas = files.stream()
                .allMatch(file -> !TABLES.contains(InputFiles.extension(file))
                        && (!Layers.hasBoundary(site) || isNamed(file, ".*(bound|area|site|no.?go).*")));
        boolean pictured =
                files.stream().anyMatch(file -> isNamed(file, ".*(aerial|ortho|photo|image|naip|topo).*\\.tiff?"));
        Stream<Place> places =
                areas ? Stream.of(Place.DRAW_SITE, Place.LOAD_SURVEY) : Stream.of(Place.LOAD_SURVEY, Place.DRAW_SITE);
        return (pictured ? Stream.of(Place.BACKDROP) : Stream.concat(places, Stream.of(Place.BACKDROP)))
                .flatMap(place -> stepsAt(place, site, catalog))
                .toList();
    }

    /** On a soil site, a table goes to the step for laboratory results. */
    private static Stream<Analysis> stepsAt(Place place, Site site, Catalog catalog) {
        boolean isSoil = WorkOrder.isSoil(site);
        return catalog.at(place).stream()
                .sorted(Comparator.comparing(step -> step.id().equals("import-samples") != isSoil));
    }

    /** Whether a file's name suggests tracks, anomalies, samples or a picture, and not a boundary. */
    static boolean holdsData(Path file) {
        String extension = InputFiles.extension(file);
        return ImageFile.KIND.extensions().contains(extension)
                || (TABLES.contains(extension) && !isNamed(file, ".*bound.*"));
    }

    private static boolean isNamed(Path file, String pattern) {
        return InputFiles.name(file).toLowerCase(Locale.ROOT).matches(pattern);
    }

    /**
     * The request of the first step that reads such files. A file goes to the field that its name hints at, else to the
     * first that is empty.
     *
     * @param current what the open wizard holds, which is added to if it is that step's
     */
    static Optional<Request> request(List<Path> dropped, List<Analysis> steps, Optional<Request> current) {
        List<Path> files = dropped.stream()
                .filter(file -> !COMPANIONS.contains(InputFiles.extension(file)))
                .toList();
        Comparator<Analysis> openFirst = Comparator.comparing(step ->
                current.filter(request -> request.analysis().equals(step.id())).isEmpty());
        for (Analysis analysis : steps.stream().sorted(openFirst).toList()) {
            List<Path> read = files.stream()
                    .filter(file -> !readers(analysis, file).isEmpty())
                    .toList();
            if (!read.isEmpty()) {
                Request request = current.filter(open -> open.analysis().equals(analysis.id()))
                        .orElse(Request.of(analysis.id()));
                Comparator<Path> hintedFirst =
                        Comparator.comparing(file -> hinted(analysis, file).isEmpty());
                for (Path file : read.stream().sorted(hintedFirst).toList()) {
                    request = add(request, analysis, file);
                }
                return Optional.of(request);
            }
        }
        return Optional.empty();
    }

    private static Request add(Request request, Analysis analysis, Path file) {
        List<Parameter<?>> readers = readers(analysis, file);
        Parameter<?> field = hinted(analysis, file)
                .or(() -> readers.stream()
                        .filter(reader -> request.options().stream()
                                .noneMatch(option -> option.key().equals(reader.key())))
                        .findFirst())
                .orElse(readers.get(0));
        List<Option> kept = request.options().stream()
                .filter(option -> field.isRepeated() || !option.key().equals(field.key()))
                .toList();
        return new Request(request.analysis(), kept).with(field.key(), file.toString());
    }

    private static Optional<Parameter<?>> hinted(Analysis analysis, Path file) {
        String name = InputFiles.name(file).toLowerCase(Locale.ROOT);
        return readers(analysis, file).stream()
                .filter(reader -> name.contains(reader.key()
                                .substring(0, Math.min(4, reader.key().length())))
                        || name.matches(OTHER_HINTS.getOrDefault(reader.key(), "")))
                .findFirst();
    }

    private static List<Parameter<?>> readers(Analysis analysis, Path file) {
        return analysis.parameters().stream()
                .filter(parameter -> parameter.type().editor() instanceof Editor.FilePath path
                        && !path.written()
                        && path.kinds().stream()
                                .anyMatch(kind -> kind.extensions().contains(InputFiles.extension(file))))
                .toList();
    }
}
