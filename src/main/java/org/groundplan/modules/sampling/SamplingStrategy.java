package org.groundplan.modules.sampling;

import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.site.MappingMethod;

/** The ways to choose the next samples, each with the goal that it serves. */
enum SamplingStrategy {
    ADAPTIVE_FILL("Fill the largest gaps (adaptive fill)"),
    ESTIMATE_RANK("Confirm the hot spots (estimate rank)"),
    VARIANCE_RANK("Reduce uncertainty (variance rank)"),
    PERCENTILE_RANK("Find hidden hot spots (percentile rank)"),
    UNCERTAINTY_RANK("Find a threshold's edge (uncertainty rank)"),
    EXPECTED_LOSS("Avoid costly mistakes (expected loss)");

    static final Parameter<SamplingStrategy> PARAMETER = Parameter.of(
                    "strategy",
                    "What are the samples for?",
                    Types.choice(SamplingStrategy.class, strategy -> strategy.goal))
            .help(
                    "The first five are SADA's, and pick one sample after another. The last places all together, and says what they are worth.")
            .required()
            .remembered()
            .suggest(site -> Optional.of("variance-rank"))
            .build();

    private final String goal;

    SamplingStrategy(String goal) {
        this.goal = goal;
    }

    static boolean isByLoss(Arguments arguments) {
        return arguments.get(PARAMETER) == EXPECTED_LOSS;
    }

    /** Why this strategy cannot work with a method; empty if it can. */
    Optional<String> objection(MappingMethod method) {
        if (method == MappingMethod.FINITE_DOMAIN) {
            return Optional.of(
                    "Finite-domain kriging is for strings of data, and a new sample belongs to none. Choose ordinary kriging.");
        }
        if (this == VARIANCE_RANK && method == MappingMethod.INDICATOR) {
            return Optional.of(
                    "Variance rank needs the variance of the value itself, and indicator kriging gives only that of each indicator. Choose ordinary kriging.");
        }
        if (this == ADAPTIVE_FILL || this == ESTIMATE_RANK || method.isKriging()) {
            return Optional.empty();
        }
        return Optional.of(method.label()
                + " gives an estimate, but says nothing of how sure it is, which this goal ranks by. Choose ordinary"
                + (this == VARIANCE_RANK ? "" : " or indicator") + " kriging.");
    }
}
