package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Correlation;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.sampling.variance.StoppingRule;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.Costs;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.layout.ParallelLines;

/** Charts the MPEV and the cost of ever denser systematic designs, and plans the one at which a rule says stop. */
public final class WhenToStop implements LiveAnalysis {
    private static final Parameter<Double> MAX_LENGTH = Parameter.of(
                    "max-length", "Or at a length of", NumberType.LENGTH)
            .help("The most that can be walked. Click the chart to choose it. The first rule that is met holds.")
            .build();
    private static final Parameter<Boolean> CROSSED = Parameter.of("crossed", "Lines both ways", Types.FLAG)
            .help("Adds as many lines at right angles.")
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("Of the lines, clockwise from north.")
            .byDefault("0")
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<Double> FOLLOW_UP = Parameter.of(
                    "follow-up", "Share to cover in full", NumberType.FRACTION.above(0))
            .help(
                    "For a two-stage plan: the share of the site that you expect to delineate from these lines, and then to cover in full.")
            .section("Second stage")
            .build();

    @Override
    public String id() {
        return "when-to-stop";
    }

    @Override
    public String title() {
        return "When to stop surveying";
    }

    @Override
    public String summary() {
        return "Shows how the map's uncertainty falls as lines are added, and plans as many as your stopping rule allows.";
    }

    @Override
    public String method() {
        return "Designs of ever more evenly spaced lines are judged by their mean prediction variance and its"
                + " determinant (Bilisoly and McKenna 2003), until a stopping rule in the settings is met.";
    }

    @Override
    public String example() {
        return "range.gplan --stop-mpev 0.3 --crossed --cost-per-area 300 --variogram 'spherical(nugget=0.1,sill=0.9,range=600)'";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public String action() {
        return "Plan these lines";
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
        return PlanAddition.products(arguments);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The uncertainty left is charted here against the length of line.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(
                List.of(StopParameters.MPEV, StopParameters.IMPROVEMENT, StopParameters.WHOLE, MAX_LENGTH));
        Stream.of(DesignVariogram.ANALYTE, DesignVariogram.PARAMETER, DesignLayers.LAYERS)
                .forEach(parameter -> all.add(
                        parameter.toBuilder().section(Parameter.UNDER_CHART).build()));
        all.addAll(List.of(CROSSED, BEARING, FOLLOW_UP));
        all.addAll(Prices.ALL);
        all.addAll(List.of(DesignEvaluator.STEP, DesignEvaluator.CELL, DesignEvaluator.WIDTH));
        return all;
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        DesignEvaluator evaluator = new DesignEvaluator(arguments, findings, progress);
        List<String> layers = DesignLayers.chosen(arguments, findings);
        double width = DesignEvaluator.width(arguments, findings);
        Ground ground = new Ground(Layers.accessibleOrRefuse(site, width / 2));
        List<ParallelLines> sets = IntStream.range(0, arguments.isOn(CROSSED) ? 2 : 1)
                .mapToObj(set -> new ParallelLines(ground, arguments.get(BEARING) + 90 * set))
                .toList();

        Locations old = evaluator.points(site, layers);
        DesignEvaluator.VarianceMap before = evaluator.judge(old, progress);
        StoppingRule rule = StopParameters.rule(
                withSomeRule(arguments, evaluator.correlation(), findings), evaluator.correlation());
        DesignSequence stages = new DesignSequence(evaluator, rule, old, before, progress);
        SystematicSeries series = new SystematicSeries(
                evaluator,
                old,
                layers.stream()
                        .flatMap(layer -> Layers.swaths(site, layer).stream())
                        .toList(),
                sets,
                width);
        SystematicSeries.Stop stop =
                series.run(stages, rule, arguments.find(MAX_LENGTH).orElse(Double.POSITIVE_INFINITY), progress);

        DesignEvaluator.VarianceMap after = stop.stage().varianceMap();
        Costs costs = Prices.costs(arguments);
        findings.figure("mpevBefore", "MPEV before", before.mpev(), Quantity.PLAIN)
                .figure("mpev", "MPEV after", after.mpev(), Quantity.PLAIN)
                .chart(stages.chart(
                                "Uncertainty left",
                                "Mean variance (MPEV)",
                                stage -> stage.varianceMap().mpev(),
                                stop.stage())
                        .picking(MAX_LENGTH.key()));
        if (costs.isPriced()) {
            findings.chart(stages.chart(
                            "Cost",
                            site.assumptions().inCurrency("Cost"),
                            stage -> stage.cost(costs, width),
                            stop.stage())
                    .picking(MAX_LENGTH.key()));
        }
        stages.report(costs, width, true, findings);
        if (stop.stage().lines().isEmpty()) {
            findings.count("transects", "New transects", 0).figure("length", "Their length", 0, Quantity.LENGTH);
            return findings.build(
                    evaluator.withMap(site, before, layers),
                    "Stop now, at a mean prediction error variance (MPEV) of " + DesignEvaluator.brief(before.mpev())
                            + ". " + stop.reason());
        }
        PlanAddition addition = new PlanAddition(arguments, layers, findings);
        Site planned = addition.plan(
                "Systematic", DrivingOrder.of(ground.shape(), series.lay(stop.lines(), progress), progress), width);
        findings.figure("spacing", "Spacing", series.pitch(stop.lines()) - width, Quantity.LENGTH);
        String twoStages = arguments
                .find(FOLLOW_UP)
                .map(share -> " "
                        + new TwoStageComparison(arguments, ground.area(), width)
                                .report(stop.stage().length(), share * ground.area() / width, findings))
                .orElse("");
        return findings.build(
                evaluator.withMap(planned, after, addition.sources()),
                "Stop after " + addition.describe()
                        + ": the mean prediction error variance (MPEV; 1 is unknown, 0 is known) falls from "
                        + DesignEvaluator.brief(before.mpev()) + " to " + DesignEvaluator.brief(after.mpev()) + ". "
                        + stop.reason()
                        + twoStages);
    }

    private static Arguments withSomeRule(Arguments arguments, Correlation correlation, Outcome.Builder findings) {
        if (Stream.of(StopParameters.MPEV, StopParameters.IMPROVEMENT, MAX_LENGTH)
                .anyMatch(arguments::has)) {
            return arguments;
        }
        double mpev = Numbers.significant(StoppingRule.usualMpev(correlation.nugget()), 3);
        findings.resolved(StopParameters.MPEV, mpev);
        return arguments.with(StopParameters.MPEV, mpev);
    }
}
