package org.groundplan.modules;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Numbers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.survey.layout.Costs;

/** The prices of a survey, in any one currency. */
public final class CostParameters {
    private static final Parameter<Double> PER_LENGTH = price(
            "cost-per-length",
            "Price by length",
            Quantity.PER_DISTANCE,
            "The price of a mile of transect; of a kilometre on a site in metres.");
    private static final Parameter<Double> PER_AREA =
            price("cost-per-area", "Price by area", Quantity.DENSITY, "The price of an acre, or hectare, of swath.");
    private static final Parameter<Double> PER_TURN =
            price("cost-per-turn", "Price of a turn", Quantity.PLAIN, "The price of going from one line to the next.");
    private static final Parameter<Double> PER_DAY =
            price("cost-per-day", "Price of a field day", Quantity.PLAIN, "The price of each day that is begun.");
    private static final Parameter<Double> FIXED = price(
            "fixed-cost", "Fixed cost", Quantity.PLAIN, "Mobilisation and all else that does not depend on the plan.");
    private static final Parameter<Double> DAY_LENGTH = Parameter.of(
                    "day-length", "Distance in a day", NumberType.LENGTH)
            .help("How far your crew gets in a field day, on and between the lines.")
            .byDefault("10km")
            .section("Cost")
            .build();

    public static final List<Parameter<?>> ALL = List.of(PER_LENGTH, PER_AREA, PER_TURN, PER_DAY, FIXED, DAY_LENGTH);

    private CostParameters() {}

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

    /** Such as " at a cost of 12,300", or nothing if there is none. */
    public static String phrase(double cost) {
        return cost > 0 ? " at a cost of " + Numbers.readable(cost) : "";
    }

    /** Adds a plan's cost and field days to the findings, and returns the cost. */
    public static double report(FieldPlan plan, double width, Arguments arguments, Outcome.Builder findings) {
        return report(new Costs.Work(plan.length(), width, plan.turns(), plan.travel()), 0, arguments, findings);
    }

    /** The same for any work, with a sum for what has a price of its own. */
    public static double report(Costs.Work work, double besides, Arguments arguments, Outcome.Builder findings) {
        Costs costs = costs(arguments);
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
                "cost", costs.isPriced() || besides > 0 ? "Cost" : "Cost (no prices given)", cost, Quantity.PLAIN);
        return cost;
    }

    private static Parameter<Double> price(String key, String label, Quantity quantity, String help) {
        return Parameter.of(key, label, NumberType.of(quantity).atLeast(0))
                .help(help)
                .section("Cost")
                .build();
    }
}
