package org.groundplan.modules.delineate;

import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.core.Numbers;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Surface;
import org.groundplan.site.Variable;
import org.groundplan.survey.ClearanceRule;

/** The rules by which a cell is marked. Each compares a map with a level. */
enum DelineationRule {
    ESTIMATE("Estimate above a threshold", ClearanceRule.ESTIMATE),
    UPPER_BOUND("Upper confidence bound", ClearanceRule.UPPER_BOUND),
    SIGNIFICANCE("Above background", ClearanceRule.LOWER_BOUND),
    PROBABILITY("Design reliability", ClearanceRule.RELIABILITY),
    /** This rule needs no kriged map: {@link TargetSearch} marks ground by its own estimate. */
    TARGETS("Find targets in the anomalies", ClearanceRule.ESTIMATE);

    static final Parameter<DelineationRule> PARAMETER = Parameter.of(
                    "rule", "Rule", Types.choice(DelineationRule.class, rule -> rule.label))
            .help(
                    "The estimate is VSP's usual rule. By the upper bound or a design reliability, ground is clear only when shown to be under the"
                            + " threshold. \"Above background\" marks only ground shown to be above the background. Finding targets needs no map, and marks the smallest area.")
            .byDefault("estimate")
            .suggest(site -> site.has(Layers.ESTIMATE) ? Optional.empty() : Optional.of("targets"))
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> THRESHOLD = Parameter.of("threshold", "Threshold", NumberType.of(Quantity.DENSITY))
            .help(
                    "Ground above this is outlined. By default, it is the map's median plus two robust standard deviations.")
            .measuring(
                    site -> site.data(LayerKey.ESTIMATE).map(Surface::quantity).orElse(Quantity.DENSITY))
            .assumed(arguments -> thresholdVariable(arguments).map(AssumptionKeys::thresholdOf))
            .unit(arguments ->
                    thresholdVariable(arguments).flatMap(variable -> Analytes.unit(arguments.site(), variable)))
            .onlyIf(arguments -> arguments.get(PARAMETER) != TARGETS)
            .build();
    static final Parameter<Double> BACKGROUND = Parameter.of(
                    "background", "Background", NumberType.of(Quantity.DENSITY))
            .help("By default, it is the threshold, or else is estimated from the survey.")
            .measuring(THRESHOLD::quantity)
            .insteadOf(THRESHOLD)
            .onlyIf(arguments -> arguments.get(PARAMETER) == SIGNIFICANCE || arguments.get(PARAMETER) == TARGETS)
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> CONFIDENCE = Parameter.of("confidence", "Confidence", NumberType.PROBABILITY)
            .help("One-sided, for each cell by itself.")
            .assumed(AssumptionKeys.CONFIDENCE)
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
    private final ClearanceRule clearance;

    DelineationRule(String label, ClearanceRule clearance) {
        this.label = label;
        this.clearance = clearance;
    }

    /**
     * The variable that the threshold is a value of; empty where the threshold stands for a background or a
     * probability.
     */
    private static Optional<Variable> thresholdVariable(Arguments arguments) {
        DelineationRule rule = arguments.get(PARAMETER);
        return SiteMap.of(arguments.site())
                .filter(map -> rule != SIGNIFICANCE && (rule == PROBABILITY || !map.isOfProbability()))
                .flatMap(SiteMap::variable);
    }

    ClearanceRule clearance() {
        return clearance;
    }

    /** The design reliability for the rule of probability, and the confidence for the others. */
    double sureness(Arguments arguments) {
        return arguments.get(this == PROBABILITY ? RELIABILITY : CONFIDENCE);
    }

    /** The qualifier of the regions' title, such as "above 200", for a threshold that is given as text. */
    String qualifier(String threshold) {
        return switch (this) {
                    case ESTIMATE, TARGETS -> "above ";
                    case UPPER_BOUND, PROBABILITY -> "may be above ";
                    case SIGNIFICANCE -> "surely above ";
                }
                + threshold;
    }

    /** The start of the summary, up to the threshold, such as "3 regions exceed". */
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
