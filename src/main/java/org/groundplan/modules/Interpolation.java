package org.groundplan.modules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.FiniteDomainKriging;
import org.groundplan.geostat.Interpolator;
import org.groundplan.geostat.InverseDistance;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Predictive;
import org.groundplan.geostat.Variogram;
import org.groundplan.site.Quantity;

/** The method of interpolation that the user chooses, with its neighbourhood and its transform. */
public final class Interpolation {
    private static final String SECTION = "Method and neighbours";

    /** The methods. */
    public enum Method {
        ORDINARY("Ordinary kriging"),
        SIMPLE("Simple kriging"),
        FINITE_DOMAIN("Finite-domain kriging"),
        INDICATOR("Indicator kriging"),
        INVERSE_DISTANCE("Inverse distance"),
        NEAREST("Nearest neighbour");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Whether it has a variogram, and so gives a variance. */
        public boolean isKriging() {
            return this != INVERSE_DISTANCE && this != NEAREST;
        }
    }

    public static final Parameter<Method> METHOD = Parameter.of(
                    "method", "Method", Types.choice(Method.class, method -> method.label))
            .help(
                    "Simple kriging takes a known mean. Finite-domain kriging evens the weights along a transect. Indicator kriging maps the"
                            + " chance of exceeding thresholds, with no assumed distribution.")
            .byDefault("ordinary")
            .section(SECTION)
            .build();
    public static final Parameter<Boolean> LOG = Parameter.of("log", "Work on logarithms", Types.FLAG)
            .help(
                    "Suits skewed values. The variogram and any mean are then those of the natural logarithms; maps are transformed back.")
            .onlyIf(arguments -> arguments.get(METHOD) != Method.INDICATOR)
            .section(SECTION)
            .build();
    public static final Parameter<Double> LOG_OFFSET = Parameter.of(
                    "log-offset", "Added before the log", NumberType.ANY)
            .help("Needed where values are zero.")
            .byDefault("0")
            .onlyIf(arguments -> arguments.isOn(LOG))
            .section(SECTION)
            .build();
    public static final Parameter<VariogramChoice> VARIOGRAM =
            Variography.VARIOGRAM.toBuilder().onlyIf(Interpolation::isKriging).build();
    private static final Parameter<Double> MEAN = Parameter.of("mean", "Known mean", NumberType.of(Quantity.DENSITY))
            .help("Left out, it is the mean of the data.")
            .measuring(site -> Quantity.PLAIN)
            .onlyIf(arguments -> arguments.get(METHOD) == Method.SIMPLE)
            .section(SECTION)
            .build();
    private static final Parameter<Double> POWER = Parameter.of(
                    "power", "Power of distance", NumberType.ANY.above(0).atMost(10))
            .help("Higher powers favour the nearest points more.")
            .byDefault("2")
            .onlyIf(arguments -> arguments.get(METHOD) == Method.INVERSE_DISTANCE)
            .section(SECTION)
            .build();
    private static final Parameter<Neighbourhood> NEIGHBOURS = Parameter.of(
                    "neighbours",
                    "Neighbours",
                    Types.of(
                            "N|all",
                            new Editor.Text(),
                            Interpolation::parseNeighbours,
                            Interpolation::formatNeighbours))
            .help("How many of the nearest points each cell is estimated from, or \"all\".")
            .byDefault("50")
            .onlyIf(arguments -> arguments.get(METHOD) != Method.NEAREST)
            .section(SECTION)
            .build();
    private static final Parameter<Double> RADIUS = Parameter.of("radius", "Search radius", NumberType.LENGTH)
            .help("Points farther away are not used.")
            .section(SECTION)
            .build();
    private static final Parameter<Integer> OCTANT = Parameter.of(
                    "per-octant", "Most from an octant", Types.integer(1, 10_000))
            .help("Keeps one side from supplying all neighbours. Without depths, the octants are the four quadrants.")
            .onlyIf(arguments -> arguments.get(METHOD) != Method.NEAREST)
            .section(SECTION)
            .build();
    private static final Parameter<String> STRING = MappedData.STRING.toBuilder()
            .onlyIf(arguments -> arguments.get(METHOD) == Method.FINITE_DOMAIN && MappedData.usesSamples(arguments))
            .section(SECTION)
            .build();

