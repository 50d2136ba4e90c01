package org.groundplan.report;

import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Areas;
import org.groundplan.site.AssumptionTable;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;
import org.groundplan.site.Table;

/** Says how large the site is, what its coordinates are, and which parts of it are treated differently. */
record SiteSection(Outline outline, Draft draft) {
    private static final int MOST_LISTED = 60;

    void write() {
        Site site = outline.site();
        double area = Layers.extent(site).getArea();
        String subject = site.name().equals(Site.UNTITLED) ? "The site" : "The site “" + site.name() + "”";
        if (area == 0) {
            draft.text(subject + " has no boundary and no data yet.");
            return;
        }
        draft.text(
                subject + " covers " + area(site, area)
                        + (Layers.hasBoundary(site)
                                ? "."
                                : ", taken as the outline of its data, since it has no boundary.")
                        + " Its coordinate system is " + site.system().label() + ", in "
                        + site.unit().label() + "."
                        + part(Layers.NO_GO, " No-go areas, which no crew is sent into, take up %s of it.")
                        + part(
                                Layers.NUISANCE,
                                " Known sources of harmless metal, such as roads, take up %s. They are called nuisance areas, and are left out of the analyses unless a result says otherwise."));
        Areas areas = Layers.areas(site, Layers.BOUNDARY);
        if (areas.shapes().size() > 1 && areas.shapes().size() <= MOST_LISTED) {
            draft.pairs(
                    "The areas of the site",
                    IntStream.range(0, areas.shapes().size())
                            .mapToObj(i -> List.of(
                                    areas.name(i),
                                    area(site, areas.shapes().get(i).getArea())))
                            .toList());
        }
        if (outline.purpose() != Purpose.PLAN) {
            writeStatedAssumptions(site, draft);
        }
    }

    /** Lists only the assumptions that the user stated, since each result's own settings are in the appendix. */
    static void writeStatedAssumptions(Site site, Draft draft) {
        Table table = AssumptionTable.of(
                site.withAssumptions(new SiteAssumptions(site.assumptions().stated(), Metadata.NONE)));
        if (table.rows() > 0) {
            draft.pairs(
                    "Stated assumptions",
                    IntStream.range(0, table.rows())
                            .mapToObj(row -> List.of(
                                    table.column("assumption").text(row),
                                    table.column("value").text(row)))
                            .toList());
        }
    }

    private String part(String layer, String sentence) {
        Site site = outline.site();
        Areas areas = Layers.areas(site, layer);
        return areas.shapes().isEmpty()
                ? ""
                : sentence.formatted(area(
                        site,
                        Shapes.intersection(areas.union(), Layers.extent(site)).getArea()));
    }

    static String area(Site site, double squareUnits) {
        return Quantity.AREA.format(site.unit().toArea(squareUnits), site.unit());
    }
}
