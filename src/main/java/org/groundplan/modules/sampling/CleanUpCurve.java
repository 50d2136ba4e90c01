package org.groundplan.modules.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.DoubleList;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.geostatistics.InterpolationSettings;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.sampling.secondary.CostBenefit;
import org.groundplan.sampling.secondary.Estimates;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Table;

/** The change in the cost of clean-up with each sample (Stewart and Purucker 2000, section 3). Without a price, it only passes the samples on. */
final class CleanUpCurve {
    static final String SECTION = "Cost and benefit";

    static final Parameter<Double> PRICE = Prices.CLEAN_UP.toBuilder()
            .help(
                    "For an acre, or hectare, of one layer. With it and a threshold, a chart shows what each sample saves.")
            .onlyIf(arguments -> !SamplingStrategy.isByLoss(arguments))
            .section(SECTION)
            .build();
    static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence", "Confidence needed to leave ground", NumberType.PROBABILITY)
            .help("A cell is cleaned unless it is this likely to be under the threshold.")
            .byDefault("0.9")
            .assumedIfStated(AssumptionKeys.CONFIDENCE)
            .onlyIf(arguments -> !SamplingStrategy.isByLoss(arguments)
                    && arguments.has(PRICE)
                    && InterpolationSettings.isKriging(arguments))
            .section(SECTION)
            .build();

    private final SamplingRound round;
    private final Estimates estimates;
    private final Optional<IntSupplier> marked;
    private final DoubleList areas = new DoubleList();

    CleanUpCurve(SamplingRound round, Estimates estimates) {
        this.round = round;
        this.estimates = estimates;
        Arguments arguments = round.arguments();
        int[] inside = round.grid().inside();
        marked = arguments.find(PRICE).map(price -> {
            IntToDoubleFunction chance = estimates.exceeding(arguments.get(LossParameters.THRESHOLD));
            double confidence = arguments.get(CONFIDENCE);
            return () -> CostBenefit.cellsToClean(inside, chance, confidence);
        });
        measure();
    }

    /** Adds a sample as {@link Estimates#sample} does, and records the area that is then left to clean. */
    int[] sample(int cell, Progress progress) {
        int[] changed = estimates.sample(cell, progress);
        measure();
        return changed;
    }

    /**
     * Adds the curve to the findings, and returns a sentence with a leading space. Without a price it returns the empty
     * text.
     */
    String report() {
        if (marked.isEmpty()) {
            return "";
        }
        double price = round.arguments().get(PRICE);
        double each = round.arguments().find(NewSamples.SAMPLE_COST).orElse(0.0);
        int size = areas.size();
        IntToDoubleFunction saving = i -> i == 0 ? Double.NaN : price * (areas.get(i - 1) - areas.get(i));
        IntToDoubleFunction total = i -> price * areas.get(i) + each * i;
        int best = CostBenefit.bestCount(size - 1, total);
        round.findings()
                .table(
                        "costBenefit",
                        "",
                        Table.of(
                                Column.of("count", "Samples", Quantity.COUNT, size, i -> i),
                                Column.of("area", "Area to clean", Quantity.AREA, size, areas::get),
                                Column.of("saving", "Saving from the last sample", Quantity.PLAIN, size, saving),
                                Column.of("total", "Clean-up and samples", Quantity.PLAIN, size, total)))
                .count("bestCount", "Most cost-effective number", best)
                .warn(
                        "The savings take each result to be just as predicted, and so are optimistic. The goal \"Avoid costly mistakes\" allows for surprises.")
                .leadChart(Chart.of(
                                "Cost and benefit",
                                new Chart.Axis("Sample", Quantity.COUNT),
                                new Chart.Axis(
                                        round.arguments().site().assumptions().inCurrency("Money"), Quantity.PLAIN),
                                List.of(
                                        new Series(
                                                "Clean-up saved",
                                                Series.Kind.BARS,
                                                Hue.BLUE,
                                                IntStream.range(1, size)
                                                        .mapToObj(i -> Series.Mark.at(i, saving.applyAsDouble(i)))
                                                        .toList()),
                                        new Series(
                                                "Its cost",
                                                Series.Kind.DASHED,
                                                Hue.RED,
                                                List.of(Series.Mark.at(0.5, each), Series.Mark.at(size - 0.5, each)))))
                        .picking(SamplingRound.COUNT.key()));
        return " They would take the clean-up from " + Numbers.readable(price * areas.get(0)) + " to "
                + round.arguments().site().assumptions().money(price * areas.get(size - 1))
                + (best == 0
                        ? "; none pays for itself."
                        : best == size - 1 ? ", and more may pay." : "; it pays to take the first " + best + ".");
    }

    private void measure() {
        marked.ifPresent(cells -> areas.add(cells.getAsInt() * round.grid().cellArea()));
    }
}
