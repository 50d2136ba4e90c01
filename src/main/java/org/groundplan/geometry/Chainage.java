package org.groundplan.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Distances along a line from its start. Unlike an overlay, it tells the passes apart where a line retraces itself. */
@Internal
public final class Chainage {
    /** A point within this share of a segment's length, and of its coordinates, lies on that segment. */
    private static final double TOLERANCE = 1e-10;

    private final Locations vertices;
    private final double[] distances;

    public Chainage(Polyline line) {
        vertices = line.vertices();
        distances = new double[vertices.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + vertices.distance(i - 1, i);
        }
    }

    /** The index of the vertex that starts the segment at a distance. At a vertex, that is the segment which leaves it. */
    public int segmentAt(double distance) {
        int low = 0;
        int high = distances.length - 2;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (distances[middle] <= distance) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The part of the line between two distances. Its second vertex is the one that ends {@link #segmentAt} the first distance. */
    public Polyline between(double from, double to) {
        int first = segmentAt(from) + 1;
        int last = segmentAt(to);
        while (last >= first && distances[last] >= to) {
            last--;
        }
        return new Polyline(Locations.joined(List.of(
                Locations.ofCoordinates(pointAt(from)),
                vertices.slice(first, Math.max(first, last + 1)),
                Locations.ofCoordinates(pointAt(to)))));
    }

    /**
     * The distances at which some parts of the line start.
     *
     * @param parts in the line's order and direction, as {@link Ground#clip(Polyline)} gives them
     * @throws IllegalArgumentException if one is not a part of the line
     */
    public double[] startsOf(List<Polyline> parts) {
        double[] starts = new double[parts.size()];
        double reached = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = startOf(parts.get(i), reached);
            reached = starts[i] + parts.get(i).length();
        }
        return starts;
    }

    /** A line that leaves some ground may come back at the very same point, so the search is for a point just inside the part. */
    private double startOf(Polyline part, double after) {
        Locations own = part.vertices();
        int next = IntStream.range(1, own.size())
                .filter(i -> own.distance(0, i) > 0)
                .findFirst()
                .orElse(1);
        Coordinate inside = LineSegment.midPoint(part.start(), own.coordinate(next));
        double tolerance = TOLERANCE * (Math.abs(inside.x) + Math.abs(inside.y) + part.length());
        for (int i = segmentAt(after); i < distances.length - 1; i++) {
            LineSegment segment = new LineSegment(vertices.coordinate(i), vertices.coordinate(i + 1));
            double start = distances[i] + segment.p0.distance(inside) - own.distance(0, next) / 2;
            if (segment.distance(inside) <= tolerance && start >= after - tolerance) {
                return Math.max(0, start);
            }
        }
        throw new IllegalArgumentException("That is no part of the line");
    }

    private Coordinate pointAt(double distance) {
        int i = segmentAt(distance);
        if (distance >= distances[i + 1]) {
            return vertices.coordinate(i + 1);
        }
        double share = Math.max(0, distance - distances[i]) / (distances[i + 1] - distances[i]);
        return new LineSegment(vertices.coordinate(i), vertices.coordinate(i + 1)).pointAlong(share);
    }
}
