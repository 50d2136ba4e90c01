package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.core.RunningSums;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The ground that swaths cover: width × centre-line length, with ground that is covered twice counted once.
 *
 * <p>Shared ground is credited to the swath that comes first. A swath does not overlap itself at a bend of up to 90°,
 * because what it covers twice on the inside of the bend it gains on the outside. Jitter in the positions that is
 * smaller than a swath's width covers nothing new, and is removed first (see {@link Polyline#steadied}).
 */
public final class Coverage {
    private final List<Swath> swaths;
    private final SegmentIndex index;
    private final List<SegmentIndex.Run> runs;

    /** The area that each run covers and no earlier run does. */
    private final double[] areas;

    /**
     * The overlaps with earlier ground, by run and then by segment. Null stands for a run or a segment that has none.
     */
    private final @Nullable Overlap[] @Nullable [] overlaps;

    public Coverage(List<Swath> recorded, Progress progress) {
        swaths = recorded.parallelStream()
                .map(swath -> new Swath(swath.line().steadied(swath.width()), swath.width()))
                .toList();
        index = new SegmentIndex(swaths);
        runs = index.runs();
        areas = new double[runs.size()];
        overlaps = new Overlap[runs.size()][];
        Parallel.forBlocks(
                runs.size(),
                1024,
                "Measuring the surveyed ground",
                progress,
                (from, to) -> IntStream.range(from, to).forEach(this::measure));
    }

    /** The swaths with the jitter removed from their centre lines. */
    public List<Swath> swaths() {
        return swaths;
    }

    public SegmentIndex segments() {
        return index;
    }

    /**
     * A function that draws points uniformly over the covered ground. Where swaths overlap, the draws are uniform only
     * on average over stretches of a few widths.
     */
    public Function<SplittableRandom, Coordinate> sampler() {
        double[] upTo = areas.clone();
        for (int i = 1; i < upTo.length; i++) {
            upTo[i] += upTo[i - 1];
        }
        return random -> {
            SegmentIndex.Run run = runs.get(RunningSums.reached(upTo, random.nextDouble() * upTo[upTo.length - 1]));
            double station = run.station() + random.nextDouble() * run.length();
            Segment on = run.segments().stream()
                    .filter(segment -> segment.station() <= station)
                    .reduce((first, last) -> last)
                    .orElseThrow();
            double along = station - on.station();
            double aside = (random.nextDouble() - 0.5) * on.width();
            return new Coordinate(
                    on.x() + along * on.east() - aside * on.north(), on.y() + along * on.north() + aside * on.east());
        };
    }

    /** The area of all the ground covered. */
    public double area() {
        return Arrays.stream(areas).sum();
    }

    /** The area covered along the stretches of centre line that lie inside a circle. */
    public double areaWithin(double x, double y, double radius) {
        double[] area = {0};
        index.forEachRunNear(x, y, radius, i -> {
            SegmentIndex.Run run = runs.get(i);
            double east = run.middleX() - x;
            double north = run.middleY() - y;
            double distance = Math.sqrt(east * east + north * north);
            if (distance + run.length() / 2 < radius) {
                area[0] += areas[i];
            } else if (distance - run.length() / 2 < radius) {
                area[0] +=
                        overlaps[i] == null ? run.width() * run.lengthWithin(x, y, radius) : newArea(i, x, y, radius);
            }
        });
        return area[0];
    }

    /** Like {@link #areaWithin}, as a function of x and y, which is quicker for many circles over straight tracks. */
    @Internal
    public DoubleBinaryOperator areasWithin(double radius) {
        long vertices = swaths.stream()
                .mapToLong(swath -> swath.line().vertices().size())
                .sum();
        if (vertices * 4 > runs.size() || Arrays.stream(overlaps).anyMatch(Objects::nonNull)) {
            return (x, y) -> areaWithin(x, y, radius);
        }
        // Long segments were cut up only to find their overlaps, and there are none.
        SegmentIndex coarse = new SegmentIndex(swaths, 2 * radius);
        return (x, y) -> {
            double[] area = {0};
            coarse.forEachRunNear(x, y, radius, i -> {
                SegmentIndex.Run run = coarse.runs().get(i);
                area[0] += run.width() * run.lengthWithin(x, y, radius);
            });
            return area[0];
        };
    }

    private double newArea(int run, double x, double y, double radius) {
        List<Segment> segments = runs.get(run).segments();
        @Nullable Overlap[] own = overlaps[run];
        double area = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double across = segment.across(x, y);
            double halfChord = Math.sqrt(Math.max(0, radius * radius - across * across));
            double from = Math.max(0, segment.along(x, y) - halfChord);
            double to = Math.min(segment.length(), segment.along(x, y) + halfChord);
            Overlap overlap = own == null ? null : own[i];
            area += overlap == null ? segment.width() * Math.max(0, to - from) : overlap.newArea(from, to);
        }
        return area;
    }

    private void measure(int number) {
        SegmentIndex.Run run = runs.get(number);
        List<Segment> others = new ArrayList<>();
        index.forEachRunNear(run.middleX(), run.middleY(), (run.length() + run.width() + index.widest()) / 2, other -> {
            if (other <= number && mayOverlap(runs.get(other), run)) {
                others.addAll(runs.get(other).segments());
            }
        });
        areas[number] = run.width() * run.length();
        if (others.isEmpty()) {
            return;
        }
        List<Segment> segments = run.segments();
        @Nullable Overlap[] own = new Overlap[segments.size()];
        for (int i = 0; i < own.length; i++) {
            Segment segment = segments.get(i);
            List<Segment> earlier = others.stream()
                    .filter(other -> isEarlier(other, segment) && Overlap.exists(other, segment))
                    .toList();
            own[i] = earlier.isEmpty() ? null : new Overlap(segment, earlier);
        }
        overlaps[number] = own;
        areas[number] = newArea(number, run.middleX(), run.middleY(), run.length());
    }

    /**
     * Whether two runs come near enough to overlap. A stretch of one swath that is nearly straight from end to end
     * cannot overlap itself.
     */
    private static boolean mayOverlap(SegmentIndex.Run before, SegmentIndex.Run after) {
        if (before.swath() == after.swath()) {
            double walked = after.station() + after.length() - before.station();
            if (walked - after.vertices().distance(before.from(), after.to()) < after.width() / 2) {
                return false;
            }
        }
        return before.chord().distance(after.chord())
                < before.sag() + after.sag() + (before.width() + after.width()) / 2;
    }

    /**
     * Whether ground shared by two segments is credited to {@code before}. Within one swath, a segment that merely
     * leads into the same bend of up to 90° does not count.
     */
    private static boolean isEarlier(Segment before, Segment after) {
        if (before.swath() != after.swath()) {
            return true;
        }
        double between = after.station() - before.station() - before.length();
        double cosine = before.east() * after.east() + before.north() * after.north();
        return before.station() < after.station() && (between >= after.width() * (1 - 1e-6) || cosine <= -1e-6);
    }
}
