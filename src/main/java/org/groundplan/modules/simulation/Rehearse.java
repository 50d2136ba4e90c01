package org.groundplan.modules.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.simulation.Analyst;
import org.groundplan.survey.simulation.Campaign;
import org.groundplan.survey.simulation.DigTrial;

/** Simulates many surveys of the site, analyses each, and charts what to expect. */
public final class Rehearse implements Analysis {
    private static final LayerKey<Table> REHEARSAL = new LayerKey<>("rehearsal", Table.class);
    /** The measures that are the same in every survey, or only yes or no. */
    private static final Set<String> UNCHARTED =
            Set.of("walked", "interval_holds", "found", "none", "first_found", "bound_holds");

    private static final Parameter<Integer> COUNT = Parameter.of(
                    "realizations", "Surveys to simulate", Types.integer(2, 10_000))
            .help("More surveys give a steadier answer, and take longer.")
            .byDefault("30")
            .build();

    @Override
    public String id() {
        return "rehearse";
    }

    @Override
    public String title() {
        return "Rehearse the survey";
    }

    @Override
    public String summary() {
        return "Simulates many surveys of this site, analyses each, and shows how much would be found and how much ground marked.";
    }

    @Override
    public String method() {
        return "Sites are simulated under the assumptions in the settings, surveyed, and analysed from the survey"
                + " alone. The results are simulated, and only as true as those assumptions.";
    }

    @Override
    public String example() {
        return "range.gplan --target 1200x800 --target-density 200 --background 100 --realizations 50";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public String action() {
        return "Rehearse";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.BOUNDARY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(REHEARSAL);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(
                        List.of(
                                SimulationSetup.TARGET,
                                SimulationSetup.TARGET_DENSITY,
                                SimulationSetup.KIND,
                                SimulationSetup.VARY,
                                SimulationSetup.BACKGROUND,
                                SimulationSetup.SPACING,
                                SimulationSetup.WIDTH,
                                TrialAnalysis.METHOD,
                                COUNT),
                        SimulationSetup.PLACED,
                        EvidenceSetup.PARAMETERS,
                        LoopSetup.PARAMETERS,
                        TrialAnalysis.ANALYSIS,
                        List.of(
                                SimulationSetup.SCENARIO.toBuilder().advanced().build(),
                                SimulationSetup.MISSES,
                                SharedParameters.SEED))
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        SimulationSetup setup = new SimulationSetup(arguments, SimulationSetup.file(arguments, findings));
        if (!setup.surveysAnything()) {
            throw SimulationSetup.SPACING.invalid("The site has no plan. Give a spacing, or plan transects first.");
        }
        Analyst analyst = TrialAnalysis.analyst(arguments);
        Optional<Campaign> campaign = LoopSetup.campaign(arguments, analyst);
        Trial[] scores = new Trial[arguments.get(COUNT)];
        DigTrial[] trials = new DigTrial[arguments.has(EvidenceSetup.DIGS) ? scores.length : 0];
        int seed = arguments.get(SharedParameters.SEED);
        Parallel.forJobs(scores.length, "Rehearsing", progress, (i, quiet) -> {
            long own = TrialAnalysis.seedOf(seed, i);
            if (campaign.isPresent()) {
                scores[i] = Trial.of(setup.play(campaign.get(), own, quiet));
                return;
            }
            TrialSite simulated = new TrialSite(setup, own, quiet);
            scores[i] = simulated.trial(analyst);
            if (trials.length > 0) {
                trials[i] = simulated.dig(analyst, arguments.get(EvidenceSetup.DIGS));
            }
        });
        int targets = Arrays.stream(scores)
                .mapToInt(trial -> trial.score().byTarget().size())
                .max()
                .orElseThrow();
        Stream<Column> scored = TrialAnalysis.measures(site.unit(), targets, campaign.isPresent()).stream()
                .map(measure -> Column.of(
                        measure.key(), measure.label(), measure.quantity(), List.of(scores), measure.value()));
        List<Column> columns =
                Stream.concat(scored, digColumns(List.of(trials))).toList();
        List<Column> known =
                columns.stream().filter(column -> finite(column).length > 0).toList();
        for (Column column : known) {
            findings.figure(
                    column.name(),
                    column.label() + ", mean",
                    Arrays.stream(finite(column)).average().orElseThrow(),
                    column.quantity());
            if (!UNCHARTED.contains(column.name())) {
                findings.chart(Chart.histogram(
                        column.label(),
                        new Chart.Axis(column.label(), column.quantity()),
                        "Surveys",
                        finite(column),
                        14));
            }
        }
        List<String> sources =
                arguments.has(SimulationSetup.SPACING) ? Layers.FIELD_SOURCES : List.of(Layers.BOUNDARY, Layers.PLAN);
        return findings.build(
                site.with(REHEARSAL
                        .layer("Rehearsal", new Table(scores.length, columns), Hue.BLUE)
                        .from(sources)),
                sentence(columns.get(0), columns.get(1), site.unit()));
    }

    private static Stream<Column> digColumns(List<DigTrial> trials) {
        return trials.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        Column.of("outside_items", "Items left outside", Quantity.PLAIN, trials, DigTrial::truth),
                        Column.of(
                                "outside_estimate",
                                "Items outside, estimated from digs",
                                Quantity.PLAIN,
                                trials,
                                trial -> trial.estimate().value()),
                        Column.of(
                                "outside_high",
                                "Upper end of its 90% interval",
                                Quantity.PLAIN,
                                trials,
                                trial -> trial.estimate().high()),
                        Column.of(
                                "interval_holds",
                                "Interval holds the truth",
                                Quantity.FRACTION,
                                trials,
                                DigTrial::holds));
    }

    private static String sentence(Column captured, Column area, LengthUnit unit) {
        String marked = "In " + Numbers.count(area.size(), "simulated survey") + ", "
                + Quantity.AREA.format(Arrays.stream(finite(area)).average().orElseThrow(), unit)
                + " are marked on average";
        double[] shares = finite(captured);
        return shares.length == 0
                ? marked + "."
                : marked + ", and hold "
                        + Numbers.percent(Arrays.stream(shares).average().orElseThrow())
                        + " of the targets' items. One survey in ten captures under "
                        + Numbers.percent(new Quantiles(shares).at(0.1)) + ".";
    }

    private static double[] finite(Column column) {
        return Arrays.stream(column.numbers()).filter(Double::isFinite).toArray();
    }
}
