package org.groundplan.io.gplan;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Swath;
import org.groundplan.geometry.Warp;
import org.groundplan.site.Areas;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Column;
import org.groundplan.site.LayerData;
import org.groundplan.site.Photo;
import org.groundplan.site.Points;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.site.WebMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Writes a layer's data as big-endian binary, which {@link LayerReader} reads back to the last bit. */
final class LayerWriter {
    private final DataOutputStream out;
    private final byte[] blockBytes = new byte[1 << 16];
    private final double[] block = new double[blockBytes.length / Double.BYTES];

    private LayerWriter(OutputStream target) {
        out = new DataOutputStream(new BufferedOutputStream(target, 1 << 16));
    }

    static String kind(LayerData data) {
        if (data instanceof Backdrop) {
            return data instanceof Photo ? "image" : "tiles";
        }
        if (data instanceof Areas) {
            return "areas";
        }
        if (data instanceof Tracks) {
            return "tracks";
        }
        if (data instanceof Points) {
            return "points";
        }
        if (data instanceof Surface surface) {
            return surface.slices().isEmpty() ? "grid" : "layered-grid";
        }
        return "table";
    }

    static void write(LayerData data, OutputStream target) throws IOException {
        LayerWriter writer = new LayerWriter(target);
        if (data instanceof Surface surface) {
            writer.surface(surface);
        } else if (data instanceof Backdrop backdrop) {
            writer.backdrop(backdrop);
        } else {
            writer.table(data.attributes());
            writer.features(data);
        }
        writer.out.flush();
    }

    private void features(LayerData data) throws IOException {
        if (data instanceof Areas areas) {
            for (Geometry shape : areas.shapes()) {
                bytes(new WKBWriter().write(shape));
            }
        } else if (data instanceof Tracks tracks) {
            for (Swath swath : tracks.swaths()) {
                out.writeDouble(swath.width());
                locations(swath.line().vertices());
            }
        } else if (data instanceof Points points) {
            locations(points.locations());
        }
    }

    private void backdrop(Backdrop backdrop) throws IOException {
        Warp warp = backdrop.warp();
        Envelope box = backdrop.envelope();
        doubles(warp.centreX(), warp.centreY());
        for (Warp.Polynomial each : List.of(warp.first(), warp.second())) {
            doubles(each.constant(), each.x(), each.y(), each.xx(), each.xy(), each.yy());
        }
        doubles(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
        text(backdrop.credit());
        if (backdrop instanceof WebMap map) {
            text(map.address());
            out.writeInt(map.deepest());
        } else {
            bytes(((Photo) backdrop).encoded());
        }
    }

    private void doubles(double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private void surface(Surface surface) throws IOException {
        Grid grid = surface.raster().grid();
        text(surface.quantity().name());
        out.writeDouble(grid.west());
        out.writeDouble(grid.south());
        out.writeDouble(grid.cell());
        out.writeInt(grid.columns());
        out.writeInt(grid.rows());
        numbers(grid.size(), surface.raster()::value);
        if (!surface.slices().isEmpty()) {
            out.writeInt(surface.slices().size());
        }
        for (Surface.Slice slice : surface.slices()) {
            out.writeDouble(slice.top());
            out.writeDouble(slice.bottom());
            numbers(grid.size(), slice.raster()::value);
        }
    }

    private void table(Table table) throws IOException {
        out.writeInt(table.rows());
        out.writeInt(table.columns().size());
        for (Column column : table.columns()) {
            text(column.name());
            text(column.label());
            text(column.isNumeric() ? column.quantity().name() : "");
            if (column.isNumeric()) {
                numbers(column.size(), column::number);
            } else {
                for (int row = 0; row < column.size(); row++) {
                    text(column.text(row));
                }
            }
        }
    }

    private void locations(Locations points) throws IOException {
        numbers(points.size(), points::x);
        numbers(points.size(), points::y);
        numbers(points.hasDepth() ? points.size() : 0, points::depth);
    }

    private void numbers(int count, IntToDoubleFunction value) throws IOException {
        out.writeInt(count);
        for (int from = 0; from < count; from += block.length) {
            int size = Math.min(block.length, count - from);
            for (int i = 0; i < size; i++) {
                block[i] = value.applyAsDouble(from + i);
            }
            ByteBuffer.wrap(blockBytes).asDoubleBuffer().put(block, 0, size);
            out.write(blockBytes, 0, size * Double.BYTES);
        }
    }

    private void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private void bytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
