package org.groundplan.modules.plan;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.survey.detection.Detection;
import org.groundplan.survey.detection.Search;
import org.groundplan.survey.detection.Target;

/** The parameters that describe a target, the search for it, and the curves. "Plan transects" and "detection" share them. */
final class TargetParameters {
    private static final String MORE = "More about the target";
    private static final String RULE = "Instrument and test";
    private static final String COMPARE = "Compare other assumptions";

    private enum DensityAt {
        CENTRE,
        AVERAGE
    }

    private static final double USUAL_FALSE_ALARM = 0.05;

    /** When the count in a window along a transect is taken as a detection. */
    enum DetectionRule {
        CONTROLLED("Control the false alarms (recommended)"),
        VSP("VSP's rule: test each window by itself");

        private final String label;

        DetectionRule(String label) {
            this.label = label;
        }
    }

    static final Parameter<Ellipse> TARGET = Parameter.of("target", "Target size", SizeType.INSTANCE)
            .help(
                    "The full length and breadth of the smallest target area that you must find, such as 1200x800; one number for a circle.")
            .assumed(AssumptionKeys.TARGET)
            .build();
    static final Parameter<Double> FRAGMENTATION = Parameter.of(
                    "fragmentation", "Fragmentation distance", NumberType.LENGTH)
            .help("Sizes the target from how far the munition throws its fragments, in place of a size.")
            .insteadOf(TARGET)
            .section(MORE)
            .build();
    static final Parameter<Integer> AIM_POINTS = Parameter.of("aim-points", "Aim points", Types.integer(1, 1000))
            .help("How many aim points stand in a row.")
            .byDefault("1")
            .section(MORE)
            .onlyIf(arguments -> arguments.has(FRAGMENTATION))
            .build();
    static final Parameter<Double> AIM_SPACING = Parameter.of("aim-spacing", "Between aim points", NumberType.LENGTH)
            .help("The distance from one aim point to the next.")
            .required()
            .section(MORE)
            .onlyIf(arguments -> arguments.has(FRAGMENTATION) && arguments.get(AIM_POINTS) > 1)
            .build();
    static final Parameter<Double> TARGET_BEARING = ofTarget(
                    "target-bearing", "Bearing of the long axis", NumberType.BEARING)
            .help("By default, the target may lie in any direction.")
            .section(MORE)
            .build();
    static final Parameter<Double> DENSITY = ofTarget("target-density", "Target density", NumberType.DENSITY)
            .help("Anomalies above the background, at the target's centre unless you say that it is an average.")
            .assumed(arguments -> Optional.of(AssumptionKeys.TARGET_DENSITY).filter(any -> isAtCentre(arguments)))
            .required()
            .build();
    static final Parameter<Double> BACKGROUND = ofTarget("background", "Background density", NumberType.DENSITY)
            .help("Anomalies on ordinary ground.")
            .assumed(AssumptionKeys.BACKGROUND)
            .required()
            .build();
    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees.")
            .required()
            .assumed(AssumptionKeys.SWATH_WIDTH)
            .suggest(site -> Optional.of(site.unit().isMetric() ? "2" : "6"))
            .build();
    static final Parameter<Double> SPACING = Parameter.of("spacing", "Spacing", SharedParameters.GAP)
            .help("The gap between the edges of two swaths, as in VSP. With a target, click the curve to choose it.")
            .build();
    static final Parameter<Double> PROBABILITY = ofTarget(
                    "probability", "Or probability of detection", NumberType.PROBABILITY)
            .help("The spacing is solved to give this probability, such as 0.95.")
            .insteadOf(SPACING)
            .build();
    static final Parameter<Target.Spread> SPREAD = ofTarget(
                    "distribution",
                    "Distribution of anomalies",
                    Types.choice(
                            Target.Spread.class, spread -> spread == Target.Spread.NORMAL ? "Bell-shaped" : "Even"))
            .help("Bell-shaped is bivariate normal, with 99% of the anomalies inside the target's outline.")
            .byDefault("normal")
            .section(MORE)
            .build();
    private static final Parameter<DensityAt> DENSITY_AT = ofTarget(
                    "density-at",
                    "Target density is given",
                    Types.choice(
                            DensityAt.class, given -> given == DensityAt.CENTRE ? "At the centre" : "As the average"))
            .help("Whether the target density is that at the centre, or the average inside the outline.")
            .byDefault("centre")
            .section(MORE)
            .build();
    static final Parameter<Double> FALSE_NEGATIVES = ofTarget(
                    "false-negatives", "False negatives", NumberType.FRACTION.below(1))
            .help("The share of anomalies that the instrument misses.")
            .byDefault("0")
            .section(RULE)
            .build();
    static final Parameter<Double> WINDOW = ofTarget("window", "Window length", NumberType.LENGTH)
            .help("Anomalies are counted along this much of a transect. By default, it is 0.9 × the target's breadth.")
            .section(RULE)
            .build();
    static final Parameter<DetectionRule> DETECTION_RULE = ofTarget(
                    "rule", "Detection rule", Types.choice(DetectionRule.class, rule -> rule.label))
            .help(
                    "The first sets the critical count so that background alone seldom reaches it. VSP's rule gives wider spacings, but counts many false alarms as detections. A command uses VSP's rule unless it is given this or a false-alarm rate.")
            .suggest(site -> Optional.of(Types.idOf(DetectionRule.CONTROLLED)))
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> HELD_FALSE_ALARM = ofTarget(
                    "false-alarm",
                    "False-alarm rate",
                    NumberType.FRACTION.atLeast(0.001).atMost(0.5))
            .help(
                    "The highest acceptable probability of a detection on ground of the target's size that has no target. By default it is 0.05.")
            .onlyIf(arguments -> !arguments.find(DETECTION_RULE).equals(Optional.of(DetectionRule.VSP)))
            .section(RULE)
            .build();
    static final Parameter<Double> SIGNIFICANCE = ofTarget(
                    "significance",
                    "Significance level",
                    NumberType.FRACTION.atLeast(1e-9).atMost(0.5))
            .help("Of each window's test against the background. VSP's is 0.05.")
            .byDefault("0.05")
            .onlyIf(arguments -> rule(arguments) == DetectionRule.VSP)
            .section(RULE)
            .build();
    static final Parameter<Double> OTHER_DENSITIES =
            compared("compare-density", "Target densities", NumberType.DENSITY);
    static final Parameter<Ellipse> OTHER_TARGETS = compared("compare-target", "Target sizes", SizeType.INSTANCE);
    static final Parameter<Double> OTHER_BACKGROUNDS =
            compared("compare-background", "Backgrounds", NumberType.DENSITY);
    static final Parameter<Double> OTHER_WIDTHS = compared("compare-width", "Swath widths", NumberType.LENGTH);
    static final Parameter<Double> ERROR = ofTarget(
                    "error",
                    "Simulation error",
                    NumberType.FRACTION.atLeast(0.001).atMost(0.1))
            .help("Simulation goes on until the curves are this close, at 95% confidence.")
            .byDefault("0.01")
            .advanced()
            .build();
    static final Parameter<Double> MAX_SPACING = ofTarget("max-spacing", "End of the curve", NumberType.LENGTH)
            .help("The widest spacing on the chart.")
            .advanced()
            .build();

