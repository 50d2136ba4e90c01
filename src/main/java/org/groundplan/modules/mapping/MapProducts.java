package org.groundplan.modules.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.IndicatorDistribution;
import org.groundplan.geostat.Predictions;
import org.groundplan.geostat.Predictive;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.layers.GridCells;
import org.groundplan.numeric.Normal;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Statistic;

/** Interpolates at some places, says what is doubtful about the results, and gives each map that was asked for as a column. */
final class MapProducts {
    private static final String SECTION = "More maps";

    static final Parameter<Double> THRESHOLDS = MapInput.threshold(
                    Parameter.of("threshold", "Chance of exceeding", NumberType.of(Quantity.DENSITY)))
            .help("Maps the probability that the true value is above this. Indicator kriging needs one.")
            .measuring(site -> site.has(Layers.SAMPLES) ? Quantity.PLAIN : Quantity.DENSITY)
            .repeated()
            .onlyIf(InterpolationSettings::isKriging)
            .section(SECTION)
            .build();
    static final Parameter<Double> PERCENTILE = ofDistribution(
            "percentile", "Percentile", "Maps the value that is not exceeded with this probability, such as 0.9.");
    static final Parameter<Double> CONFIDENCE = ofDistribution(
            "confidence", "Upper confidence bound", "Maps the one-sided upper bound at this confidence, such as 0.95.");

    /**
     * One map.
     *
     * @param values the value at each place; the column's name and label are those of the map's layer
     * @param qualifier what tells it from other maps with that label
     */
    record Product(Column values, String qualifier, Metadata metadata) {
        Layer layer(GridCells cells) {
            return Layer.of(values.name(), values.label(), cells.surface(values.numbers(), values.quantity()), Hue.BLUE)
                    .qualified(qualifier)
                    .described(metadata);
        }
    }

    private final MapInput data;
    private final Arguments arguments;
    private final Outcome.Builder findings;
    private final List<Double> thresholds;
    private final List<InterpolationSettings.Fitted> interpolators = new ArrayList<>();
    private final List<Product> products = new ArrayList<>();

    /** Sets up the interpolators, and fits their variograms unless one is given. */
    MapProducts(MapInput data, Arguments arguments, Outcome.Builder findings, Progress progress) {
        this.data = data;
        this.arguments = arguments;
        this.findings = findings;
        thresholds = arguments.all(THRESHOLDS).stream().distinct().sorted().toList();
        if (!isIndicator()) {
            interpolators.add(InterpolationSettings.ofValues(data, arguments, findings, progress));
            return;
        }
        if (thresholds.isEmpty()) {
            throw THRESHOLDS.invalid("Indicator kriging needs a threshold.");
        }
        for (double threshold : thresholds) {
            if (data.indicator(threshold).observations().isConstant()) {
                findings.warn("All the data lie on one side of " + Numbers.readable(threshold)
                        + ", so their indicator is constant. Its chance of 0% or 100% is not a certainty.");
            }
            // Several thresholds each get their own fit, so no one variogram is recorded as the one used.
            Outcome.Builder own = thresholds.size() == 1 ? findings : Outcome.builder();
            interpolators.add(InterpolationSettings.fitted(data.indicator(threshold), arguments, own, progress));
            if (thresholds.size() > 1) {
                Outcome fit = own.build(arguments.site(), "");
                fit.warnings()
                        .forEach(warning ->
                                findings.warn("At the threshold " + Numbers.readable(threshold) + ": " + warning));
                fit.figures()
                        .forEach(model -> findings.note(
                                "model" + (interpolators.size() == 1 ? "" : interpolators.size()),
                                "Above " + Numbers.readable(threshold),
                                model.display(arguments.site().unit())));
            }
        }
    }

    /** The metadata that all the maps share. They have no variogram if several indicators each have their own. */
    Metadata metadata() {
        return data.metadata(arguments)
                .with(ResultKeys.METHOD, arguments.get(InterpolationSettings.METHOD))
                .with(ResultKeys.TRANSFORM, InterpolationSettings.transform(arguments))
                .with(ResultKeys.THRESHOLDS, thresholds)
                .withAny(
                        ResultKeys.VARIOGRAM,
                        interpolators.get(0).variogram().filter(any -> interpolators.size() == 1));
    }

