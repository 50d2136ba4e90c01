package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.DoubleList;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geostat.GrowingMap;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.numeric.Quantiles;
import org.groundplan.sampling.secondary.Estimates;
import org.groundplan.sampling.secondary.IndicatorEstimates;
import org.groundplan.sampling.secondary.PlainEstimates;
import org.groundplan.sampling.secondary.Ranking;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;

/** SADA's strategies, which rank the cells and pick one at a time. */
record RankedPicks(SamplingRound round) {
    static final Parameter<Double> PERCENTILE = Parameter.of("percentile", "Percentile", NumberType.PROBABILITY)
            .help("Cells are ranked by the value that they do not exceed with this probability.")
            .byDefault("0.9")
            .onlyIf(arguments -> arguments.get(SamplingStrategy.PARAMETER) == SamplingStrategy.PERCENTILE_RANK)
            .build();
    static final Parameter<Double> CUTOFFS = Parameter.of("cutoff", "Indicator cut-offs", NumberType.ANY)
            .help("By default, they are the threshold and, unless only that matters, five quantiles of the samples.")
            .repeated()
            .onlyIf(arguments -> arguments.get(InterpolationSettings.METHOD) == MappingMethod.INDICATOR)
            .section(InterpolationSettings.METHOD.section())
            .build();

    /** What cells are ranked by, as the map shows it. */
    private record Measure(String title, Quantity quantity, Optional<Statistic> statistic, IntToDoubleFunction value) {}

    /** Whether the arguments call for an interpolator. */
    static boolean interpolates(Arguments arguments) {
        SamplingStrategy strategy = arguments.get(SamplingStrategy.PARAMETER);
        return strategy == SamplingStrategy.ADAPTIVE_FILL
                ? arguments.has(CleanUpCurve.PRICE)
                : strategy != SamplingStrategy.EXPECTED_LOSS;
    }

    SamplingRound.Picks pick(Progress progress) {
        Arguments arguments = round.arguments();
        SamplingStrategy strategy = arguments.get(SamplingStrategy.PARAMETER);
        Progress picking = progress.during("Picking samples", Double.NaN);
        if (strategy == SamplingStrategy.ADAPTIVE_FILL) {
            return fill(progress);
        }
        Estimates estimates = estimates(strategy, progress);
        Measure measure = measure(strategy, estimates);
        IntToDoubleFunction score = strategy == SamplingStrategy.UNCERTAINTY_RANK
                ? cell -> -Math.abs(measure.value.applyAsDouble(cell) - 0.5)
                : measure.value;
        Metadata metadata = Metadata.NONE
                .with(ResultKeys.METHOD, arguments.get(InterpolationSettings.METHOD))
                .with(ResultKeys.TRANSFORM, InterpolationSettings.transform(arguments))
                .withAny(ResultKeys.STATISTIC, measure.statistic);
        Site mapped = round.withMap(arguments.site(), measure.title, measure.quantity, metadata, measure.value);
        CleanUpCurve curve = new CleanUpCurve(round, estimates);
        DoubleList values = new DoubleList();
        List<Integer> cells = new Ranking(round.candidates(), score)
                .pick(
                        round.count(),
                        cell -> {
                            values.add(measure.value.applyAsDouble(cell));
                            return curve.sample(cell, picking);
                        },
                        progress);
        warnIfCrowded(cells, strategy);
        boolean isValue = strategy == SamplingStrategy.ESTIMATE_RANK || strategy == SamplingStrategy.PERCENTILE_RANK;
        String heading = isValue ? round.data().labelled(arguments.site(), measure.title) : measure.title;
        String range = measure.quantity.number(values.get(0))
                + (isValue ? round.data().unitAfterNumber(arguments.site()) : "")
                + (cells.size() == 1
                        ? ""
                        : " at the first and " + measure.quantity.number(values.get(cells.size() - 1))
                                + " at the last");
        return new SamplingRound.Picks(
                cells,
                mapped,
                List.of(Column.ofNumbers("rankedBy", heading, measure.quantity, values.toArray())),
                "Placed " + Numbers.count(cells.size(), "sample") + " where the "
                        + measure.title.substring(0, 1).toLowerCase(Locale.ROOT) + measure.title.substring(1)
                        + (strategy == SamplingStrategy.UNCERTAINTY_RANK ? " is nearest to a half: " : " is highest: ")
                        + range
                        + "." + curve.report());
    }

    private SamplingRound.Picks fill(Progress progress) {
        Locations cells = round.grid().stretched();
        Locations old = round.data().observations().locations();
        double[] gaps = new PointIndex(old).gaps(cells);
        List<Integer> picks = Ranking.fill(round.candidates(), cells, gaps, round.count(), progress);
        double[] left = new PointIndex(old.concat(cells.select(SamplingRound.indices(picks)))).gaps(cells);
        int[] open = round.candidates().open();
        LengthUnit unit = round.arguments().site().unit();
        String sentence = "With " + Numbers.count(picks.size(), "more sample") + ", the farthest ground lies "
                + Quantity.LENGTH.format(
                        Arrays.stream(open)
                                .mapToDouble(cell -> left[cell])
                                .max()
                                .orElseThrow(),
                        unit)
                + " from one, not " + Quantity.LENGTH.format(gaps[picks.get(0)], unit) + ".";
        if (interpolates(round.arguments())) {
            CleanUpCurve curve = new CleanUpCurve(round, estimates(SamplingStrategy.ADAPTIVE_FILL, progress));
            picks.forEach(cell -> curve.sample(cell, progress));
            sentence += curve.report();
        }
        return new SamplingRound.Picks(
                picks,
                round.withMap(
                        round.arguments().site(),
                        "Distance to a sample",
                        Quantity.LENGTH,
                        Metadata.NONE,
                        cell -> gaps[cell]),
                List.of(),
                sentence);
    }

