package org.groundplan.ui.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groundplan.render.MapPainter;
import org.groundplan.site.Analytes;
import org.groundplan.site.Column;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;
import org.locationtech.jts.geom.Coordinate;

/** What the shown layers hold at one place, the topmost first. A shown grid brings the other grids of its group, such as its variance. */
record PlaceValues(Coordinate place, List<Section> sections) {
    /** Where features share a place, as samples down a borehole do, this many are listed. */
    private static final int MOST_FEATURES = 8;

    /** The values of one feature, or of a group of grids. */
    record Section(String title, List<Value> values) {}

    record Value(String label, String text) {}

    static PlaceValues at(Coordinate place, double reach, MapPainter painter) {
        Site site = painter.site();
        List<Section> sections = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (int i = site.layers().size() - 1; i >= 0; i--) {
            Layer layer = site.layers().get(i);
            if (layer.style().visible() && layer.data() instanceof Surface) {
                List<Value> values = LayerGroups.members(site, layer).stream()
                        .filter(member -> member.data() instanceof Surface && listed.add(member.name()))
                        .flatMap(member -> ofGrid(member, place, painter).stream())
                        .toList();
                sections.add(new Section(layer.title(), values));
            } else if (layer.style().visible()) {
                FeatureSearch.at(layer.data(), place, reach).stream()
                        .limit(MOST_FEATURES)
                        .forEach(row -> sections.add(ofFeature(site, layer, row)));
            }
        }
        sections.removeIf(section -> section.values.isEmpty());
        return new PlaceValues(place, sections);
    }

    static Section ofFeature(Site site, Layer layer, int row) {
        Table table = layer.data() instanceof Points points
                ? points.select(new int[] {row}).withCoordinates()
                : layer.data().attributes().select(new int[] {row});
        List<Value> values = table.columns().stream()
                .filter(column -> !column.text(0).isEmpty())
                .map(column -> new Value(column.label(), text(site, layer, column)))
                .toList();
        return new Section(layer.title(), values);
    }

    private static String text(Site site, Layer layer, Column column) {
        if (!column.isNumeric()) {
            return column.text(0);
        }
        Optional<String> unit = Optional.of(column.name())
                .filter(any -> layer.usualName().endsWith(Layers.SAMPLES) && column.quantity() == Quantity.PLAIN)
                .flatMap(name -> Analytes.unit(site, Variable.analyte(name)));
        return column.quantity().format(column.number(0), site.unit())
                + unit.map(name -> " " + name).orElse("");
    }

    private static Optional<Value> ofGrid(Layer layer, Coordinate place, MapPainter painter) {
        Surface grid = (Surface) layer.data();
        return Optional.of(painter.valueAt(grid, place))
                .filter(Double::isFinite)
                .map(value -> new Value(
                        layer.shortTitle(),
                        layer.format(value, grid.quantity(), painter.site().unit())));
    }
}
