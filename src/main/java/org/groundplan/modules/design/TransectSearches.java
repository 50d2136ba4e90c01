package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Seeds;
import org.groundplan.sampling.transect.Criterion;
import org.groundplan.sampling.transect.Focus;
import org.groundplan.sampling.transect.Rules;
import org.groundplan.sampling.transect.TransectSearch;
import org.groundplan.sampling.variance.StoppingRule;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Tracks;

/** Runs one search after another, shows each as it improves, and applies the stopping rules between them. */
record TransectSearches(
        Arguments arguments, DesignEvaluator evaluator, List<String> layers, double width, Outcome.Builder findings) {
    static final Parameter<Criterion> CRITERION = Parameter.of(
                    "criterion",
                    "Criterion",
                    Types.choice(
                            Criterion.class,
                            criterion -> criterion == Criterion.A
                                    ? "A-optimal: lowest mean variance"
                                    : "D-optimal: most new information"))
            .help(
                    "A-optimal lines leave the lowest mean prediction error variance (MPEV). D-optimal lines overlap least with what is known; they are found faster, and favour the edges.")
            .byDefault("a")
            .build();

    /**
     * The transects that are worth adding, the variance that they leave, and the reason why there are no more, which
     * may be empty.
     */
    record Chosen(List<Polyline> lines, DesignEvaluator.VarianceMap varianceMap, String reason) {}

    /** Chooses up to {@code count} transects, {@code together} at a time. */
    Chosen choose(
            Locations old,
            DesignEvaluator.VarianceMap before,
            Rules rules,
            int count,
            int together,
            Progress progress) {
        StoppingRule rule = StopParameters.rule(arguments, evaluator.correlation());
        AnnealingRun annealing = new AnnealingRun(arguments, findings, progress);
        DesignSequence stages = new DesignSequence(evaluator, rule, old, before, progress);
        List<Polyline> lines = new ArrayList<>();
        DesignEvaluator.VarianceMap varianceMap = before;
        String reason = "";
        Optional<Chart> convergence = Optional.empty();
        while (lines.size() < count && reason.isEmpty() && !rule.isReached(varianceMap.mpev())) {
            TransectSearch.Found found =
                    search(evaluator.with(old, lines), lines, rules, together, annealing, progress);
            convergence = Optional.of(chart(found));
            DesignSequence.Stage stage = stages.add(
                    Stream.concat(lines.stream(), found.lines().stream()).toList(), lines.size() + together, progress);
            if (rule.isTooLittle(stage.improvement())) {
                reason = "The next would reduce the joint uncertainty by only " + Numbers.percent(stage.improvement())
                        + ".";
            } else {
                lines.addAll(found.lines());
                varianceMap = stage.varianceMap();
            }
        }
        convergence.ifPresent(findings::chart);
        stages.report(Prices.costs(arguments), width, count > together, findings);
        if (rule.mpev().isPresent()) {
            reason += rule.isReached(varianceMap.mpev())
                    ? " The wanted uncertainty is reached."
                    : " The wanted uncertainty is not yet reached.";
        }
        return new Chosen(lines, varianceMap, reason.strip());
    }

    private TransectSearch.Found search(
            Locations known,
            List<Polyline> earlier,
            Rules rules,
            int count,
            AnnealingRun annealing,
            Progress progress) {

        Focus focus = Focus.of(evaluator.correlation(), known, evaluator.extent(), rules, count);
        LengthUnit unit = arguments.site().unit();
        if (focus.square() > 0) {
            findings.warn("The site is large for this range, so the search kept to a square of "
                    + Quantity.distance(Numbers.significant(focus.square(), 2), unit)
                    + " around the least known ground.");
        }
        if (focus.spacing() > evaluator.correlation().shortestReach() / 2) {
            findings.warn(
                    "The search saw the existing data thinned to "
                            + Quantity.LENGTH.format(Numbers.significant(focus.spacing(), 2), unit)
                            + " apart, which is coarse for this range. The MPEV is from all of them. Shorter transects, one after another, may do better.");
        }
        return new TransectSearch(evaluator.correlation(), focus, arguments.get(CRITERION), count, progress)
                .run(
                        arguments.get(AnnealingRun.EFFORT),
                        Seeds.stream(arguments.get(SharedParameters.SEED), earlier.size())
                                .nextLong(),
                        found -> annealing.goOn(() -> interim(earlier, found)),
                        progress);
    }

    private Outcome interim(List<Polyline> earlier, TransectSearch.Found found) {
        Site site = arguments.site();
        Stream<Swath> kept = layers.contains(Layers.PLAN) ? Layers.swaths(site, Layers.PLAN).stream() : Stream.empty();
        Stream<Swath> added =
                Stream.concat(earlier.stream(), found.lines().stream()).map(line -> new Swath(line, width));
        Site shown = site.without(PlanLayers.ROUTE.name())
                .with(Layer.of(
                        Layers.PLAN,
                        "Best path so far",
                        Tracks.numbered(Stream.concat(kept, added).toList()),
                        Hue.BLUE));
        return Outcome.builder()
                .chart(chart(found))
                .build(
                        evaluator.withMap(shown, new Surface(found.variances().get(), Quantity.PLAIN), layers),
                        (earlier.isEmpty() ? "" : "Transect " + (earlier.size() + 1) + ". ")
                                + AnnealingRun.remark(found.rounds()));
    }

    private Chart chart(TransectSearch.Found found) {
        return arguments.get(CRITERION) == Criterion.A
                ? AnnealingRun.chart(found.rounds(), "MPEV, on coarse cells", cost -> cost)
                : AnnealingRun.chart(found.rounds(), "Log determinant", cost -> -cost);
    }
}
