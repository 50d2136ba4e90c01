package org.groundplan.modules.mapping;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.CrossValidation;
import org.groundplan.geostat.Interpolator;
import org.groundplan.geostat.Observations;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.HeldOutCounts;
import org.groundplan.survey.Stretches;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;

/** Tests a map's settings on data that were left out of it. */
public final class CrossValidate implements LiveAnalysis {
    static final Parameter<Integer> FOLDS = Parameter.of("folds", "Folds", Types.integer(2, 100))
            .help(
                    "The data are left out in this many random groups. By default, samples go one at a time, and stretches of transect in ten groups.")
            .build();
    static final int USUAL_FOLDS = 10;

    private static final LayerKey<Points> ERRORS = new LayerKey<>("cross-validation", Points.class);

    private static final int LEAST_STRETCHES = 20;
    private static final int MOST_DOTS = 1500;
    private static final Parameter<Double> THRESHOLD = MapInput.threshold(
                    Parameter.of("threshold", "Threshold", NumberType.ANY))
            .help("Of the indicator.")
            .required()
            .onlyIf(arguments -> arguments.get(InterpolationSettings.METHOD) == MappingMethod.INDICATOR)
            .build();

    @Override
    public String id() {
        return "cross-validate";
    }

    @Override
    public String title() {
        return "Cross-validate";
    }

    @Override
    public String summary() {
        return "Tests how well a map's settings predict samples, or stretches of transect, that are left out of it.";
    }

    @Override
    public String method() {
        return "Samples, or stretches of transect, are left out and predicted from the rest with the same settings."
                + " A mean squared z-score, or a Poisson deviance, near 1 means that the errors are as large as the"
                + " model says.";
    }