    /** The maps at some places: the estimate first, and then any variance, percentiles and probabilities. */
    List<Product> at(Locations targets, Progress progress) {
        long start = System.nanoTime();
        List<Predictions> all = IntStream.range(0, interpolators.size())
                .mapToObj(k -> interpolators
                        .get(k)
                        .interpolator()
                        .predict(
                                (isIndicator() ? data.indicator(thresholds.get(k)) : data).observations(),
                                targets,
                                progress))
                .toList();
        findings.figure(
                "seconds", "Solving time", Math.rint((System.nanoTime() - start) / 1e5) / 1e4, Quantity.SECONDS);
        all.stream()
                .filter(predictions -> predictions.addedNugget() > 0)
                .forEach(predictions -> findings.warn("The kriging equations were singular, so a nugget of "
                        + Numbers.readable(predictions.addedNugget())
                        + " was added. Give the variogram a nugget of its own."));
        long missing =
                Arrays.stream(all.get(0).estimates()).filter(Double::isNaN).count();
        if (missing == targets.size()) {
            throw new InputException("No place has a point within the search radius. Widen it (--radius).");
        }
        if (missing > 0) {
            findings.warn("No point lies within the search radius of " + Numbers.count(missing, "place")
                    + ", which are left without a value.");
        }
        if (isIndicator()) {
            addIndicators(all);
        } else {
            addValues(checked(all.get(0)));
        }
        return products;
    }

    private void add(Column values, Metadata own) {
        MappingMethod method = arguments.get(InterpolationSettings.METHOD);
        boolean titledByVariable = values.name().equals(Layers.ESTIMATE) && values.quantity() != Quantity.FRACTION;
        String qualifier = Stream.of(
                        data.variable().isAnalyte() && !titledByVariable ? data.name() : "",
                        method == MappingMethod.ORDINARY ? "" : method.inProse(),
                        arguments.isOn(InterpolationSettings.LOG) ? "on logarithms" : "")
                .filter(detail -> !detail.isEmpty())
                .collect(Collectors.joining(", "));
        products.add(new Product(values, qualifier, metadata().withAll(own)));
    }

    private static Metadata metadataOf(Statistic statistic) {
        return Metadata.NONE.with(ResultKeys.STATISTIC, statistic);
    }

    private Metadata exceeding(int k) {
        return metadataOf(Statistic.EXCEEDANCE).with(ResultKeys.THRESHOLDS, List.of(thresholds.get(k)));
    }

    private void addValues(Predictions values) {
        int size = values.size();
        add(
                Column.of(Layers.ESTIMATE, Words.capitalised(data.name()), data.quantity(), size, values::estimate),
                metadataOf(Statistic.VALUE));
        if (!InterpolationSettings.isKriging(arguments)) {
            return;
        }
        add(
                Column.of(Layers.VARIANCE, "Kriging variance", data.squared(), size, values::variance),
                metadataOf(Statistic.VARIANCE));
        Predictive predictive = InterpolationSettings.predictive(arguments);
        double floor = data.quantity() == Quantity.DENSITY ? 0 : Double.NEGATIVE_INFINITY;
        addPercentiles(size, probability -> {
            double score = Normal.quantile(probability);
            return i -> Math.max(floor, predictive.atScore(values.estimate(i), values.variance(i), score));
        });
        addProbabilities(
                size, k -> i -> predictive.exceeding(values.estimate(i), values.variance(i), thresholds.get(k)));
    }

