package org.groundplan.modules.common.geostatistics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.site.Analytes;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.site.VariogramOf;
import org.groundplan.survey.WindowDensities;

/** The empirical variogram of some data and the model that goes with it, fitted or given. */
@Internal
public record VariogramAnalysis(
        EmpiricalVariogram empirical,
        Variogram variogram,
        List<VariogramFit> fits,
        Map<Double, EmpiricalVariogram> directional) {
    public static final Parameter<VariogramRequest> VARIOGRAM = Parameter.of(
                    "variogram", "Variogram", VariogramRequest.TYPE)
            .help(
                    "The model of how values differ with distance. It is fitted to the data, unless you give its numbers.")
            .byDefault("auto")
            .build();
    public static final Parameter<Double> LAG = Parameter.of("lag", "Lag", NumberType.LENGTH)
            .help("The step of distance in the empirical variogram.")
            .advanced()
            .build();
    public static final Parameter<Integer> LAGS = Parameter.of("lags", "Number of lags", Types.integer(1, 1000))
            .help("How many steps the empirical variogram has.")
            .advanced()
            .build();

    public static final Parameter<Boolean> ANISOTROPY = Parameter.of(
                    "fit-anisotropy", "Fit anisotropy (range by direction)", Types.FLAG)
            .help("Fits a bearing and a ratio too, to the variograms of four directions.")
            .onlyIf(arguments -> arguments.get(VARIOGRAM).given().isEmpty())
            .advanced()
            .build();
    public static final Parameter<Double> DIRECTIONS = Parameter.of(
                    "direction", "Directions to chart", NumberType.BEARING)
            .help("Bearings of directional variograms, such as 0 and 90.")
            .repeated()
            .advanced()
            .build();
    public static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance",
                    "Angular tolerance",
                    NumberType.BEARING.above(0).atMost(90))
            .help("How far a pair may lie from a direction.")
            .byDefault("22.5")
            .onlyIf(arguments -> arguments.has(DIRECTIONS) || arguments.isOn(ANISOTROPY))
            .advanced()
            .build();

    /** The parameters that say how the variogram is estimated. */
    public static final List<Parameter<?>> ESTIMATION = List.of(LAG, LAGS, ANISOTROPY, DIRECTIONS, TOLERANCE);

    private static final int WINDOW_LAGS = 36;
    private static final int SAMPLE_LAGS = 15;
    private static final int LEAST_WINDOWS = 30;
    private static final int LEAST_SAMPLES = 8;
    private static final int AMPLE_SAMPLES = 30;

    /**
     * Estimates the variogram, fits it unless one is given, and adds its chart and its text to the findings.
     *
     * @throws InputException if there are too few windows or samples
     */
    public static VariogramAnalysis of(
            MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        VariogramRequest choice = arguments.get(VARIOGRAM);
        requireEnough(data, choice.given().isEmpty(), findings);
        int lags =
                findings.givenOrProposed(arguments, LAGS, () -> data.windows().isPresent() ? WINDOW_LAGS : SAMPLE_LAGS);
        double lag = findings.givenOrProposed(arguments, LAG, () -> proposeLag(data, lags));
        EmpiricalVariogram empirical = EmpiricalVariogram.of(data.observations(), lag, lags, progress);
        List<VariogramFit> fits = choice.given().isPresent()
                ? List.of()
                : choice.model()
                        .map(model -> List.of(VariogramFit.of(empirical, model)))
                        .orElseGet(() -> VariogramFit.ranked(empirical));
        Function<List<Double>, Map<Double, EmpiricalVariogram>> along = bearings -> bearings.stream()
                .distinct()
                .collect(Collectors.toMap(
                        bearing -> bearing,
                        bearing -> EmpiricalVariogram.along(
                                data.observations(), lag, lags, bearing, arguments.get(TOLERANCE), progress),
                        (first, second) -> first,
                        TreeMap::new));
        Variogram variogram = choice.given().orElseGet(() -> fits.get(0).variogram());
        Map<Double, EmpiricalVariogram> directional = along.apply(arguments.all(DIRECTIONS));
        if (arguments.isOn(ANISOTROPY)) {
            Map<Double, EmpiricalVariogram> four = along.apply(List.of(0.0, 45.0, 90.0, 135.0));
            variogram = VariogramFit.anisotropic(four, variogram.structures().get(0))
                    .variogram();
            directional = directional.isEmpty() ? four : directional;
        }
        VariogramAnalysis result = new VariogramAnalysis(empirical, variogram, fits, directional);
        if (data.observations().isConstant()) {
            findings.warn(
                    "Every value is " + Numbers.readable(data.observations().value(0))
                            + ". The map is flat, and its variance says nothing about the ground in between.");
        }
        findings.resolved(VARIOGRAM, VariogramRequest.of(result.variogram))
                .note("model", "Variogram", result.variogram.toString());
        VariogramOf used = new VariogramOf(variogram, Optional.of(data.variable()), data.transform());
        boolean forDesigns = !data.variable().isAnalyte() || used.variable().equals(Analytes.primary(arguments.site()));
        findings.carry(assumptions -> assumptions.carrying(used, forDesigns));
        if (!empirical.bins().isEmpty()) {
            Chart.Axis semivariance = new Chart.Axis(semivariance(data, arguments), data.squared());
            findings.chart(VariogramChart.of(empirical, directional, variogram, semivariance));
        }
        return result;
    }

    /** A row for each lag of each directional variogram. */
    public Table directionalBins(MapInput data, String heading) {
        return directional.entrySet().stream()
                .map(entry -> bins(entry.getValue(), data, heading)
                        .with(Column.of(
                                "bearing",
                                "Bearing",
                                Quantity.ANGLE,
                                entry.getValue().bins(),
                                bin -> entry.getKey())))
                .reduce(Table.blank(0), Table::concat);
    }

    /** A row for each lag. */
    public Table bins(MapInput data, String heading) {
        return bins(empirical, data, heading);
    }

    /** The heading of semivariances, with the square of the data's unit. */
    public static String semivariance(MapInput data, Arguments arguments) {
        String label = data.labelled(arguments.site(), "Semivariance");
        return label.endsWith(")") ? label + "²" : label;
    }

    private static Table bins(EmpiricalVariogram lags, MapInput data, String heading) {
        List<EmpiricalVariogram.Bin> bins = lags.bins();
        return Table.of(
                Column.of("distance", "Distance", Quantity.LENGTH, bins, EmpiricalVariogram.Bin::distance),
                Column.of("gamma", heading, data.squared(), bins, EmpiricalVariogram.Bin::gamma),
                Column.of("pairs", "Pairs", Quantity.COUNT, bins, bin -> (double) bin.pairs()));
    }

    /**
     * A lag. For windows it is VSP's, a sixth of the diameter. For samples the lags reach a third of the way across the
     * data, or further if the samples are few.
     */
    private static double proposeLag(MapInput data, int lags) {
        if (data.windows().isPresent()) {
            return data.windows().get().diameter() / WindowDensities.STEPS_IN_A_WINDOW;
        }
        Observations samples = data.observations();
        double across = samples.locations().envelope().getDiameter();
        if (across == 0) {
            return 1;
        }
        if (samples.size() >= AMPLE_SAMPLES) {
            return Numbers.significant(across / 3 / lags, 2);
        }
        // A small regular grid has few distinct distances, and may need them all.
        double halfway = Numbers.significant(across / 2 / lags, 2);
        int filled = EmpiricalVariogram.of(samples, halfway, lags, Progress.NONE)
                .bins()
                .size();
        return filled < VariogramFit.LEAST_LAGS ? 2 * halfway : halfway;
    }

    private static void requireEnough(MapInput data, boolean fitted, Outcome.Builder findings) {
        int size = data.observations().size();
        if (data.windows().isPresent() && size < (fitted ? LEAST_WINDOWS : LEAST_SAMPLES)) {
            throw new InputException("There are too few windows for a map: " + size + ", where " + LEAST_WINDOWS
                    + " are needed. Choose a smaller window (--window), or load more of the survey.");
        }
        if (fitted && size < LEAST_SAMPLES) {
            throw new InputException("There are too few samples to fit a variogram: " + size + ", where "
                    + LEAST_SAMPLES + " are needed. Give a variogram (--variogram).");
        }
        if (fitted && size < AMPLE_SAMPLES) {
            findings.warn("A variogram fitted to only " + data.count()
                    + " is very uncertain, and so is all that rests on it.");
        }
    }
}
