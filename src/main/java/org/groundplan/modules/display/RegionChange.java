package org.groundplan.modules.display;

import java.util.List;
import java.util.function.Function;
import org.groundplan.analysis.Outcome;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Areas;
import org.groundplan.site.Category;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;

/** The ground that one set of regions gains and loses against another. */
final class RegionChange {
    static final LayerKey<Areas> KEY = new LayerKey<>("region-change", Areas.class);

    /** A piece with under this share of all the ground is only a sliver between outlines that coincide. */
    private static final double SLIVER = 1e-10;

    private static final Category GAINED = new Category("Gained", Hue.ORANGE, Category.Marker.SQUARE);
    private static final Category LOST = new Category("Lost", Hue.BLUE, Category.Marker.SQUARE);
    private static final Category SHARED = new Category("In both", Hue.GREY, Category.Marker.SQUARE);

    private record Part(Category kind, Geometry ground) {}

    private RegionChange() {}

    static Outcome report(Site site, Layer before, Layer after, Outcome.Builder findings) {
        Geometry first = ((Areas) before.data()).union();
        Geometry second = ((Areas) after.data()).union();
        LengthUnit unit = site.unit();
        double least = SLIVER * (first.getArea() + second.getArea());
        Function<Geometry, Geometry> real = shape -> Shapes.collect(Shapes.polygons(shape).stream()
                .filter(piece -> piece.getArea() > least)
                .toList());
        List<Part> all = List.of(
                new Part(GAINED, real.apply(Shapes.difference(second, first))),
                new Part(LOST, real.apply(Shapes.difference(first, second))),
                new Part(SHARED, real.apply(Shapes.intersection(first, second))));
        List<Double> areas =
                all.stream().map(part -> unit.toArea(part.ground.getArea())).toList();
        List<Part> parts = all.stream().filter(part -> !part.ground.isEmpty()).toList();
        Table table = Table.of(
                Column.ofTexts(
                        "change",
                        "Change",
                        parts.stream().map(part -> part.kind.text()).toList()),
                Column.of("area", "Area", Quantity.AREA, parts, part -> unit.toArea(part.ground.getArea())));
        Layer layer = KEY.layer(
                        "Change of regions",
                        new Areas(parts.stream().map(Part::ground).toList(), table),
                        Hue.ORANGE)
                .qualified("from " + before.title() + " to " + after.title())
                .colouredBy("change")
                .with(ResultKeys.CATEGORIES, List.of(GAINED, LOST, SHARED))
                .from(List.of(before.name(), after.name()));
        findings.figure("gained", "Gained", areas.get(0), Quantity.AREA)
                .figure("lost", "Lost", areas.get(1), Quantity.AREA)
                .figure("shared", "In both", areas.get(2), Quantity.AREA)
                .figure("net", "Net change", areas.get(0) - areas.get(1), Quantity.AREA);
        // The colours of a map beneath would be taken for those of the change.
        Site cleared = site.withLayers(site.layers().stream()
                .map(each -> each.data() instanceof Surface
                                || layer.origin().sources().contains(each.name())
                        ? each.hidden()
                        : each)
                .toList());
        return findings.build(
                cleared.with(layer),
                "The second gains " + Quantity.AREA.format(areas.get(0), unit) + " and loses "
                        + Quantity.AREA.format(areas.get(1), unit) + ". Both hold "
                        + Quantity.AREA.format(areas.get(2), unit) + ".");
    }
}
