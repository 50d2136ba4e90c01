package org.groundplan.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.core.Numbers;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.locationtech.jts.geom.Envelope;

/** Lays a chart out at one size, draws it, and tells what lies under a pixel. */
public final class ChartPainter {
    private static final double ROW_HEIGHT = 16;

    private final Chart chart;
    private final LengthUnit unit;
    private final Pen pen;
    private final double width;
    private final double height;

    /** The range of the data that is shown. */
    private final Envelope range = new Envelope();

    /** The plotting area, in pixels. */
    private final Envelope frame;

    private final List<Double> yTicks;
    private final List<LegendEntry> keys = new ArrayList<>();

    private record LegendEntry(Series series, double x, double y) {}

    public ChartPainter(Chart chart, LengthUnit unit, Pen pen, double width, double height) {
        this.chart = chart;
        this.unit = unit;
        this.pen = pen;
        this.width = width;
        this.height = height;
        measureRange();
        double top = layOutKeys() + (chart.rules().isEmpty() ? 6 : ROW_HEIGHT);
        yTicks = Ticks.between(range.getMinY(), range.getMaxY(), (height - top - 38) / 26).stream()
                .filter(tick -> chart.y().quantity() != Quantity.COUNT || tick == Math.rint(tick))
                .toList();
        double labels = yTicks.stream()
                .mapToDouble(tick -> pen.textWidth(chart.y().quantity().number(tick), Lettering.of(0)))
                .max()
                .orElse(0);
        frame = new Envelope(Math.ceil(labels) + 24, width - 14, top, height - 38);
    }

    /** The value of x at a pixel, kept in range and rounded to about what a pixel can tell. */
    public double valueAt(double screenX) {
        double share = Math.max(0, Math.min(1, (screenX - frame.getMinX()) / frame.getWidth()));
        double step = Math.max(
                chart.x().quantity() == Quantity.COUNT ? 1 : 0, Numbers.roundStep(range.getWidth() / frame.getWidth()));
        return Numbers.significant(Math.rint((range.getMinX() + share * range.getWidth()) / step) * step, 12);
    }

    /** The value of y at a pixel. */
    public double heightAt(double screenY) {
        return range.getMinY() + (frame.getMaxY() - screenY) / frame.getHeight() * range.getHeight();
    }

    /** The handle under a pixel. */
    public Optional<Chart.Handle> handleAt(double screenX, double screenY) {
        return chart.handles().stream()
                .filter(handle -> Math.hypot(screenX(handle.x()) - screenX, screenY(handle.y()) - screenY) < 12)
                .findFirst();
    }

    /** The pixel of a value of x. */
    public double screenX(double x) {
        return frame.getMinX() + (x - range.getMinX()) / range.getWidth() * frame.getWidth();
    }

    /** The pixel of a value of y. */
    public double screenY(double y) {
        return frame.getMaxY() - (y - range.getMinY()) / range.getHeight() * frame.getHeight();
    }

    /** The mark nearest to a pixel, in words. */
    public Optional<String> readOut(double screenX, double screenY) {
        record Hit(Series series, Series.Mark mark) {}
        return chart.series().stream()
                .flatMap(series -> series.marks().stream().map(mark -> new Hit(series, mark)))
                .min(Comparator.comparingDouble(hit -> Math.hypot(
                        screenX(hit.mark.x()) - screenX,
                        (screenY(
                                                hit.series.kind() == Series.Kind.CELLS
                                                        ? (hit.mark.low() + hit.mark.high()) / 2
                                                        : hit.mark.y())
                                        - screenY)
                                / 4)))
                .map(hit -> (chart.series().size() > 2 ? hit.series.name() + " " : "")
                        + chart.y().quantity().number(hit.mark.y()) + " at "
                        + chart.x().quantity().format(hit.mark.x(), unit)
                        + (hit.mark.note().isEmpty() ? "" : ", " + hit.mark.note()));
    }

