package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Annealer;
import org.groundplan.sampling.loss.LossMap;
import org.groundplan.sampling.points.Candidates;
import org.groundplan.sampling.points.PointSearch;
import org.groundplan.sampling.secondary.CostBenefit;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** The expected loss before and after a round, and the samples that make it least. */
final class LossPicks {
    private static final int MOST_SAMPLES = 200;
    private static final double OPERATIONS = 4e9;

    private final SamplingRound round;
    private final SiteCopulaModel model;
    private final LossMap all;
    private final LossMap onSite;
    private final double moneyPerLoss;

    LossPicks(SamplingRound round, Progress progress) {
        this.round = round;
        Arguments arguments = round.arguments();

        model = SiteCopulaModel.of(round.data(), arguments, round.findings(), progress);
        all = LossParameters.map(arguments, model.field(round.findings()), round.grid(), round.findings(), progress);
        onSite = all.select(round.grid().inside());
        moneyPerLoss = LossParameters.money(arguments, round.grid());
    }

    /** Adds the losses before and after some picks to the findings, and returns the picks with the model and a sentence added. */
    SamplingRound.Picks judge(SamplingRound.Picks picks, Progress progress) {
        double after = forecast(picks.cells(), progress);
        return new SamplingRound.Picks(
                picks.cells(), model.addTo(picks.site()), picks.columns(), picks.sentence() + " The " + report(after));
    }

    /** Chooses the samples greedily, and then by annealing unless that is to be left for later. */
    SamplingRound.Picks pick(boolean anneal, Progress progress) {
        int count = round.count();
        if (count > MOST_SAMPLES) {
            throw SamplingRound.COUNT.invalid(
                    "This goal places at most " + MOST_SAMPLES + " at once. Take them in several phases.");
        }
        if (onSite.loss() == 0) {
            throw LossParameters.THRESHOLD.invalid(
                    "Under the model, no cell is in any doubt at this threshold, so no sample would change a decision.");
        }
        int most = Math.min(MOST_SAMPLES + 20, Math.max(2 * count, count + 20));
        PointSearch search = new PointSearch(
                round.candidates(), onSite.objectives(round.grid().stretched(), most, progress));
        List<Integer> chosen = search.greedy(List.of(), count, progress);
        if (chosen.size() < count) {
            throw Candidates.noRoom(chosen.size(), count);
        }
        double price = round.arguments().get(LossParameters.PRICE);
        Site mapped = round.withMap(
                model.addTo(round.arguments().site()),
                "Expected loss",
                Quantity.DENSITY,
                Metadata.NONE.with(ResultKeys.METHOD, MappingMethod.COPULA),
                cell -> price * all.at(cell).loss());
        if (anneal) {
            chosen = annealed(search, chosen, mapped, progress);
        }
        List<Integer> further = search.greedy(chosen, most, progress);
        PointSearch.Sequence sequence = search.ordered(chosen, further.subList(count, further.size()), progress);
        double after = forecast(chosen, progress);
        List<Integer> cells = sequence.chosen().subList(0, count);
        String sentence = "With " + Numbers.count(count, "more sample") + ", the " + report(after)
                + curve(sequence.costs(), after) + (anneal ? "" : AnnealingRun.QUICK);
        return new SamplingRound.Picks(
                cells,
                mapped,
                List.of(Column.of(
                        "exceedance",
                        "Chance above",
                        Quantity.FRACTION,
                        cells,
                        cell -> all.at(cell).exceeding())),
                sentence);
    }

