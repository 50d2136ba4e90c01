package org.groundplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Analytes;
import org.groundplan.site.Column;
import org.groundplan.site.DigResult;
import org.groundplan.site.DigResults;
import org.groundplan.site.LabResults;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Listing;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;
import org.groundplan.survey.DigClass;

/** The sections that describe the data as they stand: the survey, the digs and the soil samples, with the checks of their files. */
record DataSections(Outline outline, Draft draft) {
    void writeSurvey() {
        Site site = outline.site();
        if (!SiteData.hasSurvey(site)) {
            return;
        }
        draft.subsection("The survey");
        draft.pairs("The survey data in use", holdings());
        draft.map(
                "The surveyed ground and the anomalies found on it",
                layer -> SiteData.SURVEY.contains(layer.name()) || isRestricted(layer));
        writeFileChecks(
                Stream.concat(SiteData.SURVEY.stream(), Stream.of(Layers.DIGS)).toList());
        ExclusionSection.write(site, draft);
    }

    void writeDigs() {
        List<DigResult> digs = DigResults.of(outline.site());
        if (digs.isEmpty()) {
            return;
        }
        draft.subsection("What was found");
        draft.opening("Of " + Numbers.count(digs.size(), "dig result") + ", "
                + Numbers.count(count(digs, dig -> dig.found().isMunitionsRelated()), "is", "are")
                + " munitions-related, with "
                + Numbers.count(count(digs, dig -> dig.found() == DigClass.HAZARD), "explosive hazard")
                + " among them.");
        List<DigClass> classes =
                digs.stream().map(DigResult::found).distinct().sorted().toList();
        draft.table(
                "Dig results by class",
                Table.of(
                        Column.ofTexts(
                                "class",
                                "Class",
                                classes.stream().map(DigClass::label).toList()),
                        Column.of(
                                "digs",
                                "Digs",
                                Quantity.COUNT,
                                classes,
                                found -> count(digs, dig -> dig.found() == found))));
        boolean hasRegions = outline.site()
                .layer(Layers.REGIONS)
                .filter(regions -> !outline.site().isOutOfDate(regions))
                .isPresent();
        draft.map(
                "Dig results",
                layer -> layer.name().equals(Layers.DIGS)
                        || (hasRegions && layer.name().equals(Layers.REGIONS)));
    }

    void writeSamples() {
        Site site = outline.site();
        Points samples = Layers.points(site, Layers.SAMPLES);
        if (samples.size() == 0) {
            return;
        }
        draft.subsection("The samples");
        draft.opening("The analyses use " + Numbers.count(samples.size(), "sample") + depths(samples) + "."
                + nonDetectRule());
        List<Variable> analytes = Analytes.of(site);
        Function<Variable, DoubleSummaryStatistics> values = analyte -> Arrays.stream(
                        samples.attributes().column(analyte.name()).numbers())
                .filter(Double::isFinite)
                .summaryStatistics();
        draft.table(
                "The results for each analyte",
                Table.of(
                        Column.ofTexts(
                                "analyte",
                                "Analyte",
                                analytes.stream().map(Variable::name).toList()),
                        Column.ofTexts(
                                "unit",
                                "Unit",
                                analytes.stream()
                                        .map(analyte ->
                                                Analytes.unit(site, analyte).orElse("not stated"))
                                        .toList()),
                        Column.of("samples", "Samples", Quantity.COUNT, analytes, analyte ->
                                (double) values.apply(analyte).getCount()),
                        Column.of(
                                "nonDetects",
                                "Non-detects reported",
                                Quantity.COUNT,
                                analytes,
                                analyte -> count(LabResults.of(site, analyte), result -> !result.detected())),
                        Column.of(
                                "lowest",
                                "Lowest",
                                Quantity.PLAIN,
                                analytes,
                                analyte -> values.apply(analyte).getMin()),
                        Column.of(
                                "highest",
                                "Highest",
                                Quantity.PLAIN,
                                analytes,
                                analyte -> values.apply(analyte).getMax())));
        draft.map("Sample locations and results", layer -> layer.name().equals(Layers.SAMPLES) || isRestricted(layer));
        writeFileChecks(List.of(Layers.SAMPLES));
        ExclusionSection.write(site, draft);
    }

    private static boolean isRestricted(Layer layer) {
        return layer.name().equals(Layers.NO_GO) || layer.name().equals(Layers.NUISANCE);
    }

    private static <T> int count(List<T> items, Predicate<T> counted) {
        return (int) items.stream().filter(counted).count();
    }