    public void paint(Palette palette) {
        paintAxes(palette);
        pen.rectangle(frame.getMinX() - 3, frame.getMinY() - 3, frame.getWidth() + 6, frame.getHeight() + 6);
        pen.clipped(() -> chart.series().forEach(series -> paintSeries(series, palette.of(series.hue()))));
        for (Chart.Rule rule : chart.rules()) {
            double x = screenX(Math.max(range.getMinX(), Math.min(range.getMaxX(), rule.x())));
            Lettering style = Lettering.of(palette.of(Hue.PINK)).strong().centred();
            double half = pen.textWidth(rule.label(), style) / 2;
            pen.line(x, frame.getMinY(), x, frame.getMaxY(), palette.of(Hue.PINK), 2);
            pen.text(rule.label(), Math.max(half, Math.min(width - half, x)), frame.getMinY() - 8, style);
        }
        for (Chart.Handle handle : chart.handles()) {
            pen.dot(screenX(handle.x()), screenY(handle.y()), 6, palette.of(Hue.ORANGE));
            pen.dot(screenX(handle.x()), screenY(handle.y()), 4, palette.paper());
        }
        for (LegendEntry key : keys) {
            int colour = palette.of(key.series.hue());
            if (key.series.kind() == Series.Kind.CELLS) {
                SectionCells.of(key.series).paintKey(pen, key.x, key.y, palette);
            } else if (key.series.kind() == Series.Kind.DOTS) {
                pen.dot(key.x + 8, key.y, 3, colour);
            } else {
                pen.begin();
                pen.moveTo(key.x, key.y);
                pen.lineTo(key.x + 16, key.y);
                pen.stroke(
                        colour, key.series.kind() == Series.Kind.BARS ? 7 : 2, key.series.kind() == Series.Kind.DASHED);
            }
            pen.text(key.series.name(), key.x + keyWidth(key.series), key.y, Lettering.of(palette.ink()));
        }
    }

    private void measureRange() {
        for (Series series : chart.series()) {
            double half = halfWidth(series);
            for (Series.Mark mark : series.marks()) {
                if (Double.isFinite(mark.x() + mark.low() + mark.high())) {
                    range.expandToInclude(mark.x() - half, mark.low());
                    range.expandToInclude(mark.x() + half, mark.high());
                }
            }
        }
        if (range.isNull()) {
            range.init(0, 1, 0, 1);
        }
        range.expandToInclude(range.getMinX(), chart.y().zoomed() ? range.getMinY() - range.getHeight() * 0.06 : 0);
        boolean whole = chart.y().quantity() == Quantity.FRACTION && range.getMaxY() > 0.6 && range.getMaxY() <= 1;
        double left = range.getMinX() > 0 && range.getMinX() < range.getWidth() / 10 ? 0 : range.getMinX();
        double top = isSection()
                ? range.getMaxY()
                : whole ? 1 : range.getMaxY() + (range.getHeight() > 0 ? range.getHeight() * 0.06 : 1);
        range.init(left, range.getWidth() > 0 ? range.getMaxX() : left + 1, range.getMinY(), top);
    }

    private double halfWidth(Series series) {
        return switch (series.kind()) {
            case BARS, CELLS -> barWidth(series) / 2;
            case BOXES -> 0.5;
            case LINE, DASHED, DOTS -> 0;
        };
    }

    /** Places the legend's entries in rows, and returns the height that they take. */
    private double layOutKeys() {
        double x = 0;
        double y = ROW_HEIGHT / 2;
        for (Series series : chart.series()) {
            if (!series.name().isEmpty()) {
                double needed = keyWidth(series) + pen.textWidth(series.name(), Lettering.of(0));
                if (x > 0 && x + needed > width) {
                    x = 0;
                    y += ROW_HEIGHT;
                }
                keys.add(new LegendEntry(series, x, y));
                x += needed + 14;
            }
        }
        return keys.isEmpty() ? 0 : y + ROW_HEIGHT / 2 + (isSection() ? ROW_HEIGHT : 0);
    }

    private static double keyWidth(Series series) {
        return series.kind() == Series.Kind.CELLS ? SectionCells.KEY_WIDTH + 14 : 21;
    }

    private boolean isSection() {
        return chart.series().stream().anyMatch(series -> series.kind() == Series.Kind.CELLS);
    }

