package org.groundplan.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.geometry.Polyline;
import org.groundplan.io.document.Block;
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

    static List<Block> of(Site site) {
        List<Exclusion> all = Exclusion.of(site);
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
        List<Block> blocks = new ArrayList<>(List.of(
                Block.Prose.plain(
                        "These data are in the site file, but no analysis uses them. A result that was made before they were left out is marked as out of date."),
                rows(summary, "No.", "Left out", "Reason"),
                new Block.Pictures(List.of(Maps.of(
                        site,
                        "Data left out",
                        layer -> layer.name().equals(Layers.TRANSECTS)
                                || ExclusionTable.layers(site).contains(layer))))));
        if (!places.isEmpty()) {
            blocks.add(rows(
                    places.subList(0, Math.min(MOST_LISTED, places.size())), "No.", "What", "Where (X, Y)", "Values"));
        }
        if (places.size() > MOST_LISTED) {
            blocks.add(new Block.Prose(
                    Block.Tone.ASIDE,
                    "",
                    "These are the first " + MOST_LISTED + ". The site's layers of excluded data hold them all."));
        }
        return blocks;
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
        return String.format(Locale.ROOT, "%.1f, %.1f", at.x, at.y);
    }

    private static Block rows(List<List<String>> rows, String... headings) {
        return new Block.Rows(
                "",
                Stream.of(headings)
                        .map(heading -> new Block.Field(heading, Block.Setting.TEXT))
                        .toList(),
                rows);
    }
}
