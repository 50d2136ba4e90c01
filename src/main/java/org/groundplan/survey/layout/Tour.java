package org.groundplan.survey.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;

/**
 * A short open tour of scattered places or lines: the nearest next, from the westernmost, and then improved by reversing
 * stretches of it (2-opt). Distances are straight, whatever lies between. It is a heuristic, whose time grows with the
 * square of the stops; tours of more than 2,000 are not improved.
 */
@Internal
public final class Tour {
    private static final int MOST_IMPROVED = 2000;
    private static final int MOST_ROUNDS = 12;

    /** The two ends of stop i are at 2i and 2i + 1, and so the other end of an end e is e ^ 1. */
    private final Locations ends;

    /** The end at which each stop is entered, in the tour's order. */
    private final int[] entries;

    private Tour(Locations ends, Progress progress) {
        this.ends = ends;
        entries = IntStream.range(0, ends.size() / 2).map(stop -> 2 * stop).toArray();
        for (int i = 0; i < entries.length; i++) {
            progress.advance("Finding a short route", i / (double) entries.length);
            takeNearest(i);
        }
        int rounds = entries.length <= MOST_IMPROVED ? MOST_ROUNDS : 0;
        while (rounds > 0 && improve()) {
            progress.advance("Finding a short route", 1);
            rounds--;
        }
    }

    /** The indices of some places, in the order of the visits. */
    public static int[] ofPlaces(Locations places, Progress progress) {
        Locations ends = places.select(
                IntStream.range(0, 2 * places.size()).map(end -> end / 2).toArray());
        return Arrays.stream(new Tour(ends, progress).entries)
                .map(end -> end / 2)
                .toArray();
    }

    /** The length of the walk through places in their own order. */
    public static double length(Locations places) {
        return IntStream.range(1, places.size())
                .mapToDouble(i -> places.distance(i - 1, i))
                .sum();
    }

    /** Some lines in order, each pointing the way that it is driven. */
    public static List<Polyline> ofLines(List<Polyline> lines, Progress progress) {
        Locations ends = Locations.ofCoordinates(lines.stream()
                .flatMap(line -> Stream.of(line.start(), line.end()))
                .toList());
        return Arrays.stream(new Tour(ends, progress).entries)
                .mapToObj(end ->
                        end % 2 == 0 ? lines.get(end / 2) : lines.get(end / 2).reversed())
                .toList();
    }

    private void takeNearest(int position) {
        int best = position;
        int entry = entries[position];
        double least = Double.POSITIVE_INFINITY;
        for (int other = position; other < entries.length; other++) {
            for (int end = entries[other]; end <= entries[other] + 1; end++) {
                double cost = position == 0 ? ends.x(end) : ends.distance(entries[position - 1] ^ 1, end);
                if (cost < least) {
                    least = cost;
                    best = other;
                    entry = end;
                }
            }
        }
        entries[best] = entries[position];
        entries[position] = entry;
    }

    private boolean improve() {
        boolean improved = false;
        for (int first = 0; first < entries.length; first++) {
            for (int last = first; last < entries.length; last++) {
                double now = legInto(first, entries[first]) + legOutOf(last, entries[last] ^ 1);
                if (legInto(first, entries[last] ^ 1) + legOutOf(last, entries[first]) < now * (1 - 1e-9)) {
                    reverse(first, last);
                    improved = true;
                }
            }
        }
        return improved;
    }

    private double legInto(int position, int end) {
        return position == 0 ? 0 : ends.distance(entries[position - 1] ^ 1, end);
    }

    private double legOutOf(int position, int end) {
        return position == entries.length - 1 ? 0 : ends.distance(end, entries[position + 1]);
    }

    private void reverse(int first, int last) {
        int[] stretch = Arrays.copyOfRange(entries, first, last + 1);
        for (int i = 0; i < stretch.length; i++) {
            entries[last - i] = stretch[i] ^ 1;
        }
    }
}