    private Measure measure(SamplingStrategy strategy, Estimates estimates) {
        Arguments arguments = round.arguments();
        return switch (strategy) {
            case VARIANCE_RANK ->
                new Measure(
                        "Kriging variance" + (arguments.isOn(InterpolationSettings.LOG) ? " of logs" : ""),
                        Quantity.PLAIN,
                        Optional.of(Statistic.VARIANCE).filter(any -> !arguments.isOn(InterpolationSettings.LOG)),
                        estimates::variance);
            case PERCENTILE_RANK ->
                new Measure(
                        "Percentile " + Numbers.percent(arguments.get(PERCENTILE)),
                        Quantity.PLAIN,
                        Optional.of(Statistic.PERCENTILE),
                        estimates.percentile(arguments.get(PERCENTILE)));
            case UNCERTAINTY_RANK ->
                new Measure(
                        "Chance above " + Numbers.readable(arguments.get(LossParameters.THRESHOLD)),
                        Quantity.FRACTION,
                        Optional.of(Statistic.EXCEEDANCE),
                        estimates.exceeding(arguments.get(LossParameters.THRESHOLD)));
            default ->
                new Measure(
                        "Estimate of " + round.data().name(),
                        Quantity.PLAIN,
                        Optional.of(Statistic.VALUE),
                        estimates::estimate);
        };
    }

    private Estimates estimates(SamplingStrategy strategy, Progress progress) {
        Arguments arguments = round.arguments();
        MappingMethod method = arguments.get(InterpolationSettings.METHOD);
        strategy.objection(method).ifPresent(reason -> {
            throw InterpolationSettings.METHOD.invalid(reason);
        });
        if (method != MappingMethod.INDICATOR) {
            GrowingMap map =
                    growing(InterpolationSettings.onKrigedScale(round.data(), arguments), round.findings(), progress);
            return new PlainEstimates(
                    map, InterpolationSettings.predictive(arguments).logOffset());
        }
        List<Double> cutoffs = cutoffs(strategy);
        List<GrowingMap> maps = new ArrayList<>();
        for (double cutoff : cutoffs) {
            if (round.data().indicator(cutoff).observations().isConstant()) {
                throw (arguments.all(CUTOFFS).contains(cutoff) ? CUTOFFS : LossParameters.THRESHOLD)
                        .invalid("All the samples lie on one side of " + Numbers.readable(cutoff)
                                + ", so its indicator says nothing.");
            }
            // Each cut-off gets its own fit, so no one variogram is recorded as the one used.
            Outcome.Builder own = Outcome.builder();
            maps.add(growing(round.data().indicator(cutoff), own, progress));
            own.build(arguments.site(), "").warnings().forEach(round.findings()::warn);
        }
        round.findings()
                .note(
                        "cutoffs",
                        "Indicator cut-offs",
                        Words.list(cutoffs.stream().map(Numbers::readable).toList(), "and"));
        return new IndicatorEstimates(
                round.data().observations(),
                cutoffs,
                maps,
                round.grid().places().size());
    }

    private GrowingMap growing(MapInput scaled, Outcome.Builder findings, Progress progress) {
        Arguments arguments = round.arguments();
        return GrowingMap.of(
                InterpolationSettings.of(scaled, arguments, findings, progress),
                InterpolationSettings.neighbourhood(arguments),
                scaled.observations(),
                round.grid().stretched(),
                round.count(),
                progress);
    }

    private List<Double> cutoffs(SamplingStrategy strategy) {
        Arguments arguments = round.arguments();
        Quantiles samples = new Quantiles(round.data().observations().values());
        Stream<Double> others = arguments.has(CUTOFFS) || strategy == SamplingStrategy.UNCERTAINTY_RANK
                ? arguments.all(CUTOFFS).stream()
                : Stream.of(0.2, 0.4, 0.6, 0.8, 0.9).map(samples::at).filter(cutoff -> cutoff < samples.at(1));
        List<Double> all = Stream.concat(arguments.find(LossParameters.THRESHOLD).stream(), others)
                .distinct()
                .sorted()
                .toList();
        if (all.isEmpty()) {
            throw CUTOFFS.invalid("The samples hardly vary, so there is none to propose.");
        }
        return all;
    }

    private void warnIfCrowded(List<Integer> cells, SamplingStrategy strategy) {
        Locations places = round.grid().places();
        long crowded = cells.stream()
                .filter(cell -> cells.stream()
                        .anyMatch(other -> !other.equals(cell)
                                && places.distance(cell, other)
                                        < 1.5 * round.grid().cell()))
                .count();
        if (2 * crowded > cells.size()
                && strategy != SamplingStrategy.VARIANCE_RANK
                && !round.arguments().has(SamplingRound.SEPARATION)) {
            round.findings()
                    .warn(
                            "Most of the new samples lie side by side, and will say much the same. Keep them apart (--min-separation).");
        }
    }
}
