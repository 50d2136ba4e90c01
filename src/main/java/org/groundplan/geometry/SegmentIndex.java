package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineSegment;

/**
 * Swaths cut into short runs of straight segments, in their order, with a spatial index of the runs. The segments are made
 * when asked for, so that millions of vertices cost little more than their coordinates. Safe from any thread.
 */
public final class SegmentIndex {
    /** The default length of a run, in widths of the widest swath. */
    private static final double WIDTHS_IN_A_RUN = 8;

    /** Runs may be at least the total length over this, which bounds the vertices added to long segments. */
    private static final double MOST_CUTS = 300_000;

    private static final int MOST_SEGMENTS_IN_A_RUN = 32;

    private final List<Run> runs;
    private final PointIndex middles;
    private final double longest;
    private final double widest;

    /**
     * The vertices {@code from} to {@code to} of a swath, both included.
     *
     * @param station how far along the swath it starts
     */
    record Run(Locations vertices, int from, int to, double width, int swath, double station, double length) {
        /**
         * The x of the chord's midpoint. No point of the run is farther from that midpoint than half the run's length.
         */
        double middleX() {
            return (vertices.x(from) + vertices.x(to)) / 2;
        }

        double middleY() {
            return (vertices.y(from) + vertices.y(to)) / 2;
        }

        LineSegment chord() {
            return new LineSegment(vertices.coordinate(from), vertices.coordinate(to));
        }

        /** An upper bound on the distance of any point of the run from its chord. */
        double sag() {
            double chord = vertices.distance(from, to);
            return Math.sqrt(Math.max(0, length * length - chord * chord)) / 2;
        }

        /** Whether a point is within so many of the run's widths of its centre line. */
        boolean comesWithin(double x, double y, double widths) {
            double reach = widths * width * (1 + 1e-9);
            double fromChord = Math.sqrt(squaredDistance(from, to, x, y));
            if (Math.abs(fromChord - reach) > sag()) {
                return fromChord < reach;
            }
            for (int i = from; i < to; i++) {
                if (squaredDistance(i, i + 1, x, y) <= reach * reach) {
                    return true;
                }
            }
            return false;
        }

        /** The length of the centre line that lies inside a circle. */
        double lengthWithin(double x, double y, double radius) {
            double inside = 0;
            double startAway = squaredDistance(from, x, y);
            for (int i = from; i < to; i++) {
                double step = vertices.distance(i, i + 1);
                double endAway = squaredDistance(i + 1, x, y);
                if (startAway <= radius * radius && endAway <= radius * radius) {
                    inside += step;
                } else if (step > 0 && startAway < (radius + step) * (radius + step)) {
                    inside += chordWithin(i, step, x, y, radius);
                }
                startAway = endAway;
            }
            return inside;
        }

        /** The length inside a circle of the segment that starts at a vertex. */
        private double chordWithin(int start, double step, double x, double y, double radius) {
            double east = (vertices.x(start + 1) - vertices.x(start)) / step;
            double north = (vertices.y(start + 1) - vertices.y(start)) / step;
            double along = (x - vertices.x(start)) * east + (y - vertices.y(start)) * north;
            double across = (y - vertices.y(start)) * east - (x - vertices.x(start)) * north;
            double halfChord = Math.sqrt(Math.max(0, radius * radius - across * across));
            return Math.max(0, Math.min(step, along + halfChord) - Math.max(0, along - halfChord));
        }

        private double squaredDistance(int vertex, double x, double y) {
            double east = vertices.x(vertex) - x;
            double north = vertices.y(vertex) - y;
            return east * east + north * north;
        }

        /** The squared distance of a point from the straight line between two vertices. */
        private double squaredDistance(int start, int end, double x, double y) {
            double east = vertices.x(end) - vertices.x(start);
            double north = vertices.y(end) - vertices.y(start);
            double dx = x - vertices.x(start);
            double dy = y - vertices.y(start);
            double along = dx * east + dy * north;
            double squaredLength = east * east + north * north;
            double share = along <= 0 ? 0 : along >= squaredLength ? 1 : along / squaredLength;
            return (dx - share * east) * (dx - share * east) + (dy - share * north) * (dy - share * north);
        }

        List<Segment> segments() {
            List<Segment> segments = new ArrayList<>(to - from);
            double at = station;
            for (int i = from; i < to; i++) {
                double step = vertices.distance(i, i + 1);
                if (step > 0) {
                    double east = (vertices.x(i + 1) - vertices.x(i)) / step;
                    double north = (vertices.y(i + 1) - vertices.y(i)) / step;
                    segments.add(new Segment(vertices.x(i), vertices.y(i), east, north, step, width, swath, at));
                    at += step;
                }
            }
            return segments;
        }
    }

    /** An index suited to searches whose radius is about a swath's width. */
    public SegmentIndex(List<Swath> swaths) {
        this(swaths, WIDTHS_IN_A_RUN * Swath.widest(swaths));
    }

    /** An index with runs of about this length at most, which suits searches of about that radius. */
    public SegmentIndex(List<Swath> swaths, double length) {
        widest = Swath.widest(swaths);
        double limit = Math.max(length, Swath.totalLength(swaths) / MOST_CUTS);
        runs = IntStream.range(0, swaths.size())
                .parallel()
                .mapToObj(i -> cut(
                        swaths.get(i).line().divided(limit).vertices(),
                        swaths.get(i).width(),
                        i,
                        limit * (1 + 1e-6)))
                .flatMap(List::stream)
                .toList();
        longest = runs.stream().mapToDouble(Run::length).max().orElse(0);
        middles = new PointIndex(Locations.of(
                runs.stream().mapToDouble(Run::middleX).toArray(),
                runs.stream().mapToDouble(Run::middleY).toArray()));
    }

    public double widest() {
        return widest;
    }

    /**
     * Visits every segment whose centre line comes within {@code radius} of a point, and perhaps some that lie farther
     * away.
     */
    public void forEachNear(double x, double y, double radius, Consumer<Segment> visitor) {
        forEachRunNear(x, y, radius, run -> runs.get(run).segments().forEach(visitor));
    }

    /** Whether a point is within {@code widths} × a swath's width of that swath's centre line, for any swath. */
    public boolean isWithinWidths(double x, double y, double widths) {
        boolean[] found = {false};
        forEachRunNear(
                x,
                y,
                widths * widest,
                index -> found[0] = found[0] || runs.get(index).comesWithin(x, y, widths));
        return found[0];
    }

    List<Run> runs() {
        return runs;
    }

    /**
     * Visits the index of every run that comes within {@code radius} of a point, and perhaps of some that lie farther
     * away.
     */
    void forEachRunNear(double x, double y, double radius, IntConsumer visitor) {
        middles.forEachWithin(x, y, radius + longest * 0.501, visitor);
    }

    private static List<Run> cut(Locations vertices, double width, int swath, double limit) {
        List<Run> runs = new ArrayList<>();
        double station = 0;
        for (int from = 0; from < vertices.size() - 1; ) {
            int to = from + 1;
            double length = vertices.distance(from, to);
            while (to + 1 < vertices.size()
                    && to - from < MOST_SEGMENTS_IN_A_RUN
                    && length + vertices.distance(to, to + 1) <= limit) {
                length += vertices.distance(to, to + 1);
                to++;
            }
            runs.add(new Run(vertices, from, to, width, swath, station, length));
            station += length;
            from = to;
        }
        return runs;
    }
}
