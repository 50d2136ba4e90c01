package org.groundplan.modules.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Layers;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Variable;

/** A parameter for each assumption that a user can state. Each is tied to its assumption as those of the other wizards are. */
final class AssumptionParameters {
    private static final String PRICES = "Prices";
    private static final Predicate<Arguments> HAS_SAMPLES =
            arguments -> arguments.site().has(Layers.SAMPLES);

    private static final Parameter<Ellipse> TARGET = Parameter.of("target", "Target size", SizeType.INSTANCE)
            .help("The full length and breadth of the smallest target area that must be found, such as 1200x800.")
            .assumed(AssumptionKeys.TARGET)
            .build();
    private static final Parameter<Double> TARGET_DENSITY = Parameter.of(
                    "target-density", "Target density", NumberType.DENSITY.above(0))
            .help("At a target's centre, above the background.")
            .assumed(AssumptionKeys.TARGET_DENSITY)
            .build();
    private static final Parameter<Double> BACKGROUND = Parameter.of(
                    "background", "Background density", NumberType.DENSITY)
            .help("Anomalies on ordinary ground.")
            .assumed(AssumptionKeys.BACKGROUND)
            .build();
    private static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees.")
            .assumed(AssumptionKeys.SWATH_WIDTH)
            .build();
    static final Parameter<String> ANALYTE = Parameter.of("value", "Analyte", Types.COLUMN)
            .help(
                    "The column of the samples to work on. The unit, the logarithms and the threshold are kept for each analyte apart.")
            .assumed(AssumptionKeys.ANALYTE)
            .onlyIf(HAS_SAMPLES)
            .build();
    private static final Parameter<String> UNIT = Parameter.of(
                    "value-unit", "Unit of the analyte", SharedParameters.SHORT_TEXT)
            .help("Such as mg/kg. It labels the values, and converts none.")
            .assumed(ofVariable(AssumptionKeys::unitOf))
            .onlyIf(HAS_SAMPLES)
            .build();
    private static final Parameter<Boolean> TRANSFORM = Parameter.of(
                    "transform",
                    "Transform",
                    Types.choice(List.of(false, true), log -> log ? "log" : "none", log -> log ? "Logarithms" : "None"))
            .help("Whether maps are made on the logarithms of the values, which suits skewed ones.")
            .assumed(ofVariable(AssumptionKeys::logarithmsOf))
            .build();
    private static final Parameter<Double> LOG_OFFSET = Parameter.of(
                    "log-offset", "Offset added before the log", NumberType.ANY)
            .help("Needed where values are zero.")
            .assumed(ofVariable(AssumptionKeys::logOffsetOf))
            .onlyIf(arguments -> arguments
                    .find(TRANSFORM)
                    .map(Boolean::booleanValue)
                    .orElseGet(() -> TRANSFORM.assumedText(arguments).equals(Optional.of("log"))))
            .build();
    static final Parameter<Double> THRESHOLD = Parameter.of("threshold", "Threshold", NumberType.of(Quantity.DENSITY))
            .help(
                    "Ground above it needs work. It is of the analyte or, on a site with no samples, of the anomaly density.")
            .measuring(site -> site.has(Layers.SAMPLES) ? Quantity.PLAIN : Quantity.DENSITY)
            .unit(arguments -> arguments.find(UNIT))
            .assumed(ofVariable(AssumptionKeys::thresholdOf))
            .build();
    private static final Parameter<Double> CRITICAL_DENSITY = Parameter.of(
                    "critical-density", "Critical density", NumberType.DENSITY)
            .help("The threshold of the anomaly density, on a site that has both a survey and samples.")
            .assumed(AssumptionKeys.thresholdOf(Variable.ANOMALY_DENSITY))
            .onlyIf(HAS_SAMPLES.and(arguments -> Need.SURVEY.isMet().test(arguments.site())))
            .build();
    private static final Parameter<Double> CONFIDENCE = Parameter.of("confidence", "Confidence", NumberType.PROBABILITY)
            .help("Of bounds and of statements, such as 0.95.")
            .assumed(AssumptionKeys.CONFIDENCE)
            .build();
    static final List<Parameter<?>> ALL = Stream.<Parameter<?>>concat(
                    Stream.of(
                            TARGET,
                            TARGET_DENSITY,
                            BACKGROUND,
                            WIDTH,
                            ANALYTE,
                            UNIT,
                            TRANSFORM,
                            LOG_OFFSET,
                            THRESHOLD,
                            CRITICAL_DENSITY,
                            CONFIDENCE,
                            Prices.CURRENCY),
                    Stream.concat(
                                    Prices.OF_LINES.stream(),
                                    Stream.of(Prices.PER_UNIT, Prices.PER_SAMPLE, Prices.CLEAN_UP))
                            .map(price -> price.toBuilder().section(PRICES).build()))
            .toList();

    private AssumptionParameters() {}

    /** The analyte that is named, or else the one being worked on; on a site with no samples, the anomaly density. */
    static Optional<Variable> variable(Arguments arguments) {
        Site site = arguments.site();
        if (!HAS_SAMPLES.test(arguments)) {
            return Optional.of(Variable.ANOMALY_DENSITY);
        }
        if (arguments.has(ANALYTE)) {
            return Analytes.named(site, arguments.get(ANALYTE));
        }
        return site.assumptions()
                .find(AssumptionKeys.ANALYTE)
                .flatMap(name -> Analytes.named(site, name))
                .or(() -> Analytes.primary(site));
    }

    private static <T> Function<Arguments, Optional<MetadataKey<T>>> ofVariable(
            Function<Variable, MetadataKey<T>> key) {
        return arguments -> variable(arguments).map(key);
    }
}