    @Override
    public String example() {
        return "soil.gplan --log --folds 10";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY_OR_SAMPLES);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(ERRORS);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The values that were left out are charted here against their predictions.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> first = List.of(
                MapInput.WINDOW, MapInput.VALUE, MapInput.VERTICAL, InterpolationSettings.VARIOGRAM, FOLDS, THRESHOLD);
        return Stream.of(
                        first,
                        InterpolationSettings.parameters(),
                        List.<Parameter<?>>of(MapInput.REACH, SurveyParameters.GROUND, SharedParameters.SEED))
                .flatMap(List::stream)
                .toList();
    }

    /** Stretches of half the usual window, which leave gaps about as wide as those between transects. */
    static Stretches stretches(Survey survey) {
        Stretches stretches = new Stretches(survey, WindowDensities.proposeDiameter(survey) / 2);
        if (stretches.size() < LEAST_STRETCHES) {
            throw new InputException("The survey is too short to leave parts of it out: it makes only "
                    + Numbers.count(stretches.size(), "stretch", "stretches") + ".");
        }
        return stretches;
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.of(site, arguments, findings, progress);
        return data.windows().isPresent()
                ? ofCounts(data, arguments, findings, progress)
                : ofSamples(data, arguments, findings, progress);
    }

    private static Outcome ofSamples(MapInput given, Arguments arguments, Outcome.Builder findings, Progress progress) {
        MapInput data = arguments.has(THRESHOLD)
                ? given.indicator(arguments.get(THRESHOLD))
                : InterpolationSettings.onKrigedScale(given, arguments);
        Observations samples = data.observations();
        if (samples.size() < Math.max(3, arguments.find(FOLDS).orElse(0))) {
            throw FOLDS.invalid("There are only " + data.count() + ", which is too few.");
        }
        Outcome.Builder fit = Outcome.builder();
        Interpolator interpolator = InterpolationSettings.of(data, arguments, fit, progress);
        CrossValidation result = arguments.has(FOLDS)
                ? CrossValidation.inFolds(
                        samples, interpolator, arguments.get(FOLDS), arguments.get(SharedParameters.SEED), progress)
                : CrossValidation.leavingOneOut(
                        samples, interpolator, InterpolationSettings.neighbourhood(arguments), progress);
        Site site = arguments.site();
        Table table = Table.of(
                Column.of("observed", data.labelled(site, "Observed"), Quantity.PLAIN, samples.size(), samples::value),
                Column.of(
                        "predicted",
                        data.labelled(site, "Predicted"),
                        Quantity.PLAIN,
                        samples.size(),
                        result.predicted()::estimate),
                Column.of("error", data.labelled(site, "Error"), Quantity.PLAIN, samples.size(), result::error),
                Column.of("z", "Z-score", Quantity.PLAIN, samples.size(), result::score));
        long missing = Arrays.stream(table.column("error").numbers())
                .filter(Double::isNaN)
                .count();
        if (missing > 0) {
            findings.warn("Not scored, for lack of a neighbour within the search radius: "
                    + Numbers.count(missing, "sample") + ".");
        }
        if (missing == samples.size()) {
            throw new InputException(
                    "No sample has a neighbour within the search radius, so none can be predicted. Widen it (--radius).");
        }
        double rmse = Math.sqrt(result.mean(i -> Math.pow(result.error(i), 2)));
        double squaredScore = result.mean(i -> Math.pow(result.score(i), 2));
        findings.figure("rmse", data.labelled(site, "Root mean square error"), rmse, Quantity.PLAIN)
                .figure("meanError", data.labelled(site, "Mean error"), result.mean(result::error), Quantity.PLAIN)
                .figure("meanSquaredZ", "Mean squared z-score", squaredScore, Quantity.PLAIN)
                .chart(scatter(table, Quantity.PLAIN));
        addScores(table, findings);
        double mean = samples.statistics().getAverage();
        String honesty = Double.isNaN(squaredScore)
                ? ""
                : " The mean squared z-score is " + Numbers.readable(squaredScore) + ", where it should be near 1.";
        if (result.isOverconfident()) {
            findings.warn("The errors are larger than the kriging variance says, so bounds and probabilities from these"
                    + " settings would be too sure. Try another variogram"
                    + (arguments.isOn(InterpolationSettings.LOG) ? "." : ", or logarithms (--log)."));
        }
        return findings.include(fit.build(arguments.site(), ""))
                .build(
                        withLayer(
                                arguments,
                                samples.locations().deepened(MapInput.verticalRatio(arguments)),
                                table,
                                data),
                        "Left-out values of " + data.name() + " are predicted to ±" + Numbers.readable(rmse)
                                + data.unitAfterNumber(site) + ", against ±"
                                + Numbers.readable(Math.sqrt(result.mean(i -> Math.pow(samples.value(i) - mean, 2))))
                                + " by the mean alone." + honesty);
    }

    private static Outcome ofCounts(MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        if (arguments.has(THRESHOLD)) {
            throw InterpolationSettings.METHOD.invalid(
                    "An indicator map predicts no counts, so it cannot be scored on a survey.");
        }
        SurveyWindows windows = data.windows().orElseThrow();
        Outcome.Builder fit = Outcome.builder();
        Interpolator interpolator =
                InterpolationSettings.ofValues(data, arguments, fit, progress).interpolator();
        Stretches stretches = stretches(windows.survey());
        int folds = Math.min(stretches.size(), findings.givenOrProposed(arguments, FOLDS, () -> USUAL_FOLDS));
        HeldOutCounts result = new HeldOutCounts(
                stretches,
                windows.diameter(),
                interpolator,
                windows.unit().squaresPerArea(),
                folds,
                arguments.get(SharedParameters.SEED),
                progress);
        Table table = Table.of(
                Column.of("observed", "Counted", Quantity.COUNT, stretches.size(), stretches::count),
                Column.of("predicted", "Expected", Quantity.PLAIN, stretches.size(), result::expected),
                Column.of(
                        "error",
                        "Error",
                        Quantity.PLAIN,
                        stretches.size(),
                        i -> result.expected(i) - stretches.count(i)),
                Column.of(
                        "z",
                        "Z-score",
                        Quantity.PLAIN,
                        stretches.size(),
                        i -> (result.expected(i) - stretches.count(i)) / Math.sqrt(result.expected(i))));
        findings.count("stretches", "Stretches", stretches.size())
                .figure("deviance", "Misfit of the map (deviance)", result.deviance(), Quantity.PLAIN)
                .figure("flatDeviance", "Misfit of a flat map", result.flatDeviance(), Quantity.PLAIN)
                .chart(scatter(table, Quantity.COUNT));
        addScores(table, findings);
        return findings.include(fit.build(arguments.site(), ""))
                .build(
                        withLayer(arguments, stretches.middles(), table, data),
                        "On stretches of transect that were left out, the map's misfit to the counts (Poisson deviance) is "
                                + Numbers.readable(result.deviance()) + ", against "
                                + Numbers.readable(result.flatDeviance()) + " for a flat map. "
                                + (result.deviance() < result.flatDeviance()
                                        ? "Lower is better, and about 1 is as low as chance allows."
                                        : "So much of its pattern is noise: try a larger window."));
    }

    private static Site withLayer(Arguments arguments, Locations places, Table table, MapInput data) {
        return arguments
                .site()
                .with(ERRORS.layer("Cross-validation", new Points(places, table), Hue.GREEN)
                        .qualified(data.name())
                        .described(data.metadata(arguments))
                        .with(ResultKeys.METHOD, arguments.get(InterpolationSettings.METHOD))
                        .with(ResultKeys.TRANSFORM, InterpolationSettings.transform(arguments))
                        .colouredBy("error")
                        .from(data.sources()));
    }

    private static Chart scatter(Table table, Quantity observed) {
        int stride = 1 + table.rows() / MOST_DOTS;
        List<Series.Mark> marks = IntStream.iterate(0, row -> row < table.rows(), row -> row + stride)
                .mapToObj(row -> Series.Mark.at(
                        table.column("predicted").number(row),
                        table.column("observed").number(row)))
                .filter(mark -> Double.isFinite(mark.x()))
                .toList();
        DoubleSummaryStatistics range =
                marks.stream().mapToDouble(Series.Mark::x).summaryStatistics();
        Series equal = new Series(
                "Equal",
                Series.Kind.DASHED,
                Hue.GREY,
                DoubleStream.of(range.getMin(), range.getMax())
                        .mapToObj(x -> Series.Mark.at(x, x))
                        .toList());
        return Chart.of(
                "Observed against predicted",
                new Chart.Axis(table.column("predicted").label(), Quantity.PLAIN),
                new Chart.Axis(table.column("observed").label(), observed),
                List.of(new Series("", Series.Kind.DOTS, Hue.BLUE, marks), equal));
    }

    private static void addScores(Table table, Outcome.Builder findings) {
        double[] scores = Arrays.stream(table.column("z").numbers())
                .filter(Double::isFinite)
                .toArray();
        if (scores.length > 0) {
            findings.chart(Chart.histogram(
                    "Errors in standard deviations", new Chart.Axis("Z-score", Quantity.PLAIN), "Count", scores, 30));
        }
    }
}
