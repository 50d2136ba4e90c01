package org.groundplan.modules.delineate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.MetadataKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.RegionNames;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Variable;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A site's regions while they are edited. Each keeps its number and name, and its mean and peak unless its ground changes. */
final class NumberedRegions {
    /** The highest number that any region of the layer has had, so that a deleted one's is never given to other ground. */
    private static final MetadataKey<Integer> LAST_NUMBER = MetadataKey.ofInteger("edit-regions.last-number");

    private final Site site;
    private final Layer layer;
    private final Optional<Surface> map;
    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();
    private int lastNumber;

    private record Entry(Region region, String name) {}

    NumberedRegions(Site site, Layer layer) {
        this.site = site;
        this.layer = layer;
        Optional<Variable> variable = layer.metadata().find(ResultKeys.VARIABLE);
        // The means and peaks of changed regions must come from a map of the same values as those of the others.
        map = layer.metadata().find(ResultKeys.METHOD).equals(Optional.of(MappingMethod.TARGET_FINDER))
                ? site.data(Standing.ITEM_DENSITY)
                : SiteMap.of(site)
                        .filter(own -> variable.isEmpty() || own.variable().equals(variable))
                        .map(SiteMap::estimate);
        Areas areas = (Areas) layer.data();
        for (int row = 0; row < areas.shapes().size(); row++) {
            Region region = new Region(areas.shapes().get(row), value("mean", row), value("peak", row));
            entries.put(RegionNames.number(areas, row), new Entry(region, RegionNames.name(areas, row)));
        }
        lastNumber = Math.max(layer.metadata().find(LAST_NUMBER).orElse(0), entries.isEmpty() ? 0 : entries.lastKey());
    }

    boolean has(int number) {
        return entries.containsKey(number);
    }

    List<Region> all() {
        return entries.values().stream().map(Entry::region).toList();
    }

    /** The regions that the ground touches become one with it, under the lowest of their numbers. */
    void add(Geometry ground) {
        List<Integer> touched = touching(ground);
        Geometry joined = Shapes.union(Stream.concat(
                        touched.stream().map(number -> entry(number).region.outline()), Stream.of(ground))
                .toList());
        String name = firstName(touched);
        touched.forEach(entries::remove);
        entries.put(touched.isEmpty() ? ++lastNumber : touched.get(0), new Entry(measured(joined), name));
    }

    /** Returns whether the ground touches any region. Where one is cut apart, its largest piece keeps the number. */
    boolean cut(Geometry ground) {
        List<Integer> touched = touching(ground);
        for (int number : touched) {
            Entry old = entry(number);
            entries.remove(number);
            Geometry left = Shapes.difference(old.region.outline(), ground);
            List<Polygon> pieces = Shapes.polygons(left).stream()
                    .sorted(Comparator.comparingDouble(piece -> -piece.getArea()))
                    .toList();
            if (pieces.size() > Shapes.polygons(old.region.outline()).size()) {
                entries.put(number, new Entry(measured(pieces.get(0)), old.name));
                pieces.stream().skip(1).forEach(piece -> entries.put(++lastNumber, new Entry(measured(piece), "")));
            } else if (!pieces.isEmpty()) {
                entries.put(number, new Entry(measured(left), old.name));
            }
        }
        return !touched.isEmpty();
    }

    void delete(int number) {
        entries.remove(number);
    }

    /** Takes the numbers in rising order. */
    void merge(List<Integer> numbers) {
        List<Region> parts =
                numbers.stream().map(number -> entry(number).region).toList();
        Region whole = new Region(
                Shapes.union(parts.stream().map(Region::outline).toList()),
                parts.stream().mapToDouble(part -> part.mean() * part.area()).sum() / Region.totalArea(parts),
                parts.stream().mapToDouble(Region::peak).max().orElseThrow());
        String name = firstName(numbers);
        numbers.forEach(entries::remove);
        entries.put(numbers.get(0), new Entry(whole, name));
    }

    void rename(int number, String name) {
        entries.put(number, new Entry(entry(number).region, name));
    }

    /** The layer with the regions as they are now. Their count, area and table go into the findings. */
    Layer layer(Outcome.Builder findings) {
        Quantity quantity =
                layer.data().attributes().find("mean").map(Column::quantity).orElse(Quantity.DENSITY);
        List<Column> identity = new ArrayList<>(List.of(
                Column.of(RegionNames.NUMBER, "No.", Quantity.COUNT, List.copyOf(entries.keySet()), number -> number)));
        List<String> names = entries.values().stream().map(Entry::name).toList();
        if (names.stream().anyMatch(name -> !name.isEmpty())) {
            identity.add(Column.ofTexts(RegionNames.NAME, "Name", names));
        }
        return layer.withData(RegionLayer.areas(site, all(), identity, quantity, findings))
                .with(LAST_NUMBER, lastNumber);
    }

    private Entry entry(int number) {
        return Objects.requireNonNull(entries.get(number));
    }

    private List<Integer> touching(Geometry ground) {
        return entries.keySet().stream()
                .filter(number -> entry(number).region.outline().intersects(ground))
                .toList();
    }

    private String firstName(List<Integer> numbers) {
        return numbers.stream()
                .map(number -> entry(number).name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Region measured(Geometry outline) {
        return map.map(own -> Region.on(own.raster(), outline)).orElse(new Region(outline, Double.NaN, Double.NaN));
    }

    private double value(String column, int row) {
        return layer.data()
                .attributes()
                .find(column)
                .map(values -> values.number(row))
                .orElse(Double.NaN);
    }
}
