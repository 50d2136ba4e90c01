package org.groundplan.modules.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.modules.common.digs.DigListLayer;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.CostItem;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Seeds;
import org.groundplan.site.DigResults;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.survey.steering.DigPlan;
import org.groundplan.survey.targets.Ensemble;
import org.groundplan.survey.targets.FinishedSearch;

/** The anomalies of a site that are best dug next, as its dig list. */
final class ChosenDigs {
    static final Parameter<Double> RANDOM_SHARE = Parameter.of("random-share", "Share at random", NumberType.FRACTION)
            .help("These digs find what the model has not thought of, and bound the items outside the regions.")
            .byDefault(Numbers.exact(DigPlan.USUAL_RANDOM_SHARE))
            .advanced()
            .build();

    static final Parameter<Double> PRICE = Prices.PER_UNIT.toBuilder()
            .label("Price of a dig")
            .help("To find the anomaly again, dig it and record it.")
            .build();

    private final Arguments arguments;
    private final DigPopulation population;

    /** The units that can be reached, and those of them that have no result yet. */
    private final int[] reachable;

    private final int[] open;
    private final DigPlan plan;

    ChosenDigs(FinishedSearch search, Ensemble ensemble, int count, Arguments arguments) {
        this.arguments = arguments;
        Site site = arguments.site();
        population = new DigPopulation(site);
        reachable = population.on(Layers.accessibleOrRefuse(site, 0));
        open = Arrays.stream(reachable)
                .filter(unit -> population.get(unit).found().isEmpty())
                .toArray();
        plan = DigPlan.of(
                ensemble,
                search.map().findings(),
                population.places().select(open),
                search.digs(),
                count,
                arguments.get(RANDOM_SHARE),
                Seeds.stream(arguments.get(SharedParameters.SEED), DigResults.lastRound(site)));
    }

    static InputException noneLeft() {
        return new InputException("No anomaly that can be reached is still to be dug.");
    }

    DigPlan plan() {
        return plan;
    }

    double cost() {
        return plan.picks().size() * arguments.find(PRICE).orElse(0.0);
    }

    /** Their number, their purposes and their cost. */
    String describe() {
        List<String> parts = Arrays.stream(DigPlan.Reason.values())
                .filter(reason -> count(reason) > 0)
                .map(reason ->
                        Numbers.readable(count(reason)) + " " + purpose(reason).toLowerCase(Locale.ROOT))
                .toList();
        return SiteSurvey.anomalies(plan.picks().size()) + Prices.phrase(cost(), arguments.site()) + ": "
                + Words.list(parts, "and");
    }

    Site addTo(Site site, Outcome.Builder findings, Progress progress) {
        double[] chances = new double[population.places().size()];
        // One that an earlier list drew gets this list's chance too, so that it stays with the anomalies that it speaks
        // for.
        Arrays.stream(reachable)
                .filter(unit -> population.get(unit).found().isEmpty()
                        || population.get(unit).drawn())
                .forEach(unit -> chances[unit] = plan.chance());
        List<DigListLayer.Pick> picks = new ArrayList<>();
        for (DigPlan.Pick pick : plan.picks()) {
            boolean random = pick.reason() == DigPlan.Reason.RANDOM;
            chances[open[pick.anomaly()]] = random ? plan.chance() : 0;
            picks.add(new DigListLayer.Pick(
                    open[pick.anomaly()], purpose(pick.reason()), random ? plan.chance() : Double.NaN));
        }
        Site listed = DigListLayer.addTo(
                site.hiding(Layers.PLAN).hiding(PlanLayers.ROUTE.name()),
                population,
                picks,
                chances,
                Layers.SURVEY_SOURCES,
                findings,
                progress);
        findings.count("randomDigs", "Digs chosen at random", count(DigPlan.Reason.RANDOM));
        if (cost() > 0) {
            CostItem.each("Digs", plan.picks().size(), arguments.get(PRICE)).report(site, findings);
        }
        return listed;
    }

    private int count(DigPlan.Reason reason) {
        return (int)
                plan.picks().stream().filter(pick -> pick.reason() == reason).count();
    }

    private static String purpose(DigPlan.Reason reason) {
        return switch (reason) {
            case CONFIRM -> "To confirm targets";
            case HEAP -> "To test dense clusters";
            case SETTLE -> "To settle doubtful ground";
            case RANDOM -> "At random";
        };
    }
}
