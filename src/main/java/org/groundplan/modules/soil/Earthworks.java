package org.groundplan.modules.soil;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.modules.common.geostatistics.MapInput;

/** Turns amounts of blocks into volumes, weights and costs: m³ and tonnes, or on a site in feet cubic yards and short tons. */
record Earthworks(Arguments arguments, double thickness) {
    private static final String SECTION = "Weight and cost";
    private static final double CUBIC_FEET_IN_A_YARD = 27;

    /** A tonne a cubic metre, in short tons a cubic yard. */
    private static final double TONS_A_YARD = 0.764554858 / 0.90718474;

    static final Parameter<Double> DENSITY = Parameter.of(
                    "bulk-density", "Bulk density", NumberType.ANY.atLeast(0.2).atMost(4))
            .help("Of the soil in place, in tonnes a cubic metre, which is also g/cm³.")
            .byDefault("1.6")
            .unit(any -> Optional.of("t/m³"))
            .remembered()
            .section(SECTION)
            .build();
    static final Parameter<Double> PRICE =
            price("cost-per-volume", "Price of digging", "To dig and treat one unit of the marked soil.", false);
    static final Parameter<Double> PRICE_BY_WEIGHT = price(
            "cost-per-ton", "Price of disposal", "For each tonne of it, or each short ton on a site in feet.", true);
    static final Parameter<Double> PRICE_OF_COVER = price(
                    "overburden-cost",
                    "Price of moving clean soil",
                    "To set aside one unit of the clean soil above it.",
                    false)
            .toBuilder()
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .build();
    static final List<Parameter<?>> PARAMETERS = List.of(DENSITY, PRICE, PRICE_BY_WEIGHT, PRICE_OF_COVER);

    /** The volume of blocks whose areas add up to so many square units. */
    double volume(double area) {
        return area * thickness / (isMetric(arguments) ? 1 : CUBIC_FEET_IN_A_YARD);
    }

    double weight(double volume) {
        return volume * arguments.get(DENSITY) * (isMetric(arguments) ? 1 : TONS_A_YARD);
    }

    /** The cost of a volume of marked soil; zero with no prices. */
    double cost(double volume) {
        return volume * arguments.find(PRICE).orElse(0.0)
                + weight(volume) * arguments.find(PRICE_BY_WEIGHT).orElse(0.0);
    }

    String volumeUnit() {
        return volumeUnit(arguments);
    }

    String weightUnit() {
        return isMetric(arguments) ? "tonnes" : "short tons";
    }

    private static String volumeUnit(Arguments arguments) {
        return isMetric(arguments) ? "m³" : "yd³";
    }

    private static boolean isMetric(Arguments arguments) {
        return arguments.site().unit().isMetric();
    }

    private static Parameter<Double> price(String key, String label, String help, boolean byWeight) {
        return Parameter.of(key, label, NumberType.ANY.atLeast(0))
                .help(help)
                .unit(arguments -> Optional.of("per " + (byWeight ? "ton" : volumeUnit(arguments))))
                .remembered()
                .section(SECTION)
                .build();
    }
}
