package org.groundplan.modules.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Watcher;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Coverage;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.Costs;

/** Lays transects over the site, at a spacing that is given or that detects a described target. */
public final class PlanTransects implements LiveAnalysis {
    private static final Parameter<Double> SPACING = TargetParameters.SPACING.toBuilder()
            .remembered()
            .suggest(site -> Optional.of(roughSpacing(site)))
            .build();

    @Override
    public String id() {
        return "plan";
    }

    @Override
    public String title() {
        return "Plan transects";
    }

    @Override
    public String summary() {
        return "Lays transects at a spacing that you give, or that detects a target of a size that you give.";
    }

    @Override
    public String method() {
        return "Lines lie the spacing plus a swath's width apart, from a random start in each area, and keep out of"
                + " no-go areas. Where a target is described, its chance of detection is simulated as in VSP (Flagg"
                + " 2016, 3.2.2): a window along a transect detects it when its count reaches a critical count. By VSP's rule that count is significant in the exact"
                + " Poisson test of one window. With controlled false alarms it is raised until the background alone seldom reaches it in any window.";
    }

    @Override
    public String example() {
        return "range.gplan --target 1200x800 --target-density 200 --background 100 --width 6 --probability 0.95 --rule controlled";
    }

    @Override
    public Place place() {
        return Place.PLAN_TRANSECTS;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.FLAGG);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.PLAN, DetectionCharts.CURVE);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of(
                "Give a target's size, its density and the background's, and its chance of detection is charted here.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> layout = List.of(
                SPACING,
                TargetParameters.PROBABILITY,
                PatternParameters.PATTERN,
                PatternParameters.CROSS_RATIO,
                PatternParameters.LEG,
                PatternParameters.ANGLE,
                PatternParameters.BEARING);
        return Stream.of(
                        TargetParameters.MAIN,
                        layout,
                        TargetParameters.SECTIONS,
                        Prices.ALL,
                        List.<Parameter<?>>of(AreaLayouts.CENTRED),
                        TargetParameters.ADVANCED)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        AreaLayouts layouts = new AreaLayouts(site, arguments, findings);
        if (!TargetParameters.hasTarget(arguments)) {
            double spacing = arguments
                    .find(SPACING)
                    .orElseThrow(() -> SPACING.invalid("Give a spacing, or describe a target (--target)."));
            findings.figure("spacing", "Spacing", spacing, Quantity.LENGTH);
            return layOut(site.without(DetectionCharts.CURVE.name()), layouts, spacing, arguments, findings, progress);
        }
        DetectionCharts charts = new DetectionCharts(arguments, layouts.pattern(), progress);
        double spacing = charts.study()
                .spacing()
                .orElseThrow(() ->
                        TargetParameters.PROBABILITY.invalid(charts.study().noSpacing()));
        String detection = charts.reportSpacing(findings);
        Outcome laid = layOut(charts.addTo(site), layouts, spacing, arguments, findings, progress);
        String sentence = detection + " " + laid.summary();
        Watcher.offer(progress, () -> findings.build(laid.site(), sentence));
        Costs costs = Prices.costs(arguments);
        if (costs.isPriced()) {
            charts.reportCost(other -> layouts.expectedCost(costs, other), laid.number("cost"), findings);
        }
        charts.reportDensity(findings);
        if (layouts.isWoven()) {
            findings.warn(
                    "The probabilities are those of straight lines at this spacing. \"Check for gaps\" gives the chance that the woven lines cross a target.");
        }
        if (!Layers.areas(site, Layers.NO_GO).shapes().isEmpty()) {
            findings.warn(
                    "The probabilities hold for ground that can be entered. A target in a no-go area may be missed.");
        }
        return findings.build(laid.site(), sentence);
    }

    private static Outcome layOut(
            Site site,
            AreaLayouts layouts,
            double spacing,
            Arguments arguments,
            Outcome.Builder findings,
            Progress progress) {
        PlanLayers plan = layouts.plan(spacing, findings, progress);
        Site planned = plan.addTo(
                site, Quantity.LENGTH.format(spacing, site.unit()) + " apart", Layers.FIELD_SOURCES, findings);
        double coverage = Math.min(
                1,
                new Coverage(plan.swaths(), progress).area()
                        / Layers.extent(site).getArea());
        findings.figure("coverage", "Coverage", coverage, Quantity.FRACTION);
        double cost = Prices.report(plan, arguments.get(TargetParameters.WIDTH), arguments, findings);
        String covers = plan.swaths().size() == 1 ? ", covers " : ", cover ";
        return findings.build(
                planned,
                plan.describe(site.unit()) + covers + Numbers.percent(coverage) + " of the site"
                        + Prices.phrase(cost, site) + ".");
    }

    private static String roughSpacing(Site site) {
        return Numbers.exact(
                Numbers.roundStep(Math.max(1, Math.sqrt(Layers.extent(site).getArea()) / 35)));
    }
}
