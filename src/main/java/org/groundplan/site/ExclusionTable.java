package org.groundplan.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Swath;

/** A site's exclusions in words, for the user and for the report. */
@Internal
public final class ExclusionTable {
    private ExclusionTable() {}

    public static Table of(Site site) {
        List<Exclusion> all = Exclusion.of(site);
        return Table.of(
                Column.of("number", "No.", Quantity.COUNT, all, Exclusion::number),
                Column.ofTexts(
                        "what",
                        "Left out",
                        all.stream().map(each -> describe(site, each)).toList()),
                Column.ofTexts(
                        "reason", "Reason", all.stream().map(Exclusion::reason).toList()));
    }

    /** What an exclusion holds, such as "420 ft of track and 12 anomalies". */
    public static String describe(Site site, Exclusion exclusion) {
        List<String> parts = new ArrayList<>();
        for (Layer layer : layers(site)) {
            int[] rows = rowsOf(layer, exclusion);
            if (layer.data() instanceof Tracks tracks && rows.length > 0) {
                double length = Swath.totalLength(
                        Arrays.stream(rows).mapToObj(tracks.swaths()::get).toList());
                parts.add(0, Quantity.distance(length, site.unit()) + " of track");
            } else if (Exclusion.in(layer).contains(exclusion)) {
                parts.add(
                        layer.name().endsWith(Layers.SAMPLES)
                                ? Numbers.count(rows.length, "sample")
                                : Numbers.count(rows.length, "anomaly", "anomalies"));
            }
        }
        String filter =
                Words.list(exclusion.filter().stream().map(Condition::text).toList(), "or");
        return Words.list(parts, "and") + (exclusion.isFilter() ? " with " + filter : "");
    }

    /** The layers that hold data which are left out. */
    public static List<Layer> layers(Site site) {
        return site.layers().stream()
                .filter(layer -> !layer.isKept() && !Exclusion.in(layer).isEmpty())
                .toList();
    }

    /** The rows of one of those layers that an exclusion put there. */
    public static int[] rowsOf(Layer layer, Exclusion exclusion) {
        Column numbers = layer.data().attributes().column(Exclusion.COLUMN);
        return IntStream.range(0, numbers.size())
                .filter(row -> numbers.number(row) == exclusion.number())
                .toArray();
    }
}
