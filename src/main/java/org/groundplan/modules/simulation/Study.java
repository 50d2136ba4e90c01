package org.groundplan.modules.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Runs a grid of treatments on simulated sites, on all cores, and goes on where it was interrupted. */
public final class Study implements Analysis {
    private static final Parameter<Path> FILE = Parameter.of(
                    "file",
                    "Study file",
                    Types.inputFile(List.of(new Editor.FileKind("Studies", List.of("study", "txt")))))
            .help("The treatments.")
            .required()
            .positional()
            .build();
    private static final Parameter<Path> OUT = Parameter.of(
                    "out",
                    "Folder for the results",
                    Types.lengthy(Types.of("DIR", new Editor.Text(), InputFiles::path, Path::toString)))
            .help("It gets analyses.csv and summary.csv. Analyses that are there already are not done again.")
            .required()
            .build();

    /** One realization, with the treatments that have yet to analyse its survey. */
    private record Task(List<Treatment> treatments, int number) {}

    @Override
    public String id() {
        return "study";
    }

    @Override
    public String title() {
        return "Run a study";
    }

    @Override
    public String summary() {
        return "Analyses many simulated sites under each of a file's treatments.";
    }

    @Override
    public String example() {
        return "sample-sites/flagg/window-size.study --out results --realizations 20";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.NONE;
    }

    @Override
    public Effect effect() {
        return Effect.NONE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, OUT, Treatment.REALIZATIONS, SharedParameters.SEED);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        int seed = arguments.get(SharedParameters.SEED);
        List<Treatment> treatments = Treatment.read(arguments.get(FILE), seed);
        if (treatments.stream()
                        .map(treatment -> treatment.unit().isMetric())
                        .distinct()
                        .count()
                > 1) {
            throw FILE.invalid("Some of its scenarios are in feet and some in metres. Make a study of each.");
        }
        LengthUnit unit = treatments.get(0).unit();
        List<TrialAnalysis.Measure> measures = TrialAnalysis.measures(
                unit,
                treatments.stream().mapToInt(Treatment::targets).max().orElseThrow(),
                treatments.stream().anyMatch(treatment -> treatment.campaign().isPresent()));
        ToIntFunction<Treatment> count =
                treatment -> arguments.find(Treatment.REALIZATIONS).orElse(treatment.realizations());
        Path folder = arguments.get(OUT);
        OutputFiles.makeFolder(folder);
        StudyResultsFile results = new StudyResultsFile(
                folder.resolve("analyses.csv"),
                measures.stream().map(TrialAnalysis.Measure::key).toList());
        List<Task> tasks = pending(treatments, count, results);
        Parallel.forJobs(tasks.size(), "Analysing", progress, (position, quiet) -> {
            Task task = tasks.get(position);
            long own = TrialAnalysis.seedOf(seed, task.number);
            Optional<TrialSite> simulated = task.treatments.stream()
                    .filter(treatment -> treatment.campaign().isEmpty())
                    .findFirst()
                    .map(treatment -> new TrialSite(treatment.setup(), own, quiet));
            for (Treatment treatment : task.treatments) {
                Trial trial = treatment
                        .campaign()
                        .map(campaign -> Trial.of(treatment.setup().play(campaign, own, quiet)))
                        .orElseGet(() -> simulated.orElseThrow().trial(treatment.analyst()));
                results.add(
                        treatment,
                        task.number,
                        measures.stream().mapToDouble(measure -> measure.value().applyAsDouble(trial)));
            }
        });
        results.rewrite();

        Table summary = means(treatments, count, measures, results);
        CsvOutput.write(summary, folder.resolve("summary.csv"));
        int total = treatments.stream().mapToInt(count).sum();
        return Outcome.builder()
                .count("analyses", "Analyses", total)
                .count(
                        "resumed",
                        "Done before",
                        total
                                - tasks.stream()
                                        .mapToInt(task -> task.treatments.size())
                                        .sum())
                .table(
                        "treatments",
                        "Means",
                        new Table(summary.rows(), summary.columns().subList(0, 7)))
                .build(
                        site,
                        "Finished " + Numbers.count(total, "analysis", "analyses") + " of "
                                + Numbers.count(treatments.size(), "treatment") + ". The results are in " + folder
                                + ".");
    }

    /**
     * The tasks that are not yet done. They are ordered by realization, so that an unfinished study has some of every
     * treatment.
     */
    private static List<Task> pending(
            List<Treatment> treatments, ToIntFunction<Treatment> count, StudyResultsFile results) {
        List<Task> tasks = new ArrayList<>();
        for (int number : IntStream.range(
                        0, treatments.stream().mapToInt(count).max().orElseThrow())
                .toArray()) {
            treatments.stream()
                    .filter(treatment -> number < count.applyAsInt(treatment) && !results.has(treatment, number))
                    .collect(Collectors.groupingBy(Treatment::survey, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(group -> tasks.add(new Task(group, number)));
        }
        return tasks;
    }

    private static Table means(
            List<Treatment> treatments,
            ToIntFunction<Treatment> count,
            List<TrialAnalysis.Measure> measures,
            StudyResultsFile results) {
        Table summary = Table.of(
                Column.ofTexts(
                        "treatment",
                        "Treatment",
                        treatments.stream().map(Treatment::label).toList()),
                Column.of("realizations", "Realizations", Quantity.COUNT, treatments, count::applyAsInt));
        for (int i = 0; i < measures.size(); i++) {
            int column = i;
            TrialAnalysis.Measure measure = measures.get(i);
            // The unit goes into the label, since the study's need not be that of the site on which it is run.
            String label = measure.quantity()
                    .labelled(measure.label(), treatments.get(0).unit());
            Quantity shown = measure.quantity() == Quantity.FRACTION ? Quantity.FRACTION : Quantity.PLAIN;
            summary = summary.with(Column.of(
                    measure.key(),
                    label,
                    shown,
                    treatments,
                    treatment -> IntStream.range(0, count.applyAsInt(treatment))
                            .mapToDouble(number -> results.numbers(treatment, number)[column])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN)));
        }
        return summary;
    }
}
