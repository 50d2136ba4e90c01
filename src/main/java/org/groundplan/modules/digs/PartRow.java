package org.groundplan.modules.digs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundplan.modules.common.digs.Interest;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.digs.ItemEstimator.Estimate;
import org.groundplan.survey.digs.PartEstimate;

/**
 * What the digs say of one part of a site, as a row of {@link SummariseDigs}'s tables.
 *
 * @param others the results there that were not drawn at random, one for each hole
 * @param thinShare the share of its open ground that is far more thinly surveyed than the rest
 */
record PartRow(SitePart part, PartEstimate estimate, List<DigClass> others, double thinShare) {

    /** All the columns, for scripts and exports. */
    static Table table(List<PartRow> rows, Interest interest, LengthUnit unit) {
        List<Column> columns = new ArrayList<>(List.of(
                names(rows),
                Column.of("region", "No.", Quantity.COUNT, rows, row -> row.part.number()),
                Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        rows,
                        row -> unit.toArea(row.part.ground().getArea()))));
        columns.addAll(digColumns(rows, interest));
        columns.add(Column.of("undug", "Listed, not dug", Quantity.COUNT, rows, row -> row.estimate.undug()));
        columns.add(Column.of(
                "unsampled",
                "Not sampled",
                Quantity.COUNT,
                rows,
                row -> row.estimate.amongAnomalies().unsampled()));
        columns.addAll(interval("share", "Share", Quantity.FRACTION, rows, PartEstimate::share));
        columns.addAll(interval("located", "Among the anomalies", Quantity.PLAIN, rows, PartEstimate::amongAnomalies));
        columns.addAll(interval("items", "On all the ground", Quantity.PLAIN, rows, PartEstimate::onGround));
        return new Table(rows.size(), columns);
    }

    /** What was dug, for a reader. */
    static Table digs(List<PartRow> rows, Interest interest) {
        return new Table(
                rows.size(),
                Stream.concat(Stream.of(names(rows)), digColumns(rows, interest).stream())
                        .toList());
    }

    /** One estimate with its interval in words, for a reader. */
    static Table estimates(
            List<PartRow> rows, String heading, Function<PartEstimate, Estimate> which, DoubleFunction<String> text) {
        List<Estimate> estimates =
                rows.stream().map(row -> which.apply(row.estimate)).toList();
        return Table.of(
                names(rows),
                Column.ofTexts(
                        "estimate",
                        heading,
                        estimates.stream().map(each -> text.apply(each.value())).toList()),
                Column.ofTexts(
                        "interval",
                        "Interval",
                        estimates.stream()
                                .map(each -> Double.isNaN(each.high())
                                        ? "–"
                                        : text.apply(each.low()) + " to " + text.apply(each.high()))
                                .toList()));
    }

    private static Column names(List<PartRow> rows) {
        return Column.ofTexts(
                "name", "Ground", rows.stream().map(row -> row.part.name()).toList());
    }

    private static List<Column> digColumns(List<PartRow> rows, Interest interest) {
        return List.of(
                Column.of("anomalies", "Anomalies", Quantity.COUNT, rows, row -> row.estimate.anomalies()),
                Column.of("digs", "Random digs", Quantity.COUNT, rows, row -> row.estimate.randomDigs()),
                Column.of("found", "Of interest, random digs", Quantity.COUNT, rows, row -> row.estimate.randomFinds()),
                Column.of("otherDigs", "Other digs", Quantity.COUNT, rows, row -> row.others.size()),
                Column.of("otherFound", "Of interest, other digs", Quantity.COUNT, rows, row ->
                        (double) row.others.stream().filter(interest::includes).count()));
    }

    private static List<Column> interval(
            String name, String label, Quantity quantity, List<PartRow> rows, Function<PartEstimate, Estimate> which) {
        return List.of(
                Column.of(
                        name,
                        label,
                        quantity,
                        rows,
                        row -> which.apply(row.estimate).value()),
                Column.of(
                        name + "Low",
                        label + ", lower bound",
                        quantity,
                        rows,
                        row -> which.apply(row.estimate).low()),
                Column.of(
                        name + "High",
                        label + ", upper bound",
                        quantity,
                        rows,
                        row -> which.apply(row.estimate).high()));
    }
}
