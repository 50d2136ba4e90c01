package org.groundplan.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Step;

/** The field data that a site holds, and the steps of its history that brought them. */
final class SiteData {
    /** The layers of a survey of anomalies. */
    static final List<String> SURVEY = List.of(Layers.TRANSECTS, Layers.COVERAGE, Layers.COUNTS, Layers.ANOMALIES);

    private static final Set<String> IMPORTS = Set.of("import", "import-samples");
    private static final Set<String> SIMULATIONS = Set.of("simulate", "simulate-digs");

    /** For each layer, the option of an import that names its files. */
    private static final Map<String, String> FILE_OPTIONS = Map.of(
            Layers.TRANSECTS,
            "cog",
            Layers.COVERAGE,
            "coverage",
            Layers.COUNTS,
            "counts",
            Layers.ANOMALIES,
            "anomalies",
            Layers.DIGS,
            "digs",
            Layers.SAMPLES,
            "samples");

    private SiteData() {}

    static boolean hasSurvey(Site site) {
        return SURVEY.stream().anyMatch(site::has);
    }

    static boolean bringsData(Step step) {
        return IMPORTS.contains(step.analysis()) || SIMULATIONS.contains(step.analysis());
    }

    /** The imports whose files are still in any of these layers, since no later one has replaced them. */
    static List<ReportedStep> imports(List<ReportedStep> steps, List<String> layers) {
        return steps.stream()
                .filter(step -> IMPORTS.contains(step.step().analysis()))
                .filter(step -> layers.stream().anyMatch(layer -> isStillIn(step, layer, steps)))
                .toList();
    }

    private static boolean isStillIn(ReportedStep load, String layer, List<ReportedStep> steps) {
        String option = Objects.requireNonNull(FILE_OPTIONS.get(layer));
        return load.site().has(layer)
                && load.step().option(option).isPresent()
                && steps.stream()
                        .skip(load.index() + 1L)
                        .map(ReportedStep::step)
                        .noneMatch(later -> discards(later, layer, option));
    }

    private static boolean discards(Step step, String layer, String fileOption) {
        if (step.analysis().equals("remove")) {
            return step.option("layer").equals(Optional.of(layer));
        }
        return IMPORTS.contains(step.analysis())
                && step.option(fileOption).isPresent()
                && step.option("replace").equals(Optional.of("true"));
    }
}