    static final List<Parameter<?>> MAIN = List.of(TARGET, DENSITY, BACKGROUND, WIDTH, DETECTION_RULE);
    static final List<Parameter<?>> SECTIONS = List.of(
            SPREAD,
            DENSITY_AT,
            TARGET_BEARING,
            FRAGMENTATION,
            AIM_POINTS,
            AIM_SPACING,
            FALSE_NEGATIVES,
            WINDOW,
            HELD_FALSE_ALARM,
            SIGNIFICANCE,
            OTHER_DENSITIES,
            OTHER_TARGETS,
            OTHER_BACKGROUNDS,
            OTHER_WIDTHS);
    static final List<Parameter<?>> ADVANCED = List.of(ERROR, MAX_SPACING, SharedParameters.SEED);

    private TargetParameters() {}

    /** Whether a target's size is given, in either way. */
    static boolean hasTarget(Arguments arguments) {
        return arguments.has(TARGET) || arguments.has(FRAGMENTATION);
    }

    private static boolean isAtCentre(Arguments arguments) {
        return arguments.get(DENSITY_AT) == DensityAt.CENTRE;
    }

    static Ellipse shape(Arguments arguments) {
        if (arguments.has(TARGET) || !arguments.has(FRAGMENTATION)) {
            return arguments.get(TARGET);
        }
        int points = arguments.get(AIM_POINTS);
        return Target.ofFragmentation(
                arguments.get(FRAGMENTATION), points, points > 1 ? arguments.get(AIM_SPACING) : 0);
    }

    /** The density at the centre, per square unit, for a target density as the user gives it. */
    static double peak(double density, Arguments arguments) {
        double share = arguments.get(DENSITY_AT) == DensityAt.AVERAGE
                ? arguments.get(SPREAD).meanOverPeak()
                : 1;
        return density / share / arguments.site().unit().squaresPerArea();
    }

    static Target target(Arguments arguments) {
        return new Target(
                shape(arguments),
                arguments.find(TARGET_BEARING),
                arguments.get(SPREAD),
                peak(arguments.get(DENSITY), arguments));
    }

    static Search search(Arguments arguments) {
        Ellipse shape = shape(arguments);
        if (arguments.get(WIDTH) > shape.minor()) {
            throw WIDTH.invalid("The swath is wider than the target area. Check both, and their units.");
        }
        double window = arguments.find(WINDOW).orElse(Numbers.significant(Search.USUAL_WINDOW * shape.minor(), 12));
        if (window < Detection.shortestWindow(shape)) {
            throw WINDOW.invalid("For so long a target it must be at least "
                    + Numbers.readable(Detection.shortestWindow(shape)) + ".");
        }
        double background = arguments.get(BACKGROUND) / arguments.site().unit().squaresPerArea();
        return new Search(
                arguments.get(WIDTH),
                background,
                arguments.get(FALSE_NEGATIVES),
                window,
                arguments.get(SIGNIFICANCE),
                rule(arguments) == DetectionRule.VSP
                        ? Optional.empty()
                        : Optional.of(arguments.find(HELD_FALSE_ALARM).orElse(USUAL_FALSE_ALARM)));
    }

    /** A command that names no rule gets VSP's, so that it gives VSP's numbers. */
    static DetectionRule rule(Arguments arguments) {
        return arguments
                .find(DETECTION_RULE)
                .orElse(arguments.has(HELD_FALSE_ALARM) ? DetectionRule.CONTROLLED : DetectionRule.VSP);
    }

    private static <T> Parameter.Builder<T> ofTarget(String key, String label, ValueType<T> type) {
        return Parameter.of(key, label, type).onlyIf(TargetParameters::hasTarget);
    }

    private static <T> Parameter<T> compared(String key, String label, ValueType<T> type) {
        return ofTarget(key, label, type)
                .help("Each adds a curve.")
                .repeated()
                .section(COMPARE)
                .build();
    }
}
