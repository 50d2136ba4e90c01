package org.groundplan.site;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.numeric.Histogram;

/**
 * One set of marks on a chart.
 *
 * @param name for the legend; empty to leave it out
 */
public record Series(String name, Kind kind, Hue hue, List<Mark> marks) {
    /** How the marks are drawn. */
    public enum Kind {
        /** Joined, with a band where the marks have a range. */
        LINE,
        /** Joined by a dashed line. */
        DASHED,
        DOTS,
        /** Bars that touch, as in a histogram. */
        BARS,
        /** Two marks a box: its median with its quartiles as the range, and then again with its whiskers. */
        BOXES
    }

    /**
     * One point of a series, with the range of its y.
     *
     * @param note shown when the pointer is on it; may be empty
     */
    public record Mark(double x, double y, double low, double high, String note) {
        /** A point with no range and no note. */
        public static Mark at(double x, double y) {
            return new Mark(x, y, y, y, "");
        }

        public Mark between(double least, double most) {
            return new Mark(x, y, least, most, note);
        }

        public Mark noted(String text) {
            return new Mark(x, y, low, high, text);
        }
    }

    public Series {
        marks = List.copyOf(marks);
    }

    /** A histogram's bars. */
    public static Series bars(String name, Hue hue, Histogram histogram) {
        List<Mark> marks = IntStream.range(0, histogram.bins())
                .mapToObj(bin -> Mark.at(histogram.centre(bin), histogram.count(bin)))
                .toList();
        return new Series(name, Kind.BARS, hue, marks);
    }

    /** The graph of a function between two values of x. */
    public static Series curve(String name, Hue hue, double from, double to, DoubleUnaryOperator function) {
        int steps = 120;
        List<Mark> marks = IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> from + (to - from) * step / steps)
                .mapToObj(x -> Mark.at(x, function.applyAsDouble(x)))
                .toList();
        return new Series(name, Kind.LINE, hue, marks);
    }
}
