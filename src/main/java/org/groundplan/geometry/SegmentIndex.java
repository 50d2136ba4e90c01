package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Swaths cut into short straight segments, in their order, with a spatial index. Safe from any thread. */
public final class SegmentIndex {
    private static final double WIDTHS_IN_A_SEGMENT = 8;
    private static final double MOST_CUTS = 500_000;

    private final List<Segment> segments = new ArrayList<>();
    private final PointIndex middles;
    private final double longest;
    private final double widest;

    /** Cuts for searches of about a swath's width. */
    public SegmentIndex(List<Swath> swaths) {
        this(swaths, WIDTHS_IN_A_SEGMENT * Swath.widest(swaths));
    }

    /** Cuts into segments of about this length at most, which suits searches of about that radius. */
    public SegmentIndex(List<Swath> swaths, double length) {
        widest = Swath.widest(swaths);
        double limit = Math.max(length, Swath.totalLength(swaths) / MOST_CUTS);
        for (int i = 0; i < swaths.size(); i++) {
            cut(swaths.get(i), i, limit);
        }
        longest = segments.stream().mapToDouble(Segment::length).max().orElse(0);
        middles = new PointIndex(Locations.of(
                segments.stream().mapToDouble(Segment::middleX).toArray(),
                segments.stream().mapToDouble(Segment::middleY).toArray()));
    }

    public int size() {
        return segments.size();
    }

    public Segment get(int index) {
        return segments.get(index);
    }

    public double widest() {
        return widest;
    }

    /** Visits every segment whose centre line comes within {@code radius} of a point, and perhaps a few more. */
    public void forEachNear(double x, double y, double radius, IntConsumer visitor) {
        middles.forEachWithin(x, y, radius + longest * 0.501, visitor);
    }

    /** Whether a point is within so many of its own widths of some swath's centre line. */
    public boolean isWithinWidths(double x, double y, double widths) {
        boolean[] found = {false};
        forEachNear(x, y, widths * widest, index -> {
            Segment segment = segments.get(index);
            found[0] |= segment.distance(x, y) <= widths * segment.width() * (1 + 1e-9);
        });
        return found[0];
    }

    private void cut(Swath swath, int number, double limit) {
        Locations vertices = swath.line().vertices();
        double station = 0;
        for (int i = 1; i < vertices.size(); i++) {
            double length = vertices.distance(i - 1, i);
            if (length == 0) {
                continue;
            }
            double east = (vertices.x(i) - vertices.x(i - 1)) / length;
            double north = (vertices.y(i) - vertices.y(i - 1)) / length;
            int pieces = (int) Math.ceil(length / limit * (1 - 1e-9));
            for (int piece = 0; piece < pieces; piece++) {
                double start = length * piece / pieces;
                double x = vertices.x(i - 1) + east * start;
                double y = vertices.y(i - 1) + north * start;
                segments.add(new Segment(x, y, east, north, length / pieces, swath.width(), number, station + start));
            }
            station += length;
        }
    }
}
