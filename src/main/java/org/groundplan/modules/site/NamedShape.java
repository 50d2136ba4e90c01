package org.groundplan.modules.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.AreaKind;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** One polygon of the boundary or of the no-go areas, with its name. */
record NamedShape(String name, Polygon polygon) {
    /** The polygons of a layer, in a list that may be changed. */
    static List<NamedShape> of(Site site, String layer) {
        Areas areas = Layers.areas(site, layer);
        List<NamedShape> shapes = new ArrayList<>();
        for (int i = 0; i < areas.shapes().size(); i++) {
            shapes.addAll(parts(areas.name(i), areas.shapes().get(i)));
        }
        return shapes;
    }

    /** Each polygon of a geometry; those after the first are numbered. */
    static List<NamedShape> parts(String name, Geometry geometry) {
        List<Polygon> polygons = Shapes.polygons(geometry);
        return IntStream.range(0, polygons.size())
                .mapToObj(i -> new NamedShape(i == 0 ? name : name + " (" + (i + 1) + ")", polygons.get(i)))
                .toList();
    }

    /** The first of "Area 1", "Area 2" and so on that is not taken. */
    static String freeName(String layer, List<NamedShape> shapes) {
        String stem = AreaKind.ofLayer(layer).orElseThrow().stem() + " ";
        Set<String> taken = shapes.stream().map(NamedShape::name).collect(Collectors.toSet());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** The site with these shapes as a layer. A new boundary clips the surveyed tracks anew. */
    static Site store(Site site, String layer, List<NamedShape> shapes, Outcome.Builder findings) {
        Table attributes = Table.of(
                Column.ofTexts(
                        "name", "Name", shapes.stream().map(NamedShape::name).toList()),
                Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        shapes,
                        shape -> site.unit().toArea(shape.polygon.getArea())));
        Areas areas =
                new Areas(shapes.stream().<Geometry>map(NamedShape::polygon).toList(), attributes);
        boolean boundary = layer.equals(Layers.BOUNDARY);
        // An emptied layer stays, so that what was made from it is seen to be out of date.
        Site changed = site.with(AreaKind.ofLayer(layer).orElseThrow().toLayer(areas));
        if (boundary && site.has(Layers.TRANSECTS)) {
            changed = Layers.withTracks(changed, Layers.recordedTracks(site));
            if (Layers.swaths(changed, Layers.TRANSECTS).isEmpty()) {
                findings.warn("No surveyed track lies inside this boundary.");
            }
        }
        double area = Layers.areas(changed, Layers.BOUNDARY).union().getArea();
        if (boundary
                && shapes.stream().mapToDouble(shape -> shape.polygon.getArea()).sum() > area * (1 + 1e-6)) {
            findings.warn("Some areas overlap. The shared ground counts once.");
        }
        findings.figure("area", "Site area", site.unit().toArea(area), Quantity.AREA);
        return changed;
    }

    /** Such as "The site covers 952.4 acres in 2 areas." */
    static String describeBoundary(Site site) {
        Areas areas = Layers.areas(site, Layers.BOUNDARY);
        if (areas.shapes().isEmpty()) {
            return "The site has no boundary.";
        }
        String parts = areas.shapes().size() > 1
                ? " in " + Numbers.count(areas.shapes().size(), "area")
                : "";
        return "The site covers "
                + Quantity.AREA.format(site.unit().toArea(areas.union().getArea()), site.unit()) + parts + ".";
    }

    /** The same ground as valid polygons, with a warning if it had to be repaired. */
    static Geometry repaired(Geometry shape, String name, Outcome.Builder findings) {
        if (!shape.isValid()) {
            findings.warn(
                    "The outline of \"" + name + "\" crossed itself, and was repaired. Check its shape on the map.");
        }
        return Shapes.repaired(shape);
    }
}