    private void paintAxes(Palette palette) {
        Lettering muted = Lettering.of(palette.muted());
        for (double tick : yTicks) {
            double y = Math.rint(screenY(tick)) + 0.5;
            pen.line(frame.getMinX(), y, frame.getMaxX(), y, palette.faint(), 1);
            pen.text(
                    chart.y().quantity().number(isSection() ? Math.abs(tick) : tick),
                    frame.getMinX() - 5,
                    y,
                    muted.ending());
        }
        double base = Math.rint(frame.getMaxY()) + 0.5;
        pen.line(frame.getMinX(), base, frame.getMaxX(), base, palette.muted(), 1);
        double label = Math.max(42, pen.textWidth(chart.x().quantity().number(range.getMaxX()), muted) + 12);
        for (double tick : Ticks.between(range.getMinX(), range.getMaxX(), frame.getWidth() / label)) {
            if (chart.x().quantity() == Quantity.COUNT && tick != Math.rint(tick)) {
                continue;
            }
            String text = chart.x().quantity().number(tick);
            pen.line(screenX(tick), base, screenX(tick), base + 4, palette.muted(), 1);
            pen.text(text, Math.min(screenX(tick), width - pen.textWidth(text, muted) / 2), base + 12, muted.centred());
        }
        Lettering title = Lettering.of(palette.ink()).centred();
        pen.text(
                title.fit(chart.x().quantity().labelled(chart.x().label(), unit), width, pen),
                frame.centre().x,
                height - 9,
                title);
        pen.text(
                title.fit(chart.y().quantity().labelled(chart.y().label(), unit), height, pen),
                7,
                frame.centre().y,
                title.turned());
    }

    private void paintSeries(Series series, int colour) {
        List<Series.Mark> marks = series.marks().stream()
                .filter(mark -> Double.isFinite(mark.y()))
                .toList();
        switch (series.kind()) {
            case DOTS ->
                marks.forEach(
                        mark -> pen.dot(screenX(mark.x()), screenY(mark.y()), marks.size() > 100 ? 1.8 : 2.6, colour));
            case BARS -> {
                double across = barWidth(series) / range.getWidth() * frame.getWidth();
                for (Series.Mark mark : marks) {
                    double tall = mark.y() == 0 ? 0 : Math.max(1, screenY(0) - screenY(mark.y()));
                    pen.rectangle(
                            screenX(mark.x()) - across / 2, screenY(0) - tall, across - (across > 3 ? 1 : 0), tall);
                    pen.fill(Palette.faded(colour, 0.7));
                }
            }
            case CELLS ->
                SectionCells.of(series).paint(pen, this, barWidth(series) / range.getWidth() * frame.getWidth());
            case BOXES ->
                IntStream.range(0, marks.size() / 2)
                        .forEach(i -> paintBox(marks.get(2 * i), marks.get(2 * i + 1), colour));
            case LINE, DASHED -> {
                List<Series.Mark> back = new ArrayList<>(marks);
                Collections.reverse(back);
                trace(marks, Series.Mark::high);
                back.forEach(mark -> pen.lineTo(screenX(mark.x()), screenY(mark.low())));
                pen.fill(Palette.faded(colour, 0.2));
                trace(marks, Series.Mark::y);
                pen.stroke(colour, series.kind() == Series.Kind.LINE ? 2 : 1.5, series.kind() == Series.Kind.DASHED);
            }
        }
    }

    private void paintBox(Series.Mark box, Series.Mark whiskers, int colour) {
        double x = screenX(box.x());
        double half = Math.min(18, 0.3 * frame.getWidth() / range.getWidth());
        pen.line(x, screenY(whiskers.low()), x, screenY(box.low()), colour, 1.2);
        pen.line(x, screenY(whiskers.high()), x, screenY(box.high()), colour, 1.2);
        pen.rectangle(x - half, screenY(box.high()), 2 * half, screenY(box.low()) - screenY(box.high()));
        pen.fill(Palette.faded(colour, 0.25));
        pen.stroke(colour, 1.2, false);
        pen.line(x - half, screenY(box.y()), x + half, screenY(box.y()), colour, 2.4);
    }

    private void trace(List<Series.Mark> marks, ToDoubleFunction<Series.Mark> y) {
        pen.begin();
        marks.stream().limit(1).forEach(mark -> pen.moveTo(screenX(mark.x()), screenY(y.applyAsDouble(mark))));
        marks.stream().skip(1).forEach(mark -> pen.lineTo(screenX(mark.x()), screenY(y.applyAsDouble(mark))));
    }

    private static double barWidth(Series series) {
        List<Series.Mark> marks = series.marks();
        return marks.size() > 1 ? marks.get(1).x() - marks.get(0).x() : 1;
    }
}
