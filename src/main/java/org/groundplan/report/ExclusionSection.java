package org.groundplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.groundplan.geometry.Polyline;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Coordinate;

/** The part of a report that lists the data which were left out. */
final class ExclusionSection {
    private static final int MOST_LISTED = 200;

    private ExclusionSection() {}

    static void write(Site site, Draft draft) {
        List<Exclusion> all = Exclusion.of(site);
        if (all.isEmpty()) {
            return;
        }
        List<List<String>> summary = all.stream()
                .map(each -> List.of(String.valueOf(each.number()), ExclusionTable.describe(site, each), each.reason()))
                .toList();
        List<List<String>> places = all.stream()
                .filter(each -> !each.isFilter())
                .flatMap(each -> ExclusionTable.layers(site).stream()
                        .flatMap(layer -> Arrays.stream(ExclusionTable.rowsOf(layer, each))
                                .mapToObj(row -> describe(site, layer, each, row))))
                .limit(MOST_LISTED + 1)
                .toList();
        draft.subsection("Data left out");
        draft.opening("These data are in the site file, but no result in this report uses them.");
        draft.table("What was left out, and why", TableText.headed("No.", "Left out", "Reason"), summary);
        draft.map(
                "Data left out",
                layer -> layer.name().equals(Layers.TRANSECTS)
                        || ExclusionTable.layers(site).contains(layer));
        if (!places.isEmpty()) {
            draft.table(
                    "Where the data that were left out lie"
                            + (places.size() > MOST_LISTED ? " (the first " + MOST_LISTED + ")" : ""),
                    TableText.headed("No.", "What", "Where (X, Y)", "Values"),
                    places.subList(0, Math.min(MOST_LISTED, places.size())));
        }
    }

    private static List<String> describe(Site site, Layer layer, Exclusion exclusion, int row) {
        String number = String.valueOf(exclusion.number());
        if (layer.data() instanceof Tracks tracks) {
            Polyline line = tracks.swaths().get(row).line();
            return List.of(
                    number,
                    "Track",
                    place(line.start()) + " to " + place(line.end()),
                    Quantity.LENGTH.format(line.length(), site.unit()));
        }
        Points points = (Points) layer.data();
        boolean isSample = layer.name().endsWith(Layers.SAMPLES);
        String values =
                Layers.points(site, isSample ? Layers.SAMPLES : Layers.ANOMALIES).attributes().columns().stream()
                        .flatMap(column -> points.attributes().find(column.name()).stream())
                        .filter(column -> !column.text(row).isEmpty())
                        .map(column -> column.label() + " " + column.display(row))
                        .collect(Collectors.joining("; "));
        String depth = points.locations().hasDepth()
                ? ", " + Quantity.LENGTH.format(points.locations().depth(row), site.unit()) + " deep"
                : "";
        return List.of(
                number,
                isSample ? "Sample" : "Anomaly",
                place(points.locations().coordinate(row)) + depth,
                values);
    }

    private static String place(Coordinate at) {
        return TableText.coordinate(at.x) + ", " + TableText.coordinate(at.y);
    }
}
