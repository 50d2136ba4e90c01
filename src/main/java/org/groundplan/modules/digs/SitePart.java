package org.groundplan.modules.digs;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Areas;
import org.groundplan.site.Layers;
import org.groundplan.site.RegionNames;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/**
 * A region of a site, or the ground outside all regions.
 *
 * @param number the region's, or 0 for the ground outside
 */
record SitePart(int number, String name, Geometry ground) {

    /** Each region and then the ground outside them or, on a site with no regions, the whole site. */
    static List<SitePart> of(Site site) {
        Geometry extent = Layers.extent(site);
        Areas regions = Layers.areas(site, Layers.REGIONS);
        if (regions.shapes().isEmpty()) {
            return List.of(whole(site));
        }
        List<SitePart> parts = new ArrayList<>();
        for (int i = 0; i < regions.shapes().size(); i++) {
            parts.add(new SitePart(
                    RegionNames.number(regions, i),
                    RegionNames.label(regions, i),
                    Shapes.intersection(regions.shapes().get(i), extent)));
        }
        parts.add(new SitePart(0, "Outside the regions", Shapes.difference(extent, regions.union())));
        return parts.stream().filter(part -> !part.ground.isEmpty()).toList();
    }

    static SitePart whole(Site site) {
        return new SitePart(0, "Whole site", Layers.extent(site));
    }
}
