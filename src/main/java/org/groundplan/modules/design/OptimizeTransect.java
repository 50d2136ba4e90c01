package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.targets.NextLines;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.Worth;
import org.groundplan.sampling.transect.Rules;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.DrivingOrder;

/** Finds the transects that make the map most precise, given all that exists. */
public final class OptimizeTransect implements Analysis {
    private static final String SEVERAL = "Several transects";

    private static final Parameter<Integer> COUNT = Parameter.of("count", "Transects", Types.integer(1, 20))
            .help("How many to add; with a rule for stopping, the most.")
            .byDefault("1")
            .section(SEVERAL)
            .build();
    private static final Parameter<Boolean> IN_TURN = Parameter.of("in-turn", "One after another", Types.FLAG)
            .help(
                    "Each is then the best given those before it, so that the crew can stop after any. Otherwise they are found together.")
            .onlyIf(arguments -> arguments.get(COUNT) > 1)
            .section(SEVERAL)
            .build();

    private static final Parameter<Boolean> FOR_TARGETS = Parameter.of(
                    "for-targets", "Aim at the outline of the targets instead", Types.FLAG)
            .help(
                    "The length is then spent on straight stretches where the target finder is in most doubt, as in Next transects.")
            .onlyIf(arguments -> Need.SURVEY.isMet().test(arguments.site()))
            .build();

    @Override
    public String id() {
        return "optimize-transect";
    }

    @Override
    public String title() {
        return "Best next transect";
    }

    @Override
    public String summary() {
        return "Finds the transects that make the map most precise, given all that is surveyed or planned.";
    }

    @Override
    public String method() {
        return "Simulated annealing seeks the path with the least mean prediction variance (A), or the largest"
                + " determinant of its points given the old ones (D), after Bilisoly and McKenna (2003). The result is a"
                + " good path, not a proven best.";
    }

    @Override
    public String example() {
        return "range.gplan --criterion A --length 3500 --start south --max-turn 45 --variogram 'spherical(sill=1,range=300)'";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public String action() {
        return "Search";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.BILISOLY_MCKENNA);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return arguments.isOn(FOR_TARGETS) ? List.of(LayerKey.PLAN) : PlanAddition.products(arguments);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The search is charted here as it runs.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        Predicate<Arguments> forTargets = arguments -> arguments.isOn(FOR_TARGETS);
        return Stream.<List<Parameter<?>>>of(
                        List.of(PathParameters.LENGTH, FOR_TARGETS),
                        Parameter.onlyIf(forTargets.negate(), ofVariance()),
                        Parameter.onlyIf(
                                forTargets, List.of(SearchParameters.TARGET, SearchParameters.DENSITY, Worth.CLEAN_UP)),
                        Prices.ALL,
                        Parameter.onlyIf(
                                forTargets.negate(),
                                List.of(
                                        DesignEvaluator.STEP,
                                        DesignEvaluator.CELL,
                                        AnnealingRun.EFFORT,
                                        AnnealingRun.STOP_AFTER)),
                        List.of(DesignEvaluator.WIDTH, SharedParameters.SEED))
                .flatMap(List::stream)
                .toList();
    }

    /** The parameters of the aims that rest on a variogram. */
    private static List<Parameter<?>> ofVariance() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                TransectSearches.CRITERION,
                PathParameters.STRAIGHT,
                PathParameters.MAX_TURN,
                PathParameters.START,
                PathParameters.START_POINT));
        Stream.of(DesignVariogram.ANALYTE, DesignVariogram.PARAMETER, DesignLayers.LAYERS)
                .forEach(parameter -> all.add(
                        parameter.toBuilder().section(Parameter.UNDER_CHART).build()));
        all.addAll(List.of(COUNT, IN_TURN));
        Stream.of(StopParameters.MPEV, StopParameters.IMPROVEMENT, StopParameters.WHOLE)
                .forEach(parameter -> all.add(parameter.toBuilder()
                        .onlyIf(arguments -> arguments.get(COUNT) == 1 || arguments.isOn(IN_TURN))
                        .section(SEVERAL)
                        .build()));
        return all;
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        if (arguments.isOn(FOR_TARGETS)) {
            return Optional.of(run(site, arguments, progress));
        }
        Outcome.Builder findings = Outcome.builder();
        DesignEvaluator evaluator = new DesignEvaluator(arguments, findings, progress);
        List<String> layers = DesignLayers.chosen(arguments, findings);
        PathParameters.rules(
                arguments,
                evaluator,
                DesignEvaluator.width(arguments, findings),
                transectsPerSearch(arguments),
                findings);
        DesignEvaluator.VarianceMap now = evaluator.judge(evaluator.points(site, layers), progress);
        return Optional.of(findings.build(
                evaluator.withMap(site, now, layers),
                "Before the new transects, the mean prediction error variance (MPEV) is "
                        + DesignEvaluator.brief(now.mpev()) + "."));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (arguments.isOn(FOR_TARGETS)) {
            return NextLines.plan(arguments.get(PathParameters.LENGTH), arguments, progress);
        }
        Outcome.Builder findings = Outcome.builder();
        DesignEvaluator evaluator = new DesignEvaluator(arguments, findings, progress);
        List<String> layers = DesignLayers.chosen(arguments, findings);
        double width = DesignEvaluator.width(arguments, findings);
        Rules rules = PathParameters.rules(arguments, evaluator, width, transectsPerSearch(arguments), findings);
        Locations old = evaluator.points(site, layers);
        DesignEvaluator.VarianceMap before = evaluator.judge(old, progress);
        findings.figure("mpevBefore", "MPEV before", before.mpev(), Quantity.PLAIN);

        TransectSearches searches = new TransectSearches(arguments, evaluator, layers, width, findings);
        TransectSearches.Chosen chosen =
                searches.choose(old, before, rules, arguments.get(COUNT), transectsPerSearch(arguments), progress);
        findings.figure("mpev", "MPEV after", chosen.varianceMap().mpev(), Quantity.PLAIN);
        if (chosen.lines().isEmpty()) {
            findings.count("transects", "New transects", 0)
                    .figure("length", "Length of the new transects", 0, Quantity.LENGTH);
            return findings.build(site, "No transect is added. " + chosen.reason());
        }
        Locations all = evaluator.with(old, chosen.lines());
        findings.figure(
                "logDeterminant",
                "Information (log determinant)",
                evaluator.logDeterminant(old, all.slice(old.size(), all.size()), progress),
                Quantity.PLAIN);

        PlanAddition addition = new PlanAddition(arguments, layers, findings);
        Site planned =
                addition.plan("Optimised", DrivingOrder.asGiven(rules.ground().shape(), chosen.lines()), width);
        return findings.build(
                evaluator.withMap(planned, chosen.varianceMap(), addition.sources()),
                ("With " + addition.describe()
                                + ", the mean prediction error variance (MPEV; 1 is unknown, 0 is known) falls from "
                                + DesignEvaluator.brief(before.mpev()) + " to "
                                + DesignEvaluator.brief(chosen.varianceMap().mpev()) + ". " + chosen.reason())
                        .strip());
    }

    /** How many transects one search optimises together. */
    private static int transectsPerSearch(Arguments arguments) {
        return arguments.isOn(IN_TURN) ? 1 : arguments.get(COUNT);
    }
}
