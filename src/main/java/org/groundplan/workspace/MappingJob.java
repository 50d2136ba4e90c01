package org.groundplan.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.InputException;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Option;
import org.groundplan.site.Site;

/** The main job in one go: a new site from a boundary and a survey, its density map, its regions, their files and a report. */
public final class MappingJob {
    /** The name of the site file in the output folder. */
    public static final String SITE_FILE = "site.gplan";

    private static final String REPORT = "report.pdf";

    /** The options that the job takes from each of its steps, in the order of the steps. */
    private static final List<Stage> STAGES = List.of(
            new Stage("new", List.of("boundary", "crs", "units", "name")),
            new Stage("import", List.of("cog", "anomalies", "coverage", "counts", "width", "x", "y")),
            new Stage("krige", List.of("window", "cell", "variogram", "neighbours")),
            new Stage("delineate", List.of("threshold", "min-area")));

    /** The files that the job writes, and the layer in each. */
    private static final List<Product> PRODUCTS =
            List.of(new Product(Layers.REGIONS, "regions.shp"), new Product(Layers.ESTIMATE, "density.tif"));

    private record Stage(String analysis, List<String> keys) {}

    private record Product(String layer, String file) {}

    private final Catalog catalog;

    public MappingJob(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The parameters that the job passes on to its steps. */
    public List<Parameter<?>> parameters() {
        return STAGES.stream()
                .flatMap(stage -> catalog.require(stage.analysis()).parameters().stream()
                        .filter(parameter -> stage.keys().contains(parameter.key())))
                .toList();
    }

    /**
     * Runs every step, and only then writes into the folder. A site file that is there already is kept as a backup.
     *
     * @throws InputException if an option or an input file is wrong
     */
    public Outcome run(List<Option> options, Path folder, Progress progress) {
        Workspace workspace = new Workspace(catalog, Site.blank(LengthUnit.METRE));
        Outcome.Builder findings = Outcome.builder();
        List<String> sentences = new ArrayList<>();
        for (Stage stage : STAGES) {
            Outcome outcome = workspace.run(request(stage, options), progress);
            findings.include(outcome);
            sentences.add(outcome.summary());
        }
        OutputFiles.makeFolder(folder);
        Path siteFile = folder.resolve(SITE_FILE);
        OutputFiles.backUp(siteFile).ifPresent(backup -> sentences.add("The earlier site is kept as " + backup + "."));
        Site site = workspace.site();
        List<Outcome> products = new ArrayList<>();
        // The site comes first, so that it is saved even if an export fails.
        Parallel.both(
                () -> new SiteFile(siteFile).overwrite(site),
                () -> products.addAll(writeProducts(workspace, folder, progress)));
        for (Outcome product : products) {
            product.warnings().forEach(findings::warn);
            sentences.add(product.summary());
        }
        sentences.add("Saved the site as " + siteFile + ".");
        return findings.note("site", "Site file", siteFile.toString())
                .build(workspace.site(), String.join("\n", sentences));
    }

    private static List<Outcome> writeProducts(Workspace workspace, Path folder, Progress progress) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Product product : PRODUCTS) {
            String file = folder.resolve(product.file()).toString();
            outcomes.add(workspace.run(
                    Request.of("export").with("layer", product.layer()).with("file", file), progress));
        }
        outcomes.add(workspace.run(
                Request.of("report").with("file", folder.resolve(REPORT).toString()), progress));
        return outcomes;
    }

    private static Request request(Stage stage, List<Option> options) {
        return new Request(
                stage.analysis(),
                options.stream()
                        .filter(option -> stage.keys().contains(option.key()))
                        .toList());
    }
}