    private Interpolation() {}

    /** The parameters of the method, its neighbourhood and the estimation of its variogram, but not the variogram itself. */
    public static List<Parameter<?>> parameters() {
        Stream<Parameter<?>> estimation = Variography.ESTIMATION.stream()
                .map(parameter ->
                        parameter.toBuilder().onlyIf(Interpolation::isKriging).build());
        return Stream.concat(
                        Stream.of(METHOD, MEAN, POWER, STRING, LOG, LOG_OFFSET, NEIGHBOURS, RADIUS, OCTANT), estimation)
                .toList();
    }

    public static boolean isKriging(Arguments arguments) {
        return arguments.get(METHOD).isKriging();
    }

    public static Predictive predictive(Arguments arguments) {
        return new Predictive(arguments.isOn(LOG) ? Optional.of(arguments.get(LOG_OFFSET)) : Optional.empty());
    }

    /** The data as they are interpolated: themselves, or their logarithms. */
    public static MappedData onKrigedScale(MappedData data, Arguments arguments) {
        if (!arguments.isOn(LOG)) {
            return data;
        }
        double least = data.observations().statistics().getMin();
        if (least + arguments.get(LOG_OFFSET) <= 0) {
            throw LOG_OFFSET.invalid("The least value is " + Numbers.readable(least)
                    + ", which has no logarithm. Add enough to make it positive.");
        }
        return data.transformed(predictive(arguments)::forward, "the logarithm of " + data.name());
    }

    public static Neighbourhood neighbourhood(Arguments arguments) {
        Neighbourhood nearest =
                arguments.get(METHOD) == Method.NEAREST ? Neighbourhood.nearest(1) : arguments.get(NEIGHBOURS);
        Neighbourhood near = arguments.find(RADIUS).map(nearest::within).orElse(nearest);
        return arguments.find(OCTANT).map(near::perOctant).orElse(near);
    }

    /** The interpolator for data on the kriged scale, with its variogram fitted to them unless one is given. */
    public static Interpolator of(MappedData scaled, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Neighbourhood neighbourhood = neighbourhood(arguments);
        if (!isKriging(arguments)) {
            findings.note("model", "Method", arguments.get(METHOD).label);
            return new InverseDistance(arguments.get(POWER), neighbourhood);
        }
        Variogram variogram =
                Variography.of(scaled, arguments, findings, progress).variogram();
        return switch (arguments.get(METHOD)) {
            case SIMPLE ->
                Kriging.simple(
                        variogram,
                        neighbourhood,
                        findings.givenOrProposed(
                                arguments,
                                MEAN,
                                () -> scaled.observations().statistics().getAverage()));
            case FINITE_DOMAIN -> new FiniteDomainKriging(variogram, neighbourhood);
            default -> Kriging.ordinary(variogram, neighbourhood);
        };
    }

    /** Like {@link #of}, but it takes and gives values on their own scale. */
    public static Interpolator ofValues(
            MappedData data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Interpolator scaled = of(onKrigedScale(data, arguments), arguments, findings, progress);
        Predictive predictive = predictive(arguments);
        return (observations, targets, watcher) -> {
            MappedData own = new MappedData(observations, data.name(), data.quantity(), data.windows());
            return predictive.backward(
                    scaled.predict(onKrigedScale(own, arguments).observations(), targets, watcher));
        };
    }

    private static Neighbourhood parseNeighbours(String text) {
        if (text.strip().equalsIgnoreCase("all")) {
            return Neighbourhood.ALL;
        }
        if (!text.strip().matches("[1-9]\\d{0,8}")) {
            throw new InputException("Write a whole number from 1, or \"all\".");
        }
        return Neighbourhood.nearest(Integer.parseInt(text.strip()));
    }

    private static String formatNeighbours(Neighbourhood neighbourhood) {
        return neighbourhood.equals(Neighbourhood.ALL) ? "all" : String.valueOf(neighbourhood.count());
    }
}