    private List<Integer> annealed(PointSearch search, List<Integer> start, Site mapped, Progress progress) {
        Arguments arguments = round.arguments();
        AnnealingRun annealing = new AnnealingRun(arguments, round.findings(), progress);
        double size = start.size();
        double forATrial = Math.min(2500, round.grid().inside().length) * (40 + size + size * size / 24);
        double trials =
                arguments.get(AnnealingRun.EFFORT) * Math.max(60 * size, Math.min(1000 * size, OPERATIONS / forATrial));
        Function<Annealer.Result<List<Integer>>, Chart> chart =
                result -> AnnealingRun.chart(result.rounds(), "Forecast loss", cost -> moneyPerLoss * cost);
        Annealer.Result<List<Integer>> result = search.anneal(
                start,
                trials,
                arguments.get(SharedParameters.SEED),
                soFar -> annealing.goOn(() -> Outcome.builder()
                        .chart(chart.apply(soFar))
                        .build(
                                round.store(
                                        new SamplingRound.Picks(soFar.state(), mapped, List.of(), ""),
                                        Outcome.builder()),
                                AnnealingRun.remark(soFar.rounds()))),
                progress);
        round.findings().chart(chart.apply(result));
        return result.state();
    }

    private double forecast(List<Integer> cells, Progress progress) {
        return onSite.forecast(round.grid().stretched().select(SamplingRound.indices(cells)), progress);
    }

    private String report(double after) {
        round.findings()
                .figure("lossBefore", "Expected loss now", moneyPerLoss * onSite.loss(), Quantity.PLAIN)
                .figure("lossAfter", "Forecast loss with the new samples", moneyPerLoss * after, Quantity.PLAIN);
        return "expected loss should fall from " + Numbers.readable(moneyPerLoss * onSite.loss()) + " to "
                + round.arguments().site().assumptions().money(moneyPerLoss * after) + ".";
    }

    /**
     * Charts the loss against the number of samples, and returns a sentence on the best number if samples have a price.
     * The search's costs are close to the forecasts, and are scaled to meet the forecast for the samples chosen.
     */
    private String curve(List<Double> costs, double after) {
        double now = onSite.loss();
        double searched = now - costs.get(round.count() - 1);
        double scale = searched > 0 ? (now - after) / searched : 1;
        Optional<Double> price = round.arguments().find(NewSamples.SAMPLE_COST);
        int size = costs.size() + 1;
        IntToDoubleFunction loss =
                i -> moneyPerLoss * (i == 0 ? now : Math.max(0, now - scale * (now - costs.get(i - 1))));
        IntToDoubleFunction total = i -> loss.applyAsDouble(i) + i * price.orElse(0.0);
        Function<IntToDoubleFunction, List<Series.Mark>> marks = value -> IntStream.range(0, size)
                .mapToObj(i -> Series.Mark.at(i, value.applyAsDouble(i)))
                .toList();
        List<Series> series =
                new ArrayList<>(List.of(new Series("Forecast loss", Series.Kind.LINE, Hue.BLUE, marks.apply(loss))));
        price.ifPresent(each -> series.add(
                new Series("Forecast loss plus sampling cost", Series.Kind.LINE, Hue.ORANGE, marks.apply(total))));
        round.findings()
                .leadChart(Chart.of(
                                "Loss and number of samples",
                                new Chart.Axis("New samples", Quantity.COUNT),
                                new Chart.Axis(
                                        round.arguments().site().assumptions().inCurrency("Money"),
                                        Quantity.PLAIN,
                                        true),
                                series)
                        .withRule(round.count(), String.valueOf(round.count()))
                        .picking(SamplingRound.COUNT.key()))
                .table(
                        "curve",
                        "",
                        Table.of(
                                Column.of("count", "Samples", Quantity.COUNT, size, i -> i),
                                Column.of("loss", "Forecast loss", Quantity.PLAIN, size, loss),
                                Column.of("total", "Loss plus sampling cost", Quantity.PLAIN, size, total)));
        if (price.isEmpty()) {
            return "";
        }
        int best = CostBenefit.bestCount(size - 1, total);
        round.findings().count("bestCount", "Most cost-effective number", best);
        return " At " + round.arguments().site().assumptions().money(price.get()) + " a sample, "
                + (best == 0
                        ? "none pays for itself: stop sampling."
                        : "the best number is " + best + (best == size - 1 ? " or more." : "."));
    }
}
