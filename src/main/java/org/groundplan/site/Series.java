package org.groundplan.site;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.numeric.Histogram;

/**
 * One set of marks on a chart.
 *
 * @param name the entry in the legend; empty to leave the series out of it
 */
public record Series(String name, Kind kind, Hue hue, List<Mark> marks) {
    /** How the marks are drawn. */
    public enum Kind {
        /** Joined by a line, with a band where the marks have a range. */
        LINE,
        /** Joined by a dashed line. */
        DASHED,
        DOTS,
        /** Bars that touch, as in a histogram. */
        BARS,
        /**
         * Box plots, with two marks for each box. Both are at the median: the first has the quartiles as its range, and
         * the second the ends of the whiskers.
         */
        BOXES,

        /** Cells of one width, each from its low to its high, and coloured by its y. They come row by row. */
        CELLS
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

        /** This mark with a range for its y. */
        public Mark between(double least, double most) {
            return new Mark(x, y, least, most, note);
        }

        /** This mark with a note. */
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

    /** The graph of a function between two values of x, evaluated at 121 evenly spaced points. */
    public static Series curve(String name, Hue hue, double from, double to, DoubleUnaryOperator function) {
        int steps = 120;
        List<Mark> marks = IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> from + (to - from) * step / steps)
                .mapToObj(x -> Mark.at(x, function.applyAsDouble(x)))
                .toList();
        return new Series(name, Kind.LINE, hue, marks);
    }
}
