package org.groundplan.io.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.groundplan.core.DoubleList;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.dxf.DxfOutput;
import org.groundplan.io.geojson.GeoJsonOutput;
import org.groundplan.io.geopackage.GeoPackageOutput;
import org.groundplan.io.raster.AsciiGrid;
import org.groundplan.io.raster.GeoTiffOutput;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.io.survey.CogFile;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.io.table.GeoEasOutput;
import org.groundplan.io.vector.Features;
import org.groundplan.io.xml.Gpx;
import org.groundplan.io.xml.KmlOutput;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;

/** One layer, ready to be written. A grid keeps only the cells whose centres lie on the site. */
public final class LayerExport {
    private final LayerData data;
    private final Crs crs;
    private final String name;
    private final String title;

    public LayerExport(Site site, Layer layer) {
        crs = Crs.of(site);
        name = layer.name();
        title = layer.title();
        Geometry extent = layer.data() instanceof Surface ? Layers.extent(site) : Shapes.collect(List.of());
        if (layer.data() instanceof Surface surface && !extent.isEmpty()) {
            Ground ground = new Ground(extent);
            data = surface.map(raster -> raster.centredOn(ground));
        } else {
            data = layer.data();
        }
    }

    /** Whether a layer has no feature, row or value. */
    public static boolean isEmpty(LayerData data) {
        return data instanceof Surface surface
                ? surface.raster().knownValues().findAny().isEmpty()
                : data.attributes().rows() == 0;
    }

    /** The error for a format in degrees on a site that has none. */
    public static InputException notPlaced() {
        return new InputException(
                "That format holds latitudes and longitudes, and the site is on a local grid, which is tied to no place on earth."
                        + " Tie it there with Place the site (groundplan place), or choose another format.");
    }

    /** The formats that can hold this kind of data, the most usual first. */
    public static List<ExportFormat> formatsFor(LayerData data) {
        return Arrays.stream(ExportFormat.values())
                .filter(format -> format.holds(data))
                .toList();
    }

    /**
     * Writes the file, and returns notes on what had to be changed to fit its format. The format must be one that
     * {@link ExportFormat#holds holds} the layer's data.
     *
     * @throws org.groundplan.core.InputException if the path cannot be written to, the format needs degrees and the
     *     site is on a local grid, or the table exceeds the format's limits
     * @throws java.io.UncheckedIOException if the writing fails
     */
    public List<String> write(ExportFormat format, Path file) {
        List<String> notes = new ArrayList<>();
        boolean flat = Set.of(ExportFormat.GEOTIFF, ExportFormat.ASCII_GRID, ExportFormat.GEOEAS)
                .contains(format);
        if (flat && data instanceof Surface surface && !surface.slices().isEmpty()) {
            notes.add(
                    "This format takes one value a cell, so it holds the highest at any depth. A .csv file holds every layer.");
        }
        switch (format) {
            case SHAPEFILE -> notes.addAll(Shapefile.write(Features.of(data, crs), dimension(), file));
            case ZIPPED_SHAPEFILE -> notes.addAll(Shapefile.writeZipped(Features.of(data, crs), dimension(), file));
            case GEOPACKAGE -> GeoPackageOutput.write(Features.of(data, crs), dimension(), name, file);
            case GEOJSON -> GeoJsonOutput.write(inDegrees(notes), file);
            case KML -> KmlOutput.write(inDegrees(notes), title, file);
            case GPX -> Gpx.write(inDegrees(notes).outlined(), file);
            case DXF -> DxfOutput.write(Features.of(data, crs), name, file);
            case GEOTIFF -> GeoTiffOutput.write(((Surface) data).raster(), crs, file);
            case ASCII_GRID -> AsciiGrid.write(((Surface) data).raster(), crs, file);
            case CSV -> CsvOutput.write(table(), file);
            case GEOEAS -> writeGeoEas(file, notes);
            case COG -> CogFile.write(((Tracks) data).swaths(), file);
        }
        return notes;
    }

    private Features inDegrees(List<String> notes) {
        if (crs.system().isLocal()) {
            throw notPlaced();
        }
        Features features = Features.of(data, crs).in(Crs.WGS84);
        notes.addAll(features.notes());
        return features;
    }

    private void writeGeoEas(Path file, List<String> notes) {
        if (data instanceof Surface surface) {
            GeoEasOutput.write(surface.raster(), title, file);
            return;
        }
        Table table = table();
        table.columns().stream()
                .filter(column -> !column.isNumeric())
                .forEach(column -> notes.add("GeoEAS holds only numbers, so \"" + column.name() + "\" was left out."));
        GeoEasOutput.write(table, title, file);
    }

    /** How much is written, such as "3 areas". */
    public String describe() {
        if (data instanceof Surface surface) {
            return Numbers.count(surface.raster().knownValues().count(), "cell");
        }
        return Numbers.count(
                data.attributes().rows(),
                data instanceof Table ? "row" : List.of("point", "line", "area").get(dimension()));
    }

    private int dimension() {
        return data instanceof Areas ? 2 : data instanceof Tracks ? 1 : 0;
    }

    /** The layer as one table: a row for each point, cell, vertex of a line, or area. */
    public Table table() {
        if (data instanceof Points points) {
            return points.withCoordinates();
        }
        if (data instanceof Areas areas) {
            List<String> shapes = areas.shapes().stream()
                    .map(shape -> new WKTWriter().write(shape))
                    .toList();
            return areas.attributes().with(Column.ofTexts("WKT", "Shape", shapes));
        }
        if (data instanceof Tracks tracks) {
            DoubleList line = new DoubleList();
            DoubleList x = new DoubleList();
            DoubleList y = new DoubleList();
            for (int i = 0; i < tracks.swaths().size(); i++) {
                Locations vertices = tracks.swaths().get(i).line().vertices();
                for (int vertex = 0; vertex < vertices.size(); vertex++) {
                    line.add(i + 1);
                    x.add(vertices.x(vertex));
                    y.add(vertices.y(vertex));
                }
            }
            return Table.of(
                    Column.ofNumbers("line", "Line", Quantity.COUNT, line.toArray()),
                    Column.ofNumbers("x", "X", Quantity.COORDINATE, x.toArray()),
                    Column.ofNumbers("y", "Y", Quantity.COORDINATE, y.toArray()));
        }
        return data.attributes();
    }
}
