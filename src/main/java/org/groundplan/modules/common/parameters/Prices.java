package org.groundplan.modules.common.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Internal;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.Costs;

/** The prices of a survey, in any one currency. */
@Internal
public final class Prices {
    private static final Parameter<Double> PER_LENGTH = price(
            "cost-per-length",
            "Price per length of line",
            AssumptionKeys.PRICE_BY_LENGTH,
            Quantity.PER_DISTANCE,
            "The price of a mile of transect; of a kilometre on a site in metres.");
    private static final Parameter<Double> PER_AREA = price(
            "cost-per-area",
            "Price per area surveyed",
            AssumptionKeys.PRICE_BY_AREA,
            Quantity.DENSITY,
            "The price of an acre, or hectare, of swath.");
    private static final Parameter<Double> PER_TURN = price(
            "cost-per-turn",
            "Price of a turn",
            AssumptionKeys.PRICE_OF_TURN,
            Quantity.PLAIN,
            "The price of going from one line to the next.");
    private static final Parameter<Double> PER_DAY = price(
            "cost-per-day",
            "Price of a field day",
            AssumptionKeys.PRICE_OF_DAY,
            Quantity.PLAIN,
            "The price of each day that is begun.");
    private static final Parameter<Double> FIXED = price(
            "fixed-cost",
            "Fixed cost",
            AssumptionKeys.FIXED_COST,
            Quantity.PLAIN,
            "Mobilisation and all else that does not depend on the plan.");
    private static final Parameter<Double> DAY_LENGTH = Parameter.of(
                    "day-length", "Distance in a day", NumberType.LENGTH)
            .help("How far your crew gets in a field day, on and between the lines.")
            .byDefault("10km")
            .assumed(AssumptionKeys.DAY_LENGTH)
            .section("Cost")
            .build();

    /** The currency, as the wizard of assumptions states it. */
    public static final Parameter<String> CURRENCY = Parameter.of("currency", "Currency", SharedParameters.SHORT_TEXT)
            .help("Such as USD. It labels every price and cost, and converts none.")
            .assumed(AssumptionKeys.CURRENCY)
            .build();

    /** The prices of a survey along lines, without the currency. */
    public static final List<Parameter<?>> OF_LINES =
            List.of(PER_LENGTH, PER_AREA, PER_TURN, PER_DAY, FIXED, DAY_LENGTH);

    /** The currency among the prices of a wizard, which is asked for until the site states one. */
    public static final Parameter<String> UNSTATED_CURRENCY = CURRENCY.toBuilder()
            .section("Cost")
            .onlyIf(arguments -> !arguments.site().assumptions().stated().has(AssumptionKeys.CURRENCY))
            .build();

    /** The parameters that price a survey along lines. */
    public static final List<Parameter<?>> ALL =
            List.of(UNSTATED_CURRENCY, PER_LENGTH, PER_AREA, PER_TURN, PER_DAY, FIXED, DAY_LENGTH);

    public static final Parameter<Double> PER_UNIT = price(
            "cost-each",
            "Price of a transect or dig",
            AssumptionKeys.PRICE_OF_UNIT,
            Quantity.PLAIN,
            "What one unit of the sample costs, on top of the other prices.");
    public static final Parameter<Double> PER_SAMPLE = price(
            "sample-cost",
            "Cost of a sample",
            AssumptionKeys.PRICE_OF_SAMPLE,
            Quantity.PLAIN,
            "To take and analyse it.");
    public static final Parameter<Double> CLEAN_UP = price(
            "cleanup-cost",
            "Cost of clean-up",
            AssumptionKeys.PRICE_OF_CLEAN_UP,
            Quantity.DENSITY,
            "For an acre, or hectare, of one layer.");

    private Prices() {}

    public static Costs costs(Arguments arguments) {
        LengthUnit unit = arguments.site().unit();
        ToDoubleFunction<Parameter<Double>> price =
                parameter -> arguments.find(parameter).orElse(0.0);
        return new Costs(
                price.applyAsDouble(FIXED),
                price.applyAsDouble(PER_LENGTH) / Quantity.longUnit(unit),
                price.applyAsDouble(PER_AREA) / unit.squaresPerArea(),
                price.applyAsDouble(PER_TURN),
                price.applyAsDouble(PER_DAY),
                arguments.get(DAY_LENGTH));
    }

    /** A phrase such as " at a cost of 12,300 USD"; empty for a cost of zero. */
    public static String phrase(double cost, Site site) {
        return cost > 0 ? " at a cost of " + site.assumptions().money(cost) : "";
    }

    /** Adds a plan's cost and field days to the findings, and returns the cost. */
    public static double report(PlanLayers plan, double width, Arguments arguments, Outcome.Builder findings) {
        return report(new Costs.Work(plan.length(), width, plan.turns(), plan.travel()), 0, arguments, findings);
    }

    /**
     * Adds the cost and field days of any work to the findings, and returns the cost.
     *
     * @param besides a further sum that is included in the cost, such as that of the digs
     */
    public static double report(Costs.Work work, double besides, Arguments arguments, Outcome.Builder findings) {
        return report(work, new CostItem("Other work", 1, "lump sum", besides), arguments, findings);
    }

    /** The same with one more item, such as the grids that are priced one by one. */
    public static double report(Costs.Work work, CostItem other, Arguments arguments, Outcome.Builder findings) {
        Costs costs = costs(arguments);
        double besides = other.cost();
        List<CostItem> items =
                new ArrayList<>(CostItem.of(costs, work, arguments.site().unit()));
        items.add(other);
        CostItem.report(items, arguments.site(), findings);
        double cost = besides + costs.total(work.length(), work.width(), work.turns(), work.travel());
        String pace = Quantity.distance(costs.dayLength(), arguments.site().unit());
        if (work.length() + work.travel() > 0 || work.width() > 0) {
            findings.figure(
                    "days",
                    "Field days, at " + pace + " a day",
                    costs.days(work.length(), work.travel()),
                    Quantity.COUNT);
        }
        findings.figure(
                "cost",
                costs.isPriced() || besides > 0
                        ? arguments.site().assumptions().inCurrency("Cost")
                        : "Cost (no prices given)",
                cost,
                Quantity.PLAIN);
        return cost;
    }

    private static Parameter<Double> price(
            String key, String label, MetadataKey<Double> assumption, Quantity quantity, String help) {
        return Parameter.of(key, label, NumberType.of(quantity).atLeast(0))
                .help(help)
                .assumed(assumption)
                .unit(arguments -> arguments
                        .site()
                        .assumptions()
                        .find(AssumptionKeys.CURRENCY)
                        .filter(any -> quantity == Quantity.PLAIN))
                .section("Cost")
                .build();
    }
}
