package org.groundplan.modules.common.geostatistics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.FiniteDomainKriging;
import org.groundplan.geostat.Interpolator;
import org.groundplan.geostat.InverseDistance;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Predictive;
import org.groundplan.geostat.SharedErrors;
import org.groundplan.geostat.Variogram;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Quantity;
import org.groundplan.site.ValueTransform;

/** The method of interpolation that the user chooses, with its neighbourhood and its transform. */
@Internal
public final class InterpolationSettings {
    private static final String SECTION = "Method and neighbours";

    private static final List<MappingMethod> METHODS = List.of(
            MappingMethod.ORDINARY,
            MappingMethod.SIMPLE,
            MappingMethod.FINITE_DOMAIN,
            MappingMethod.INDICATOR,
            MappingMethod.INVERSE_DISTANCE,
            MappingMethod.NEAREST);

    /** An interpolator, and its variogram if it has one. */
    public record Fitted(Interpolator interpolator, Optional<Variogram> variogram) {}

    public static final Parameter<MappingMethod> METHOD = Parameter.of(
                    "method", "Method", Types.choice(METHODS, Types::idOf, MappingMethod::label))
            .help(
                    "Simple kriging takes a known mean. Finite-domain kriging evens the weights along a transect. Indicator kriging maps the"
                            + " chance of exceeding thresholds, with no assumed distribution.")
            .byDefault("ordinary")
            .section(SECTION)
            .build();
    public static final Parameter<Boolean> LOG = Parameter.of("log", "Log-transform the values", Types.FLAG)
            .help(
                    "Suits skewed values. The variogram and any mean are then those of the natural logarithms; maps are transformed back.")
            .assumed(MapInput.ofVariable(AssumptionKeys::logarithmsOf))
            .onlyIf(arguments -> arguments.get(METHOD) != MappingMethod.INDICATOR)
            .section(SECTION)
            .build();
    public static final Parameter<Double> LOG_OFFSET = Parameter.of(
                    "log-offset", "Offset added before the log", NumberType.ANY)
            .help("Needed where values are zero.")
            .assumed(MapInput.ofVariable(AssumptionKeys::logOffsetOf))
            .byDefault("0")
            .onlyIf(arguments -> arguments.isOn(LOG))
            .section(SECTION)
            .build();
    public static final Parameter<VariogramRequest> VARIOGRAM = VariogramAnalysis.VARIOGRAM.toBuilder()
            .onlyIf(InterpolationSettings::isKriging)
            .build();
    private static final Parameter<Double> MEAN = Parameter.of("mean", "Known mean", NumberType.of(Quantity.DENSITY))
            .help("By default, it is the mean of the data.")
            .measuring(site -> Quantity.PLAIN)
            .onlyIf(arguments -> arguments.get(METHOD) == MappingMethod.SIMPLE)
            .section(SECTION)
            .build();
    private static final Parameter<Double> POWER = Parameter.of(
                    "power", "Power of distance", NumberType.ANY.above(0).atMost(10))
            .help("Higher powers favour the nearest points more.")
            .byDefault("2")
            .onlyIf(arguments -> arguments.get(METHOD) == MappingMethod.INVERSE_DISTANCE)
            .section(SECTION)
            .build();
    private static final Parameter<Neighbourhood> NEIGHBOURS = Parameter.of(
                    "neighbours",
                    "Neighbours",
                    Types.of(
                            "N|all",
                            new Editor.Text(),
                            InterpolationSettings::parseNeighbours,
                            InterpolationSettings::formatNeighbours))
            .help("How many of the nearest points each cell is estimated from, or \"all\".")
            .byDefault("50")
            .onlyIf(arguments -> arguments.get(METHOD) != MappingMethod.NEAREST)
            .section(SECTION)
            .build();
    private static final Parameter<Double> RADIUS = Parameter.of("radius", "Search radius", NumberType.LENGTH)
            .help("Points farther away are not used.")
            .section(SECTION)
            .build();
    private static final Parameter<Integer> OCTANT = Parameter.of(
                    "per-octant", "Most neighbours per octant", Types.integer(1, 10_000))
            .help("Keeps one side from supplying all neighbours. Without depths, the octants are the four quadrants.")
            .onlyIf(arguments -> arguments.get(METHOD) != MappingMethod.NEAREST)
            .section(SECTION)
            .build();
    private static final Parameter<String> STRING = MapInput.STRING.toBuilder()
            .onlyIf(arguments ->
                    arguments.get(METHOD) == MappingMethod.FINITE_DOMAIN && MapInput.usesSamples(arguments))
            .section(SECTION)
            .build();

    private InterpolationSettings() {}

