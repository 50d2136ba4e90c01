package org.groundplan.render;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.StyleKeys;

/** Draws a series of coloured cells on a chart, and its key. */
record SectionCells(Series series, ColourScale scale) {
    /** The width of its key, besides its name. */
    static final double KEY_WIDTH = 130;

    /** Values that span more than this ratio get a logarithmic scale. */
    private static final double WIDE_RATIO = 20;

    static SectionCells of(Series series) {
        ColourScale span = ColourScale.spanning(series.marks().stream().mapToDouble(Series.Mark::y));
        boolean isWide = span.low() > 0 && span.high() > WIDE_RATIO * span.low();
        return new SectionCells(
                series, new ColourScale(span.low(), span.high(), StyleKeys.Ramp.VIRIDIS, false, isWide, List.of()));
    }

    /** Takes the width of a cell in pixels. Cells overlap a little, so that no seam shows between them. */
    void paint(Pen pen, ChartPainter axes, double width) {
        for (Series.Mark mark : series.marks()) {
            double top = axes.screenY(mark.high());
            pen.rectangle(axes.screenX(mark.x()) - width / 2, top, width + 0.7, axes.screenY(mark.low()) - top + 0.7);
            pen.fill(scale.colour(mark.y()));
        }
    }

    /** Draws the bar of colours, whose ticks take a second row under it. */
    void paintKey(Pen pen, double x, double y, Palette palette) {
        Colouring colouring = new Colouring(scale, Quantity.PLAIN, series.name(), index -> 0);
        new ScaleKey(colouring, new DoubleSummaryStatistics()).paint(pen, x + 6, y - 5, KEY_WIDTH, palette);
    }
}