    private void addIndicators(List<Predictions> all) {
        int size = all.get(0).size();
        IndicatorDistribution distribution = new IndicatorDistribution(data.observations(), thresholds, all);
        if (distribution.corrected() > 0) {
            findings.warn("At " + Numbers.count(distribution.corrected(), "place")
                    + ", kriged probabilities were out of order or outside 0 to 1, and were corrected.");
        }
        if (thresholds.size() == 1) {
            add(
                    Column.of(
                            Layers.ESTIMATE,
                            chanceTitle(0),
                            Quantity.FRACTION,
                            size,
                            i -> distribution.exceeding(i, 0)),
                    exceeding(0));
            // This is the variance of the indicator, and so has no unit.
            add(
                    Column.of(Layers.VARIANCE, "Kriging variance", Quantity.PLAIN, size, all.get(0)::variance),
                    Metadata.NONE);
        } else {
            add(
                    Column.of(
                            Layers.ESTIMATE, Words.capitalised(data.name()), data.quantity(), size, distribution::mean),
                    metadataOf(Statistic.VALUE));
            add(
                    Column.of(Layers.VARIANCE, "Conditional variance", data.squared(), size, distribution::variance),
                    metadataOf(Statistic.VARIANCE));
        }
        addPercentiles(size, probability -> i -> distribution.percentile(i, probability));
        addProbabilities(size, k -> i -> distribution.exceeding(i, k));
    }

    private void addPercentiles(int size, DoubleFunction<IntToDoubleFunction> percentile) {
        arguments
                .find(PERCENTILE)
                .ifPresent(share -> add(
                        Column.of(
                                "percentile",
                                "Percentile " + Numbers.percent(share),
                                data.quantity(),
                                size,
                                percentile.apply(share)),
                        metadataOf(Statistic.PERCENTILE).with(ResultKeys.LEVEL, share)));
        arguments
                .find(CONFIDENCE)
                .ifPresent(share -> add(
                        Column.of(
                                "upper-bound",
                                "Upper " + Numbers.percent(share) + " bound",
                                data.quantity(),
                                size,
                                percentile.apply(share)),
                        metadataOf(Statistic.PERCENTILE).with(ResultKeys.LEVEL, share)));
    }

    private void addProbabilities(int size, IntFunction<IntToDoubleFunction> probability) {
        for (int k = 0; k < thresholds.size(); k++) {
            add(
                    Column.of(
                            SiteMap.probabilityLayer(k), chanceTitle(k), Quantity.FRACTION, size, probability.apply(k)),
                    exceeding(k));
        }
    }

    private String chanceTitle(int k) {
        return "Chance above "
                + data.quantity().format(thresholds.get(k), arguments.site().unit());
    }

    private Predictions checked(Predictions predictions) {
        double[] estimates = predictions.estimates();
        DoubleSummaryStatistics known = data.observations().statistics();
        double margin = (known.getMax() - known.getMin()) / 2 + 1e-9 * Math.abs(known.getMax());
        if (Arrays.stream(estimates).anyMatch(Double::isInfinite)
                || Arrays.stream(predictions.variances()).anyMatch(Double::isInfinite)) {
            throw new InputException(
                    "The estimates overflow. With logarithms, the variogram must be that of the logarithms.");
        }
        if (Arrays.stream(estimates)
                .anyMatch(value -> value < known.getMin() - margin || value > known.getMax() + margin)) {
            findings.warn(
                    "Some estimates lie far outside the range of the data. Check the variogram: a larger nugget, or another model, may correct it.");
        }
        long negative = Arrays.stream(estimates)
                .filter(value -> value < -1e-9 * known.getMax())
                .count();
        if (negative > 0 && known.getMin() >= 0) {
            findings.warn("Kriging gave a negative value at " + Numbers.count(negative, "place")
                    + (data.quantity() == Quantity.DENSITY
                            ? ", where the density was set to zero."
                            : ", though no sample is negative."));
        }
        return data.quantity() == Quantity.DENSITY ? predictions.clamped(0, Double.POSITIVE_INFINITY) : predictions;
    }

    private boolean isIndicator() {
        return arguments.get(InterpolationSettings.METHOD) == MappingMethod.INDICATOR;
    }

    private static Parameter<Double> ofDistribution(String key, String label, String help) {
        return Parameter.of(key, label, NumberType.PROBABILITY)
                .help(help)
                .onlyIf(InterpolationSettings::isKriging)
                .section(SECTION)
                .build();
    }
}
