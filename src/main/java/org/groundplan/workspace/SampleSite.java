package org.groundplan.workspace;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.site.Option;

/**
 * A simulated site that ships with the program, from the folder sample-sites.
 *
 * @param id the name of its folder
 * @param files its input files
 * @param steps the requests that make the site. An argument that names one of the files stands for that file's path.
 * @param firstWizard the wizard that the window opens on the site
 */
public record SampleSite(
        String id, String title, String description, List<String> files, List<Request> steps, Request firstWizard) {
    /** The site of the demo. */
    public static final SampleSite RANGE = new SampleSite(
            "juniper-flat",
            "Juniper Flat range",
            "Simulated; surveyed and ready to map",
            List.of(
                    "boundary.shp",
                    "boundary.shx",
                    "boundary.dbf",
                    "boundary.prj",
                    "boundary.cpg",
                    "survey.cog",
                    "survey.anomaly"),
            List.of(
                    Request.of("new").with("name", "Juniper Flat (simulated)").with("boundary", "boundary.shp"),
                    Request.of("import")
                            .with("cog", "survey.cog")
                            .with("anomalies", "survey.anomaly")
                            .with("width", "6")),
            Request.of("krige"));

    /** A range that was walked, mapped, covered by grids where it is dense, and dug. Its last step loads the digs. */
    public static final SampleSite INVESTIGATION = new SampleSite(
            "cedar-wash",
            "Cedar Wash investigation",
            "Simulated; transects, counts, grids and digs",
            List.of(
                    "boundary.shp",
                    "boundary.shx",
                    "boundary.dbf",
                    "boundary.prj",
                    "boundary.cpg",
                    "recon.csv",
                    "transects.cog",
                    "anomalies.csv",
                    "grids.csv",
                    "grid-anomalies.csv",
                    "digs.csv"),
            List.of(
                    Request.of("new").with("name", "Cedar Wash (simulated)").with("boundary", "boundary.shp"),
                    Request.of("import")
                            .with("cog", "transects.cog")
                            .with("anomalies", "anomalies.csv")
                            .with("counts", "recon.csv")
                            .with("width", "6"),
                    Request.of("import")
                            .with("coverage", "grids.csv")
                            .with("anomalies", "grid-anomalies.csv")
                            .with("repeat-distance", "0"),
                    Request.of("krige").with("window", "500"),
                    Request.of("delineate").with("threshold", "90").with("min-area", "3"),
                    Request.of("dig-list").with("count", "200").with("strata", "region"),
                    Request.of("import").with("digs", "digs.csv")),
            Request.of("dig-summary"));

    /** Soil samples round a former smelter. */
    public static final SampleSite SOIL = new SampleSite(
            "alder-works",
            "Alder Works soil",
            "Simulated; lead and arsenic in topsoil",
            List.of("boundary.shp", "boundary.shx", "boundary.dbf", "boundary.prj", "boundary.cpg", "samples.csv"),
            List.of(
                    Request.of("new").with("name", "Alder Works (simulated)").with("boundary", "boundary.shp"),
                    Request.of("import-samples")
                            .with("samples", "samples.csv")
                            .with("value", "lead")
                            .with("value-unit", "mg/kg")),
            Request.of("krige"));

    /** The square of Bilisoly and McKenna (2003), figure 11, with its first transect. */
    public static final SampleSite SQUARE = new SampleSite(
            "meander-square",
            "Meander square",
            "Simulated; find the best next transect",
            List.of("transect.cog"),
            List.of(
                    Request.of("new").with("name", "Meander square (simulated)").with("units", "m"),
                    Request.of("draw").with("shape", "POLYGON ((0 0, 1100 0, 1100 1100, 0 1100, 0 0))"),
                    Request.of("import").with("cog", "transect.cog").with("width", "8"),
                    Request.of("design-variance").with("variogram", "spherical(nugget=0,sill=1,range=300)")),
            Request.of("optimize-transect")
                    .with("length", "3500")
                    .with("start", "south")
                    .with("cost-per-length", "540"));

    /** All the sample sites, in the order of the start page. */
    public static final List<SampleSite> ALL = List.of(
            RANGE,
            INVESTIGATION,
            SOIL,
            SQUARE,
            benchmark("easy", "two targets on even ground", "225", "1200x800"),
            benchmark("medium", "three targets and roads", "135", "1000x600"),
            benchmark("hard", "three targets among clusters", "135", "1000x600"));

    /** A site of Flagg (2016), surveyed at the spacing that VSP gives for its smallest target. */
    private static SampleSite benchmark(String scenario, String description, String spacing, String target) {
        String title = Words.capitalised(scenario) + " range";
        return new SampleSite(
                scenario,
                title,
                "Simulated; " + description,
                List.of(),
                List.of(
                        Request.of("new").with("name", title + " (simulated)").with("units", "ft"),
                        Request.of("simulate").with("scenario", scenario).with("spacing", spacing)),
                Request.of("find-targets").with("target", target).with("target-density", "200"));
    }

    /** Copies its files into a folder, and returns its steps with their paths there. */
    public List<Request> unpack(Path folder) {
        OutputFiles.makeFolder(folder);
        for (String file : files) {
            OutputFiles.write(folder.resolve(file), out -> {
                try (InputStream in =
                        SampleSite.class.getResourceAsStream("/org/groundplan/sample-sites/" + id + "/" + file)) {
                    Objects.requireNonNull(in, file).transferTo(out);
                }
            });
        }
        return stepsIn(folder);
    }

    /** The steps that build the site from its files in a folder. */
    public List<Request> stepsIn(Path folder) {
        UnaryOperator<Option> placed = option -> files.contains(option.text())
                ? new Option(option.key(), folder.resolve(option.text()).toString())
                : option;
        return steps.stream()
                .map(step -> new Request(
                        step.analysis(), step.options().stream().map(placed).toList()))
                .toList();
    }

    /**
     * Builds the site from its files, which it first copies into a folder. The workspace starts with no unsaved
     * changes.
     */
    public Workspace open(Catalog catalog, Path folder, Progress progress) {
        return new Workspace(
                catalog, Workspace.replay(catalog, unpack(folder), progress).site());
    }
}
