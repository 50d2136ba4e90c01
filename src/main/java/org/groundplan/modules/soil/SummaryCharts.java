package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.numeric.Normal;
import org.groundplan.sampling.means.KaplanMeier;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;

/** The histogram, the box plots and the Q-Q plot of a summary. */
final class SummaryCharts {
    private static final int MOST_BOXES = 12;

    private SummaryCharts() {}

    /** Takes the whole site first, and then its areas. Its results must have a spread. */
    static void add(List<AreaSummary> rows, Optional<Double> threshold, Outcome.Builder findings) {
        AnalyteSamples samples = rows.get(0).samples();
        Chart.Axis values = new Chart.Axis(
                samples.labelled(Words.capitalised(samples.analyte().name())), Quantity.PLAIN);
        double[] detects = samples.all().detects();
        Chart histogram = Chart.histogram(
                "Detected results", values, "Samples", detects, (int) Math.min(40, 2 * Math.sqrt(detects.length) + 2));
        findings.chart(threshold
                .map(level -> histogram.withRule(level, Numbers.readable(level)))
                .orElse(histogram));
        List<Series.Mark> boxes = new ArrayList<>();
        for (int number = 0; number < Math.min(MOST_BOXES, rows.size()); number++) {
            AreaSummary row = rows.get(number);
            // A part of a box that lies among the non-detects is drawn from zero.
            DoubleUnaryOperator at = share -> Double.isNaN(row.quantile(share)) ? 0 : row.quantile(share);
            Series.Mark median = Series.Mark.at(number, at.applyAsDouble(0.5)).noted(row.name());
            if (row.fit().isPresent()) {
                boxes.addAll(List.of(
                        median.between(at.applyAsDouble(0.25), at.applyAsDouble(0.75)),
                        median.between(at.applyAsDouble(0), at.applyAsDouble(1))));
            }
        }
        findings.chart(Chart.of(
                "Box plots by area",
                new Chart.Axis(
                        rows.size() == 1 ? "Whole site" : "Row of the table (0 is the whole site)", Quantity.COUNT),
                values,
                List.of(new Series("", Series.Kind.BOXES, Hue.BLUE, boxes))));
        KaplanMeier fit = rows.get(0).fit().orElseThrow();
        List<Series.Mark> marks = fit.plotPoints().stream()
                .map(point -> Series.Mark.at(Normal.quantile(point.share()), point.value()))
                .toList();
        findings.chart(Chart.of(
                "Normal Q-Q plot",
                new Chart.Axis("Normal score", Quantity.PLAIN),
                values,
                List.of(
                        new Series("Results", Series.Kind.DOTS, Hue.BLUE, marks),
                        Series.curve(
                                "If they were normal",
                                Hue.ORANGE,
                                marks.get(0).x(),
                                marks.get(marks.size() - 1).x(),
                                score -> fit.mean() + score * fit.deviation()))));
    }
}
