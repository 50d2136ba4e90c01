package org.groundplan.io.gplan;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.geometry.Warp;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Column;
import org.groundplan.site.LayerData;
import org.groundplan.site.Photo;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.site.WebMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads what {@link LayerWriter} wrote. Damage ends in a {@link RuntimeException}, before any large allocation. */
final class LayerReader {
    private final ByteBuffer in;

    private LayerReader(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
    }

    static LayerData read(String kind, byte[] bytes) {
        LayerReader reader = new LayerReader(bytes);
        return switch (kind) {
            case "areas" -> reader.areas();
            case "tracks" -> reader.tracks();
            case "points" -> reader.points();
            case "grid" -> reader.surface();
            case "layered-grid" -> reader.layered();
            case "image", "tiles" -> reader.backdrop(kind.equals("tiles"));
            case "table" -> reader.table();
            default -> throw new IllegalArgumentException("Unknown kind of layer: " + kind);
        };
    }

    private Backdrop backdrop(boolean tiles) {
        Warp warp = new Warp(in.getDouble(), in.getDouble(), polynomial(), polynomial());
        Envelope envelope = new Envelope(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
        String credit = text();
        return tiles
                ? new WebMap(text(), credit, Objects.checkIndex(in.getInt(), 25), warp, envelope)
                : new Photo(warp, envelope, credit, bytes());
    }

    private Warp.Polynomial polynomial() {
        return new Warp.Polynomial(
                in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
    }

    private Areas areas() {
        Table attributes = table();
        List<Geometry> shapes = new ArrayList<>();
        try {
            for (int i = 0; i < attributes.rows(); i++) {
                shapes.add(new WKBReader(Shapes.FACTORY).read(bytes()));
            }
        } catch (ParseException e) {
            throw new IllegalArgumentException("Not a shape", e);
        }
        return new Areas(shapes, attributes);
    }

    private Tracks tracks() {
        Table attributes = table();
        List<Swath> swaths = new ArrayList<>();
        for (int i = 0; i < attributes.rows(); i++) {
            double width = in.getDouble();
            swaths.add(new Swath(new Polyline(locations()), width));
        }
        return new Tracks(swaths, attributes);
    }

    private Points points() {
        Table attributes = table();
        return new Points(locations(), attributes);
    }

    private Surface surface() {
        Quantity quantity = Quantity.valueOf(text());
        Grid grid = new Grid(in.getDouble(), in.getDouble(), in.getDouble(), in.getInt(), in.getInt());
        return new Surface(raster(grid), quantity);
    }

    private Surface layered() {
        Surface flat = surface();
        List<Surface.Slice> slices = new ArrayList<>();
        for (int left = count(1); left > 0; left--) {
            slices.add(new Surface.Slice(
                    in.getDouble(), in.getDouble(), raster(flat.raster().grid())));
        }
        return new Surface(flat.raster(), flat.quantity(), slices);
    }

    private Raster raster(Grid grid) {
        double[] values = numbers();
        Objects.checkFromIndexSize(0, grid.size(), values.length);
        return new Raster(grid, cell -> values[cell]);
    }

    private Table table() {
        int rows = in.getInt();
        int count = count(1);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = text();
            String label = text();
            String quantity = text();
            columns.add(
                    quantity.isEmpty()
                            ? Column.ofTexts(name, label, texts(rows))
                            : Column.ofNumbers(name, label, Quantity.valueOf(quantity), numbers()));
        }
        return new Table(rows, columns);
    }

    private List<String> texts(int rows) {
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            texts.add(text());
        }
        return texts;
    }

    private Locations locations() {
        return Locations.of(numbers(), numbers(), numbers());
    }

    private double[] numbers() {
        double[] values = new double[count(Double.BYTES)];
        in.asDoubleBuffer().get(values);
        in.position(in.position() + values.length * Double.BYTES);
        return values;
    }

    private String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private byte[] bytes() {
        byte[] bytes = new byte[count(1)];
        in.get(bytes);
        return bytes;
    }

    private int count(int bytesEach) {
        int count = in.getInt();
        return Objects.checkIndex(count, in.remaining() / bytesEach + 1);
    }
}
