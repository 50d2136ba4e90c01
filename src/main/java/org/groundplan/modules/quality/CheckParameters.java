package org.groundplan.modules.quality;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.TableParameters;
import org.groundplan.site.Quantity;

/** The parameters of {@link CheckSurvey}. */
final class CheckParameters {
    static final Parameter<Double> MAX_GAP = Parameter.of("max-gap", "Maximum gap along a line", NumberType.LENGTH)
            .help("The longest distance along a line with no fix. A check with no limit is not made.")
            .remembered()
            .build();
    static final Parameter<Double> MAX_SPEED = Parameter.of(
                    "max-speed", "Maximum speed", NumberType.of(Quantity.SPEED).above(0))
            .help("Over any three seconds. It may carry a unit, such as 4km/h or 3mph.")
            .remembered()
            .build();
    static final Parameter<Double> MAX_OFFSET = Parameter.of(
                    "max-offset", "Maximum offset from the plan", NumberType.LENGTH)
            .help("How far a track may stray from its planned line.")
            .remembered()
            .build();
    static final Parameter<Double> MIN_COVERAGE = Parameter.of(
                    "min-coverage", "Minimum coverage", NumberType.FRACTION.above(0))
            .help("The share of the plan's length, and of each grid's area, that must be surveyed, such as 95%.")
            .remembered()
            .build();
    static final Parameter<Path> SEEDS = Parameter.of(
                    "seeds", "Blind seeds", Types.inputFile(List.of(SharedParameters.TABLES, GisFiles.KIND)))
            .help("Where test items were buried: x and y, perhaps with a name. Each must have an anomaly of its own.")
            .remembered()
            .build();
    static final Parameter<Double> SEED_RADIUS = Parameter.of(
                    "seed-radius", "A seed counts as found within", NumberType.LENGTH)
            .help("How near an anomaly must lie to a seed.")
            .byDefault("1m")
            .remembered()
            .onlyIf(arguments -> arguments.has(SEEDS))
            .build();
    static final Parameter<Double> ALLOWANCE = Parameter.of(
                    "allowance", "Share allowed over a limit", NumberType.FRACTION.below(1))
            .help("The share of the length that may break each limit on gaps, speed and departure.")
            .byDefault("0")
            .remembered()
            .advanced()
            .build();
    static final Parameter<Double> REPEAT = Parameter.of("repeat-within", "A repeat counts within", NumberType.LENGTH)
            .help(
                    "How near another pass must run to make up for a gap or for speeding. By default, it is half a swath.")
            .advanced()
            .build();
    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("Of the fill-in lines. By default, it is that of the narrowest track.")
            .advanced()
            .build();
    static final Parameter<String> CRS = TableParameters.of(
                    "crs", "Coordinate system of the seeds", SharedParameters.SYSTEM)
            .help("Only if it is not the site's, and the file does not say.")
            .build();

    private CheckParameters() {}

    /** All of them, in the wizard's order. */
    static List<Parameter<?>> all() {
        Parameter<String> layer = SharedParameters.LAYER_IN_FILE.toBuilder()
                .section(TableParameters.SECTION)
                .build();
        List<Parameter<?>> reading = Stream.<List<Parameter<?>>>of(
                        TableParameters.POSITION, List.of(CRS), TableParameters.FORM, List.of(layer))
                .flatMap(List::stream)
                .toList();
        return Stream.concat(
                        Stream.of(
                                MAX_GAP,
                                MAX_SPEED,
                                MAX_OFFSET,
                                MIN_COVERAGE,
                                SEEDS,
                                SEED_RADIUS,
                                ALLOWANCE,
                                REPEAT,
                                WIDTH),
                        Parameter.onlyIf(arguments -> arguments.has(SEEDS), reading).stream())
                .toList();
    }
}
