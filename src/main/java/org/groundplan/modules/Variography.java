package org.groundplan.modules;

import java.util.List;
import java.util.stream.Collectors;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Chart;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Series;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramFit;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.survey.WindowDensities;

/** The empirical variogram of some data and the model that goes with it, fitted or given. */
public record Variography(EmpiricalVariogram empirical, Variogram variogram, List<VariogramFit> fits) {
    public static final Parameter<VariogramChoice> VARIOGRAM = Parameter.of(
                    "variogram", "Variogram", VariogramChoice.TYPE)
            .help("How alike nearby values are. It is fitted to the data, unless you give its numbers.")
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

    private static final int WINDOW_LAGS = 36;
    private static final int SAMPLE_LAGS = 15;
    private static final int LEAST_WINDOWS = 30;
    private static final int LEAST_SAMPLES = 8;
    private static final int AMPLE_SAMPLES = 30;

    /** Estimates the variogram, fits it unless one is given, and adds its chart and its text to the findings. */
    public static Variography of(MappedData data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        VariogramChoice choice = arguments.get(VARIOGRAM);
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
        Variography result = new Variography(
                empirical, choice.given().orElseGet(() -> fits.get(0).variogram()), fits);
        if (data.observations().isConstant()) {
            findings.warn(
                    "Every value is " + Numbers.readable(data.observations().value(0))
                            + ". The map is flat, and its variance says nothing about the ground in between.");
        }
        findings.resolved(VARIOGRAM, VariogramChoice.of(result.variogram))
                .note("model", "Variogram", result.variogram.toString());
        if (!empirical.bins().isEmpty()) {
            findings.chart(result.chart(data));
        }
        return result;
    }

    /** A row for each lag. */
    public Table bins(MappedData data) {
        List<EmpiricalVariogram.Bin> bins = empirical.bins();
        return Table.of(
                Column.of("distance", "Distance", Quantity.LENGTH, bins, EmpiricalVariogram.Bin::distance),
                Column.of("gamma", "Semivariance", data.squared(), bins, EmpiricalVariogram.Bin::gamma),
                Column.of("pairs", "Pairs", Quantity.COUNT, bins, bin -> (double) bin.pairs()));
    }

    private Chart chart(MappedData data) {
        List<Series.Mark> marks = empirical.bins().stream()
                .map(bin -> Series.Mark.at(bin.distance(), bin.gamma()).noted(Numbers.count(bin.pairs(), "pair")))
                .toList();
        double last = marks.get(marks.size() - 1).x();
        String name = variogram.structures().stream()
                .map(part -> part.model().label())
                .collect(Collectors.joining(" + "));
        return Chart.of(
                "Variogram",
                new Chart.Axis("Distance", Quantity.LENGTH),
                new Chart.Axis("Semivariance", data.squared()),
                List.of(
                        new Series("Data", Series.Kind.DOTS, Hue.BLUE, marks),
                        Series.curve(name + " model", Hue.ORANGE, last * 1e-9, last, variogram::gamma)));
    }

    /** VSP's sixth of the window; for samples, such that the lags reach a third of the way across the data. */
    private static double proposeLag(MappedData data, int lags) {
        double across = data.observations().locations().envelope().getDiameter();
        return data.windows()
                .map(made -> made.diameter() / WindowDensities.STEPS_IN_A_WINDOW)
                .orElseGet(() -> across > 0
                        ? Numbers.significant(across / (data.observations().size() < AMPLE_SAMPLES ? 2 : 3) / lags, 2)
                        : 1);
    }

    private static void requireEnough(MappedData data, boolean fitted, Outcome.Builder findings) {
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
