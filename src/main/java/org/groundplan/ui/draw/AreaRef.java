package org.groundplan.ui.draw;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Areas;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.workspace.Request;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKTWriter;

/** One polygon of the boundary or of the no-go areas, and the requests that change it. */
record AreaRef(boolean noGo, int index, String name, Polygon polygon) {
    /** All of a site's, with the no-go areas last. */
    static List<AreaRef> of(Site site) {
        List<AreaRef> all = new ArrayList<>();
        for (String layer : List.of(Layers.BOUNDARY, Layers.NO_GO)) {
            Areas areas = Layers.areas(site, layer);
            int index = 0;
            for (int i = 0; i < areas.shapes().size(); i++) {
                for (Polygon polygon : Shapes.polygons(areas.shapes().get(i))) {
                    all.add(new AreaRef(layer.equals(Layers.NO_GO), index++, areas.name(i), polygon));
                }
            }
        }
        return all;
    }

    /** The request that adds a shape as "area", "hole" or "no-go". */
    static Request drawing(Polygon shape, String kind) {
        return Request.of("draw").with("shape", new WKTWriter().write(shape)).with("as", kind);
    }

    /** Whether it stands in the same place of the same layer, perhaps in another snapshot. */
    boolean isSameAs(AreaRef other) {
        return noGo == other.noGo && index == other.index;
    }

    Request reshaping(Polygon shape) {
        return drawing(shape, noGo ? "no-go" : "area").with("replace", String.valueOf(index + 1));
    }

    Request renaming(String newName) {
        return reshaping(polygon).with("name", newName);
    }

    Request erasing() {
        return Request.of("erase").with("area", String.valueOf(index + 1)).with("no-go", String.valueOf(noGo));
    }
}
