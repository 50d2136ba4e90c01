package org.groundplan.modules.delineate;

import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Raster;
import org.groundplan.modules.KrigedMap;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Surface;

/** The rules by which a cell is marked. Each compares a map with a level. */
enum Rule {
    ESTIMATE("The estimate"),
    UPPER_BOUND("Its upper bound"),
    SIGNIFICANCE("Above background"),
    PROBABILITY("Design reliability"),
    /** No rule on a map: see {@link TargetSearch}. */
    TARGETS("Find targets in the anomalies");

    static final Parameter<Rule> PARAMETER = Parameter.of("rule", "Rule", Types.choice(Rule.class, rule -> rule.label))
            .help(
                    "The estimate is VSP's usual rule. By the upper bound or a design reliability, ground is clear only when shown to be under the"
                            + " threshold. \"Above background\" marks only ground shown to be above the background. Finding targets needs no map, and marks the least ground.")
            .byDefault("estimate")
            .suggest(site -> site.has(Layers.ESTIMATE) ? Optional.empty() : Optional.of("targets"))
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> THRESHOLD = Parameter.of("threshold", "Threshold", NumberType.of(Quantity.DENSITY))
            .help(
                    "Ground above this is outlined. Left out, it is the map's median plus two robust standard deviations.")
            .measuring(site -> site.data(Layers.ESTIMATE, Surface.class)
                    .map(Surface::quantity)
                    .orElse(Quantity.DENSITY))
            .onlyIf(arguments -> arguments.get(PARAMETER) != TARGETS)
            .build();
    static final Parameter<Double> BACKGROUND = Parameter.of(
                    "background", "Background", NumberType.of(Quantity.DENSITY))
            .help("Left out, it is the threshold, or else is estimated from the survey.")
            .measuring(THRESHOLD::quantity)
            .insteadOf(THRESHOLD)
            .onlyIf(arguments -> arguments.get(PARAMETER) == SIGNIFICANCE || arguments.get(PARAMETER) == TARGETS)
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> CONFIDENCE = Parameter.of("confidence", "Confidence", NumberType.PROBABILITY)
            .help("One-sided, for each cell by itself.")
            .byDefault("0.95")
            .onlyIf(arguments -> arguments.get(PARAMETER) == UPPER_BOUND || arguments.get(PARAMETER) == SIGNIFICANCE)
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> RELIABILITY = Parameter.of(
                    "reliability", "Design reliability", NumberType.PROBABILITY)
            .help("Ground is clear only where it is at least this likely to be under the threshold.")
            .byDefault("0.95")
            .onlyIf(arguments -> arguments.get(PARAMETER) == PROBABILITY)
            .section(Parameter.UNDER_CHART)
            .build();

    private final String label;

    Rule(String label) {
        this.label = label;
    }

    /** The map that is compared with {@link #level}. */
    Raster scores(KrigedMap map, double threshold, Arguments arguments) {
        return switch (this) {
            case ESTIMATE, TARGETS -> map.estimate().raster();
            case UPPER_BOUND -> map.percentile(arguments.get(CONFIDENCE));
            case SIGNIFICANCE -> map.percentile(1 - arguments.get(CONFIDENCE));
            case PROBABILITY -> map.exceeding(threshold);
        };
    }

    double level(double threshold, Arguments arguments) {
        return this == PROBABILITY ? 1 - arguments.get(RELIABILITY) : threshold;
    }

    /** Whether ground with no estimate is marked, for not having been shown to be clear. */
    boolean marksTheUnknown() {
        return this == UPPER_BOUND || this == PROBABILITY;
    }

    /** What so many regions do, up to the threshold: "3 regions exceed". */
    String describe(int regions, Arguments arguments) {
        String subject = regions == 0 ? "No region " : Numbers.count(regions, "region") + " ";
        String is = regions > 1 ? "are" : "is";
        return subject
                + switch (this) {
                    case ESTIMATE, TARGETS -> regions > 1 ? "exceed" : "exceeds";
                    case UPPER_BOUND -> "may, at " + Numbers.percent(arguments.get(CONFIDENCE)) + " confidence, exceed";
                    case SIGNIFICANCE ->
                        is + " shown at " + Numbers.percent(arguments.get(CONFIDENCE)) + " confidence to exceed";
                    case PROBABILITY ->
                        is + " less than " + Numbers.percent(arguments.get(RELIABILITY)) + " sure to be under";
                };
    }
}
