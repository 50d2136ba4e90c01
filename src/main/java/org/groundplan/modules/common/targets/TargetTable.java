package org.groundplan.modules.common.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Column;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.survey.targets.Blob;
import org.groundplan.survey.targets.Finding;

/** The table of the places at which a search has a target. */
final class TargetTable {
    private TargetTable() {}

    /** Takes the share of each one's items that the regions hold. */
    static Table of(List<Finding> found, List<Double> held) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("probability", "Probability", Quantity.FRACTION, found, Finding::probability),
                Column.of(
                        "x",
                        "X",
                        Quantity.COORDINATE,
                        found,
                        finding -> finding.spread(Blob::x).median()),
                Column.of(
                        "y",
                        "Y",
                        Quantity.COORDINATE,
                        found,
                        finding -> finding.spread(Blob::y).median())));
        columns.addAll(interval("items", "Items", Quantity.PLAIN, found, Finding::items));
        columns.addAll(interval(
                "length",
                "Length",
                Quantity.LENGTH,
                found,
                finding -> finding.spread(blob -> Math.max(blob.along(), blob.across()))));
        columns.addAll(interval(
                "breadth",
                "Breadth",
                Quantity.LENGTH,
                found,
                finding -> finding.spread(blob -> Math.min(blob.along(), blob.across()))));
        columns.add(Column.of("captured", "Share captured", Quantity.FRACTION, found.size(), held::get));
        return new Table(found.size(), columns);
    }

    private static List<Column> interval(
            String name, String label, Quantity quantity, List<Finding> found, Function<Finding, Quantiles> spread) {
        return List.of(
                Column.of(
                        name,
                        label,
                        quantity,
                        found,
                        finding -> spread.apply(finding).median()),
                Column.of(
                        name + "Low",
                        label + ", low",
                        quantity,
                        found,
                        finding -> spread.apply(finding).at(0.05)),
                Column.of(
                        name + "High",
                        label + ", high",
                        quantity,
                        found,
                        finding -> spread.apply(finding).at(0.95)));
    }
}
