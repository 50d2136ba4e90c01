package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The ground that swaths cover: width × centre-line length, with ground that is covered twice counted once.
 *
 * <p>Shared ground is credited to the swath that comes first. A swath does not overlap itself at a bend of up to 90°,
 * because what it covers twice on the inside of the bend it gains on the outside. Wander smaller than a swath's width
 * covers nothing new, and is taken out first (see {@link Polyline#steadied}).
 */
public final class Coverage {
    private final List<Swath> swaths;
    private final SegmentIndex segments;
    private final @Nullable Overlap[] overlaps;

    public Coverage(List<Swath> recorded, Progress progress) {
        swaths = recorded.stream()
                .map(swath -> new Swath(swath.line().steadied(swath.width()), swath.width()))
                .toList();
        segments = new SegmentIndex(swaths);
        overlaps = new Overlap[segments.size()];
        Parallel.forBlocks(segments.size(), 4096, "Measuring the surveyed ground", progress, (from, to) -> {
            for (int i = from; i < to; i++) {
                overlaps[i] = overlap(i);
            }
        });
    }

    /** The swaths without their wander. */
    public List<Swath> swaths() {
        return swaths;
    }

    public SegmentIndex segments() {
        return segments;
    }

    /** All the ground covered. */
    public double area() {
        return IntStream.range(0, segments.size())
                .mapToDouble(i -> newArea(i, 0, segments.get(i).length()))
                .sum();
    }

    /** The ground covered along the stretches of centre line that lie inside a circle. */
    public double areaWithin(double x, double y, double radius) {
        double[] area = {0};
        segments.forEachNear(x, y, radius, i -> {
            Segment segment = segments.get(i);
            double across = segment.across(x, y);
            if (Math.abs(across) < radius) {
                double halfChord = Math.sqrt(radius * radius - across * across);
                double along = segment.along(x, y);
                area[0] += newArea(i, Math.max(0, along - halfChord), Math.min(segment.length(), along + halfChord));
            }
        });
        return area[0];
    }

    private double newArea(int index, double from, double to) {
        Overlap overlap = overlaps[index];
        return overlap == null ? segments.get(index).width() * Math.max(0, to - from) : overlap.newArea(from, to);
    }

    private @Nullable Overlap overlap(int index) {
        Segment segment = segments.get(index);
        List<Segment> earlier = new ArrayList<>();
        double reach = (segment.length() + segment.width() + segments.widest()) / 2;
        segments.forEachNear(segment.middleX(), segment.middleY(), reach, i -> {
            if (i < index && !isSameBend(segments.get(i), segment) && Overlap.exists(segments.get(i), segment)) {
                earlier.add(segments.get(i));
            }
        });
        return earlier.isEmpty() ? null : new Overlap(segment, earlier);
    }

    private static boolean isSameBend(Segment before, Segment after) {
        double between = after.station() - before.station() - before.length();
        double cosine = before.east() * after.east() + before.north() * after.north();
        return before.swath() == after.swath() && between < after.width() * (1 - 1e-6) && cosine > -1e-6;
    }
}
