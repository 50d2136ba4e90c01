package org.groundplan.report;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Envelope;

/**
 * The section of a survey plan that the crew takes into the field. Its maps show no densities or regions, so that the
 * crew does not know what it is expected to find.
 */
record CrewSection(Outline outline, Draft draft) {
    /** The keys of a design's own tables of locations, which this section gives in full. */
    static final Set<String> LISTS = Set.of("samples", "gridTable");

    private static final int MOST_ROWS = 2000;

    /** The layers that say where the crew is to go. */
    static List<Layer> layers(Outline outline) {
        return outline.resultsIn(Section.DESIGN).stream()
                .flatMap(design -> design.layers().stream())
                .filter(layer -> FieldPlan.of(layer).isPresent()
                        && layer.data().attributes().rows() > 0)
                .toList();
    }

    void write() {
        Site site = outline.site();
        List<Layer> layers = layers(outline);
        if (layers.isEmpty()) {
            return;
        }
        draft.text(
                "Coordinates are in " + site.unit().label() + " ("
                        + site.system().label()
                        + "), and bearings are clockwise from grid north. The order is the one to work in, but the way between two locations is not a route that is known to be safe.");
        for (Layer layer : layers) {
            if (layers.size() > 1) {
                draft.subsection(FieldPlan.of(layer).orElseThrow().heading());
            }
            writeMaps(layer);
            writeCoordinates(layer);
        }
    }

    private void writeMaps(Layer layer) {
        Predicate<Layer> drawn = other -> other.name().equals(layer.name())
                || other.name().equals(Layers.NO_GO)
                || (layer.name().equals(Layers.PLAN)
                        && other.name().equals("route")
                        && other.style().visible());
        Site site = outline.site().with(numbered(layer));
        if (site.equals(outline.site())) {
            draft.map(layer.title(), drawn);
        } else {
            String caption = layer.shortTitle() + ", labelled as in the table";
            draft.figure(caption, List.of(Maps.untitled(site, caption, drawn, new Envelope())));
        }
        List<Envelope> sheets = MapSheets.enlarging(site.require(layer.name()).data(), Layers.home(site));
        for (int i = 0; i < sheets.size(); i++) {
            String caption = layer.shortTitle() + ", enlarged"
                    + (sheets.size() == 1 ? "" : " (" + (i + 1) + " of " + sheets.size() + ")");
            draft.figure(caption, List.of(Maps.untitled(site, caption, drawn, sheets.get(i))));
        }
    }

    /** The layer with a number on each feature. A grid is too small to hold its name, and so is drawn as a point. */
    private static Layer numbered(Layer layer) {
        Table table = layer.data().attributes();
        if (layer.data() instanceof Areas areas) {
            Locations centres = Locations.ofCoordinates(areas.shapes().stream()
                    .map(shape -> shape.getCentroid().getCoordinate())
                    .toList());
            return layer.withData(new Points(centres, table)).labelledBy("name");
        }
        return layer.style().labelBy().isEmpty() && !table.columns().isEmpty()
                ? layer.labelledBy(table.columns().get(0).name())
                : layer;
    }

    private void writeCoordinates(Layer layer) {
        Table table = coordinates(layer);
        if (layer.data() instanceof Tracks tracks
                && tracks.swaths().stream()
                        .anyMatch(swath -> swath.line().vertices().size() > 2)) {
            draft.warn(
                    "Some of these lines bend, and the table gives only their ends. Take their other points from the exported GPX or CSV file.");
        }
        if (table.rows() > MOST_ROWS) {
            draft.warn("The table has only the first " + Numbers.readable(MOST_ROWS) + " of "
                    + Numbers.readable(table.rows()) + " rows. The exported GPX or CSV file has them all.");
        }
        draft.table(
                layer.shortTitle() + ": coordinates",
                table.select(
                        IntStream.range(0, Math.min(MOST_ROWS, table.rows())).toArray()));
    }

    private Table coordinates(Layer layer) {
        if (layer.data() instanceof Tracks tracks) {
            List<Polyline> lines = tracks.swaths().stream().map(Swath::line).toList();
            return Table.of(
                    Column.counting("line", "No.", lines.size()),
                    Column.of("start_x", "Start X", Quantity.COORDINATE, lines, line -> line.start().x),
                    Column.of("start_y", "Start Y", Quantity.COORDINATE, lines, line -> line.start().y),
                    Column.of("end_x", "End X", Quantity.COORDINATE, lines, line -> line.end().x),
                    Column.of("end_y", "End Y", Quantity.COORDINATE, lines, line -> line.end().y),
                    Column.of(
                            "bearing",
                            "Bearing",
                            Quantity.ANGLE,
                            lines,
                            line -> Math.rint(10 * Bearing.degrees(line.start(), line.end())) / 10 % 360),
                    Column.of("length", "Length", Quantity.LENGTH, lines, line -> Math.rint(line.length())));
        }
        // A grid is staked out by its corners.
        LayerData data = layer.data() instanceof Areas
                ? outline.site().layer("grid-corners").map(Layer::data).orElse(layer.data())
                : layer.data();
        if (!(data instanceof Points points)) {
            return data.attributes();
        }
        Table all = points.withCoordinates();
        Stream<Column> names =
                Stream.of("order", "number", "id", "grid", "name", "group").flatMap(name -> all.find(name).stream());
        List<Column> columns = Stream.concat(
                        names, Stream.of("x", "y", "depth").flatMap(name -> all.find(name).stream()))
                .toList();
        return new Table(all.rows(), columns);
    }
}
