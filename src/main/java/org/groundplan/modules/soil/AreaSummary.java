package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundplan.sampling.means.KaplanMeier;
import org.groundplan.sampling.means.LimitAdvice;
import org.groundplan.sampling.means.Results;
import org.groundplan.sampling.means.UpperLimit;
import org.groundplan.site.Column;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;

/** The statistics of one analyte on some ground. Those that its samples cannot give are NaN. */
record AreaSummary(
        String name,
        AnalyteSamples samples,
        Optional<KaplanMeier> fit,
        Optional<UpperLimit> method,
        double limit,
        double declustered) {
    /** With no method given, it takes the one that suits these samples. */
    static AreaSummary of(
            NamedGround ground, AnalyteSamples samples, Optional<UpperLimit> asked, double confidence, long seed) {
        Results results = samples.all();
        Optional<UpperLimit> method = results.hasSpread()
                ? asked.or(() -> Optional.of(LimitAdvice.of(results).limit()))
                : Optional.empty();
        return new AreaSummary(
                ground.name(),
                samples,
                results.detects().length == 0 ? Optional.empty() : Optional.of(new KaplanMeier(results)),
                method,
                method.map(own -> own.of(results, confidence, seed)).orElse(Double.NaN),
                samples.declusteredMean(ground.shape()));
    }

    static Table table(List<AreaSummary> rows, Optional<Double> threshold) {
        AnalyteSamples any = rows.get(0).samples;
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofTexts(
                        "area", "Area", rows.stream().map(AreaSummary::name).toList()),
                Column.of("count", "Samples", Quantity.COUNT, rows, row -> row.samples.size()),
                Column.of(
                        "detects",
                        "Detects",
                        Quantity.COUNT,
                        rows,
                        row -> row.samples.all().detects().length),
                Column.of("mean", any.labelled("Mean"), Quantity.PLAIN, rows, AreaSummary::mean),
                Column.of("ucl", any.labelled("Upper confidence limit"), Quantity.PLAIN, rows, AreaSummary::limit),
                Column.ofTexts(
                        "uclMethod",
                        "Method",
                        rows.stream()
                                .map(row -> row.method.map(UpperLimit::label).orElse(""))
                                .toList()),
                Column.of("sd", any.labelled("Standard deviation"), Quantity.PLAIN, rows, AreaSummary::deviation),
                Column.of(
                        "declusteredMean",
                        any.labelled("Declustered mean"),
                        Quantity.PLAIN,
                        rows,
                        AreaSummary::declustered)));
        for (int percent : new int[] {25, 50, 75, 90, 95}) {
            columns.add(Column.of(
                    "p" + percent,
                    any.labelled(percent == 50 ? "Median" : percent + "th percentile"),
                    Quantity.PLAIN,
                    rows,
                    row -> row.quantile(percent / 100.0)));
        }
        columns.add(Column.of("max", any.labelled("Maximum"), Quantity.PLAIN, rows, row -> row.quantile(1)));
        threshold.ifPresent(level -> columns.add(
                3,
                Column.of("exceedances", "Above the threshold", Quantity.COUNT, rows, row -> row.exceedances(level))));
        return new Table(rows.size(), columns);
    }

    double mean() {
        return fit.map(KaplanMeier::mean).orElse(Double.NaN);
    }

    double deviation() {
        return fit.map(KaplanMeier::deviation).orElse(Double.NaN);
    }

    double quantile(double share) {
        return share == 1
                ? Arrays.stream(samples.all().detects()).max().orElse(Double.NaN)
                : fit.map(own -> own.quantile(share)).orElse(Double.NaN);
    }

    int exceedances(double threshold) {
        return (int) Arrays.stream(samples.all().detects())
                .filter(value -> value > threshold)
                .count();
    }
}
