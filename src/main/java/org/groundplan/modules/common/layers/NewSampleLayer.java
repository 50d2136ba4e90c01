package org.groundplan.modules.common.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** The layer of the samples that are to be taken next. */
@Internal
public final class NewSampleLayer {
    private NewSampleLayer() {}

    /** Numbers some places, and names them on from the samples that the site has. */
    public static Layer of(Site site, Points samples, List<String> sources) {
        int earlier = Layers.points(site, Layers.SAMPLES).size();
        List<Column> columns = new ArrayList<>(List.of(
                Column.counting("number", "No.", samples.size()),
                Column.ofTexts(
                        "name",
                        "Name",
                        IntStream.rangeClosed(1, samples.size())
                                .mapToObj(i -> "S" + (earlier + i))
                                .toList())));
        columns.addAll(samples.attributes().columns());
        return LayerKey.NEW_SAMPLES
                .layer("New samples", new Points(samples.locations(), new Table(samples.size(), columns)), Hue.RED)
                .labelledBy("number")
                .from(sources);
    }
}
