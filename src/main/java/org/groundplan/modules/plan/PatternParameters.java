package org.groundplan.modules.plan;

import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.survey.layout.LinePattern;

/** The parameters of the pattern of lines. */
final class PatternParameters {
    enum Kind {
        PARALLEL("Parallel lines"),
        SQUARE("Square grid"),
        RECTANGULAR("Rectangular grid");

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    static final Parameter<Kind> PATTERN = Parameter.of(
                    "pattern", "Pattern", Types.choice(Kind.class, kind -> kind.label))
            .help("One set of lines, or two at right angles.")
            .byDefault("parallel")
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> CROSS_RATIO = Parameter.of(
                    "cross-ratio",
                    "Cross lines, spacing ×",
                    NumberType.ANY.atLeast(1).atMost(100))
            .help("The crossing lines of a rectangular grid lie this many times as far apart.")
            .byDefault("2")
            .section(Parameter.UNDER_CHART)
            .onlyIf(arguments -> arguments.get(PATTERN) == Kind.RECTANGULAR)
            .build();
    static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help(
                    "Clockwise from north: 0 runs north-south, 90 east-west. Left out, each area gets the bearing that needs the fewest turns.")
            .section(Parameter.UNDER_CHART)
            .build();

    private PatternParameters() {}

    /** The pattern at the bearing given, or else at 0. */
    static LinePattern pattern(Arguments arguments) {
        double ratio = switch (arguments.get(PATTERN)) {
            case PARALLEL -> 0;
            case SQUARE -> 1;
            case RECTANGULAR -> arguments.get(CROSS_RATIO);
        };
        return new LinePattern(arguments.find(BEARING).orElse(0.0), ratio);
    }
}
