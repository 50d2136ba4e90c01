package org.groundplan.modules.common.targets;

import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.survey.targets.Assumptions;

/** What the user assumes and asks of a search for targets. */
@Internal
public final class SearchParameters {
    public static final Parameter<Ellipse> TARGET = Parameter.of("target", "Target size", SizeType.INSTANCE)
            .help(
                    "Your guess at the two full axes of the smallest target area. Too small a guess marks more ground; too large a one misses items.")
            .required()
            .assumed(AssumptionKeys.TARGET)
            .build();
    public static final Parameter<Double> DENSITY = Parameter.of(
                    "target-density", "Target density", NumberType.DENSITY.above(0))
            .help(
                    "Your guess at a target's centre, above the background. By default, it is twice the survey's mean density.")
            .assumed(AssumptionKeys.TARGET_DENSITY)
            .build();
    public static final Parameter<Double> CAPTURE = Parameter.of(
                    "capture", "Share of items to capture", NumberType.PROBABILITY)
            .help("The share of each target's items that the regions are to hold.")
            .byDefault("0.95")
            .build();
    public static final Parameter<Double> BACKGROUND = Parameter.of("background", "Background", NumberType.DENSITY)
            .help("By default, it is estimated together with the targets.")
            .advanced()
            .build();
    public static final Parameter<Double> EXPECTED = Parameter.of(
                    "expected-targets",
                    "Expected number of targets",
                    NumberType.ANY.above(0).atMost(200))
            .help("Before the survey. Clear targets are found however few you expect.")
            .byDefault(Numbers.exact(Assumptions.USUAL_TARGETS))
            .advanced()
            .build();

    /** Those that every search takes, and that a wizard folds away. */
    public static final List<Parameter<?>> ADVANCED =
            List.of(BACKGROUND, EXPECTED, SurveyParameters.GROUND, SurveyParameters.REACH, SharedParameters.SEED);

    private SearchParameters() {}

    /** The guess and the share, for a wizard whose own question comes first. */
    public static List<Parameter<?>> behindAPlan() {
        return Stream.concat(
                        Stream.of(
                                DENSITY.toBuilder().advanced().build(),
                                CAPTURE.toBuilder().advanced().build()),
                        ADVANCED.stream())
                .toList();
    }
}
