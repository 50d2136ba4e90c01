package org.groundplan.modules.plan;

import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.geostat.Correlation;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.sampling.shape.TransectShapes;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.LinePattern;
import org.groundplan.survey.layout.Weave;

/** The parameters of the pattern of lines. */
final class PatternParameters {
    enum Kind {
        PARALLEL("Parallel lines"),
        SQUARE("Square grid"),
        RECTANGULAR("Rectangular grid"),
        ZIGZAG(Weave.Order.ZIGZAG.label()),
        TWO_LEFT_TWO_RIGHT(Weave.Order.TWO_LEFT_TWO_RIGHT.label());

        private final String label;

        Kind(String label) {
            this.label = label;
        }
    }

    static final Parameter<Kind> PATTERN = Parameter.of(
                    "pattern", "Pattern", Types.choice(Kind.class, kind -> kind.label))
            .help("One set of lines, two at right angles, or one set that weaves from side to side.")
            .byDefault("parallel")
            .section(Parameter.UNDER_CHART)
            .build();
    static final Parameter<Double> CROSS_RATIO = Parameter.of(
                    "cross-ratio",
                    "Spacing ratio of the cross lines",
                    NumberType.ANY.atLeast(1).atMost(100))
            .help("The crossing lines of a rectangular grid lie this many times as far apart.")
            .byDefault("2")
            .section(Parameter.UNDER_CHART)
            .onlyIf(arguments -> arguments.get(PATTERN) == Kind.RECTANGULAR)
            .build();
    static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help(
                    "Clockwise from north: 0 runs north-south, 90 east-west. By default, each area gets the bearing that needs the fewest turns.")
            .section(Parameter.UNDER_CHART)
            .build();

    static final Parameter<Double> LEG = Parameter.of("leg", "Length of a leg", NumberType.LENGTH)
            .help("The distance from one turn to the next, which is also that between measurements.")
            .section(Parameter.UNDER_CHART)
            .onlyIf(arguments -> order(arguments).isPresent())
            .build();
    static final Parameter<Double> ANGLE = Parameter.of(
                    "angle",
                    "Angle between legs",
                    NumberType.BEARING.atLeast(60).atMost(180))
            .help(
                    "180 is straight. By default, it is the best for the variogram that the site's designs rest on or, with none, the best"
                            + " for a range of three legs: 110 for a zigzag and 126 for two left, two right.")
            .section(Parameter.UNDER_CHART)
            .onlyIf(arguments -> order(arguments).isPresent())
            .build();

    private static final int POINTS_OF_A_LONG_LINE = 20;

    private PatternParameters() {}

    /** How the lines weave; empty for a pattern of straight lines. */
    static Optional<Weave> weave(Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        return order(arguments).map(order -> {
            Optional<Correlation> model = DesignVariogram.known(site).map(Correlation::new);
            double leg = findings.givenOrProposed(
                    arguments,
                    LEG,
                    () -> Numbers.significant(
                            model.map(known -> known.shortestReach() / 3)
                                    .orElse(Math.sqrt(Layers.extent(site).getArea()) / 40),
                            1));
            double angle = findings.givenOrProposed(
                    arguments,
                    ANGLE,
                    () -> model.map(known -> Math.rint(new TransectShapes(known, POINTS_OF_A_LONG_LINE, leg)
                                    .woven(order)
                                    .weave()
                                    .angle()))
                            .orElse(order == Weave.Order.ZIGZAG ? 110.0 : 126.0));
            if (angle == 180 && !arguments.has(ANGLE)) {
                findings.warn("For this site's variogram and legs of this length, straight lines are best.");
            }
            return new Weave(order, leg, angle);
        });
    }

    private static Optional<Weave.Order> order(Arguments arguments) {
        return switch (arguments.get(PATTERN)) {
            case ZIGZAG -> Optional.of(Weave.Order.ZIGZAG);
            case TWO_LEFT_TWO_RIGHT -> Optional.of(Weave.Order.TWO_LEFT_TWO_RIGHT);
            default -> Optional.empty();
        };
    }

    /** The pattern at the bearing given, or else at 0. */
    static LinePattern pattern(Arguments arguments) {
        double ratio = switch (arguments.get(PATTERN)) {
            case PARALLEL, ZIGZAG, TWO_LEFT_TWO_RIGHT -> 0;
            case SQUARE -> 1;
            case RECTANGULAR -> arguments.get(CROSS_RATIO);
        };
        return new LinePattern(arguments.find(BEARING).orElse(0.0), ratio);
    }
}