    private String depths(Points samples) {
        if (!samples.locations().hasDepth()) {
            return "";
        }
        DoubleSummaryStatistics depths = IntStream.range(0, samples.size())
                .mapToDouble(samples.locations()::depth)
                .summaryStatistics();
        return ", whose middles lie from " + Numbers.readable(depths.getMin()) + " to "
                + Quantity.LENGTH.format(depths.getMax(), outline.site().unit()) + " deep";
    }

    private String nonDetectRule() {
        List<String> rules = SiteData.imports(outline.steps(), List.of(Layers.SAMPLES)).stream()
                .flatMap(load -> new StepSettings(load).value("non-detects").stream())
                .map(rule -> rule.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        boolean hasAny = LabResults.of(outline.site()).stream().anyMatch(result -> !result.detected());
        return hasAny && !rules.isEmpty()
                ? " In the maps and in this table, the rule for a non-detect is: " + Words.list(rules, "or") + "."
                : "";
    }

    private List<List<String>> holdings() {
        Site site = outline.site();
        List<List<String>> rows = new ArrayList<>();
        List<Swath> transects = Layers.swaths(site, Layers.TRANSECTS);
        if (!transects.isEmpty()) {
            rows.add(List.of("Transects", Numbers.readable(transects.size())));
            rows.add(List.of("Length of the transects", Quantity.distance(Swath.totalLength(transects), site.unit())));
            rows.add(List.of(
                    "Swath width",
                    transects.stream()
                            .map(Swath::width)
                            .distinct()
                            .sorted()
                            .limit(5)
                            .map(width -> Quantity.LENGTH.format(width, site.unit()))
                            .collect(Collectors.joining(", "))));
        }
        if (site.has(Layers.COVERAGE)) {
            rows.add(List.of(
                    "Ground surveyed in full",
                    SiteSection.area(
                            site,
                            Shapes.intersection(
                                            Layers.areas(site, Layers.COVERAGE).union(), Layers.extent(site))
                                    .getArea())));
        }
        if (site.has(Layers.COUNTS)) {
            rows.add(List.of(
                    "Segments with a count only",
                    Numbers.readable(Layers.points(site, Layers.COUNTS).size())));
        }
        rows.add(List.of(
                "Anomalies located",
                Numbers.readable(Layers.points(site, Layers.ANOMALIES).size())));
        lastTally()
                .ifPresent(load -> Stream.of(
                                "surveyedArea",
                                site.has(Layers.COVERAGE) ? "surveyedShare" : "coverage",
                                "density",
                                "leftOut")
                        .flatMap(key -> load.figure(key).stream())
                        .forEach(figure -> rows.add(List.of(figure.label(), figure.display(site.unit())))));
        return rows;
    }

    /** The last import that added up the whole survey; empty if the survey or the boundary has changed since. */
    private Optional<ReportedStep> lastTally() {
        return SiteData.imports(outline.steps(), SiteData.SURVEY).stream()
                .reduce((earlier, later) -> later)
                .filter(load -> outline.steps().stream()
                        .skip(load.index() + 1L)
                        .noneMatch(later -> later.step().analysis().equals("remove")))
                .filter(load -> Layers.SURVEY_SOURCES.stream()
                        .flatMap(name -> outline.site().layer(name).stream())
                        .allMatch(layer -> layer.origin().step() <= load.index()));
    }

    private void writeFileChecks(List<String> layers) {
        List<ReportedStep> loads = SiteData.imports(outline.steps(), layers);
        List<List<String>> rows =
                loads.stream().flatMap(load -> checks(load).stream()).toList();
        List<String> warnings =
                loads.stream().flatMap(load -> load.warnings().stream()).toList();
        if (rows.isEmpty() && warnings.isEmpty()) {
            return;
        }
        draft.subsection("Checks of the files");
        draft.opening(
                "Each file was checked for plausibility when it was loaded. These checks find faults of format and position, and do not test the instrument or the laboratory.");
        if (!rows.isEmpty()) {
            draft.table("Plausibility checks", TableText.headed("Files", "Check", "Finding", "Passed"), rows);
        }
        warnings.forEach(draft::warn);
    }

    private static List<List<String>> checks(ReportedStep load) {
        List<String> names = load.step().inputs().stream()
                .map(input -> Appendix.fileName(input.path()))
                .toList();
        String files =
                names.size() > 4 ? names.get(0) + " and " + (names.size() - 1) + " more" : String.join(", ", names);
        return load.table("plausibility").stream()
                .map(Listing::table)
                .flatMap(table -> IntStream.range(0, table.rows())
                        .mapToObj(row -> List.of(
                                row == 0 ? files : "",
                                table.column("check").text(row),
                                table.column("found").text(row),
                                table.column("plausible").text(row))))
                .toList();
    }
}
