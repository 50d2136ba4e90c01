package org.groundplan.io.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.vector.Features;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The bytes of a .shp file and of its .shx index. */
final class ShpOutput {
    private final int type;
    private final Envelope envelope;
    private final List<byte[]> records;

    /** Takes points, lines or polygons, by their dimension of 0, 1 or 2. */
    ShpOutput(Features features, int dimension) {
        type = List.of(ShpInput.POINT, ShpInput.POLYLINE, ShpInput.POLYGON).get(dimension);
        envelope = features.shapes().isEmpty() ? new Envelope(0, 0, 0, 0) : features.envelope();
        records = features.shapes().stream().map(this::record).toList();
    }

    void writeShapes(OutputStream out) throws IOException {
        out.write(header(records.stream().mapToLong(record -> 8 + record.length).sum()));
        for (int i = 0; i < records.size(); i++) {
            out.write(pair(i + 1, records.get(i).length / 2));
            out.write(records.get(i));
        }
    }

    void writeIndex(OutputStream out) throws IOException {
        out.write(header(8L * records.size()));
        int offset = ShpInput.HEADER_BYTES / 2;
        for (byte[] record : records) {
            out.write(pair(offset, record.length / 2));
            offset += 4 + record.length / 2;
        }
    }

    /** Lengths and offsets are big-endian counts of 16-bit words. */
    private static byte[] pair(int first, int second) {
        return ByteBuffer.allocate(8).putInt(first).putInt(second).array();
    }

    private byte[] header(long contentBytes) {
        ByteBuffer header = ByteBuffer.allocate(ShpInput.HEADER_BYTES);
        header.putInt(0, ShpInput.FILE_CODE).putInt(24, Math.toIntExact((ShpInput.HEADER_BYTES + contentBytes) / 2));
        header.order(ByteOrder.LITTLE_ENDIAN).position(28).putInt(1000).putInt(type);
        putBox(header, envelope);
        return header.array();
    }

    private byte[] record(Geometry shape) {
        if (type == ShpInput.POINT) {
            ByteBuffer point = ByteBuffer.allocate(20);
            point.order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(type)
                    .putDouble(shape.getCoordinate().x)
                    .putDouble(shape.getCoordinate().y);
            return point.array();
        }
        // The format wants outer rings clockwise and holes anticlockwise, which is JTS's normal form.
        List<? extends Geometry> parts = type == ShpInput.POLYGON ? Shapes.allRings(shape.norm()) : List.of(shape);
        ByteBuffer record = ByteBuffer.allocate(44 + 4 * parts.size() + 16 * shape.getNumPoints());
        record.order(ByteOrder.LITTLE_ENDIAN).putInt(type);
        putBox(record, shape.getEnvelopeInternal());
        record.putInt(parts.size()).putInt(shape.getNumPoints());
        int start = 0;
        for (Geometry part : parts) {
            record.putInt(start);
            start += part.getNumPoints();
        }
        for (Geometry part : parts) {
            for (Coordinate point : part.getCoordinates()) {
                record.putDouble(point.x).putDouble(point.y);
            }
        }
        return record.array();
    }

    private static void putBox(ByteBuffer buffer, Envelope box) {
        buffer.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }
}