    /** The parameters of the method, its neighbourhood and the estimation of its variogram, but not the variogram itself. */
    public static List<Parameter<?>> parameters() {
        Stream<Parameter<?>> estimation = VariogramAnalysis.ESTIMATION.stream()
                .map(parameter -> parameter.toBuilder()
                        .onlyIf(InterpolationSettings::isKriging)
                        .build());
        return Stream.concat(
                        Stream.of(METHOD, MEAN, POWER, STRING, LOG, LOG_OFFSET, NEIGHBOURS, RADIUS, OCTANT), estimation)
                .toList();
    }

    public static boolean isKriging(Arguments arguments) {
        return arguments.get(METHOD).isKriging();
    }

    /** The scale on which the data are interpolated with these arguments. */
    public static ValueTransform transform(Arguments arguments) {
        if (arguments.get(METHOD) == MappingMethod.INDICATOR) {
            return ValueTransform.INDICATOR;
        }
        return arguments.isOn(LOG) ? ValueTransform.logarithm(arguments.get(LOG_OFFSET)) : ValueTransform.NONE;
    }

    public static Predictive predictive(Arguments arguments) {
        return transform(arguments).predictive();
    }

    /**
     * The data on the scale on which they are interpolated: unchanged, or as logarithms.
     *
     * @throws ParameterException if logarithms are asked for, and some value plus the offset is not positive
     */
    public static MapInput onKrigedScale(MapInput data, Arguments arguments) {
        if (!arguments.isOn(LOG)) {
            return data;
        }
        double least = data.observations().statistics().getMin();
        if (least + arguments.get(LOG_OFFSET) <= 0) {
            throw LOG_OFFSET.invalid("The lowest value is " + Numbers.readable(least)
                    + ", which has no logarithm. Add enough to make it positive.");
        }
        return data.logarithms(arguments.get(LOG_OFFSET));
    }

    public static Neighbourhood neighbourhood(Arguments arguments) {
        Neighbourhood nearest =
                arguments.get(METHOD) == MappingMethod.NEAREST ? Neighbourhood.nearest(1) : arguments.get(NEIGHBOURS);
        Neighbourhood near = arguments.find(RADIUS).map(nearest::within).orElse(nearest);
        return arguments.find(OCTANT).map(near::perOctant).orElse(near);
    }

    /**
     * The interpolator of {@link #fitted}.
     *
     * @throws InputException as {@link #fitted} does
     */
    public static Interpolator of(MapInput scaled, Arguments arguments, Outcome.Builder findings, Progress progress) {
        return fitted(scaled, arguments, findings, progress).interpolator;
    }

    /**
     * The interpolator for data on the kriged scale, with its variogram if it has one. The variogram is fitted to the
     * data unless one is given.
     *
     * @throws InputException if the data are too few, or the variogram does not suit the method
     */
    public static Fitted fitted(MapInput scaled, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Neighbourhood neighbourhood = neighbourhood(arguments);
        warnIfUnweighted(scaled, arguments, findings);
        if (!isKriging(arguments)) {
            findings.note("model", "Method", arguments.get(METHOD).label());
            return new Fitted(new InverseDistance(arguments.get(POWER), neighbourhood), Optional.empty());
        }
        Variogram variogram =
                VariogramAnalysis.of(scaled, arguments, findings, progress).variogram();
        Interpolator kriging = switch (arguments.get(METHOD)) {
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
        return new Fitted(new SharedErrors(kriging), Optional.of(variogram));
    }

    /**
     * Like {@link #fitted}, but for untransformed data. The interpolator takes any logarithms itself, and transforms
     * its results back.
     *
     * @throws InputException as {@link #onKrigedScale} and {@link #fitted} do
     */
    public static Fitted ofValues(MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        Fitted scaled = fitted(onKrigedScale(data, arguments), arguments, findings, progress);
        Predictive predictive = predictive(arguments);
        Interpolator unscaled = (observations, targets, watcher) -> {
            MapInput own = new MapInput(observations, data.variable(), data.transform(), data.windows());
            return predictive.backward(
                    scaled.interpolator.predict(onKrigedScale(own, arguments).observations(), targets, watcher));
        };
        return new Fitted(unscaled, scaled.variogram);
    }

    private static void warnIfUnweighted(MapInput data, Arguments arguments, Outcome.Builder findings) {
        MappingMethod method = arguments.get(METHOD);
        boolean weighs = (method == MappingMethod.ORDINARY || method == MappingMethod.SIMPLE) && !arguments.isOn(LOG);
        if (!weighs
                && data.windows()
                        .filter(windows -> windows.windows().observations(1).hasErrors())
                        .isPresent()) {
            findings.warn(
                    "This method trusts every window alike, however much ground it saw. Ordinary and simple kriging of the"
                            + " densities themselves weigh them.");
        }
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
