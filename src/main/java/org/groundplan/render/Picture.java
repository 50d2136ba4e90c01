package org.groundplan.render;

import java.util.function.Consumer;
import org.groundplan.site.Chart;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;

/**
 * A map or a chart that is ready to be drawn on white paper, by any pen.
 *
 * @param width in pixels of a 96th of an inch
 */
public record Picture(String title, double width, double height, Consumer<Pen> painter) {
    /** The width of a page's text. */
    public static final double PAGE_WIDTH = 680;

    private static final double TITLE_ROW = 24;

    /** A chart under its title. */
    public static Picture of(Chart chart, LengthUnit unit, double width) {
        double height = Math.max(240, 0.58 * width);
        return new Picture(chart.title(), width, height, pen -> {
            Lettering style = Lettering.of(Palette.LIGHT.ink()).strong();
            pen.text(style.fit(chart.title(), width - 8, pen), 4, TITLE_ROW / 2, style);
            Pen below = new ShiftedPen(pen, 4, TITLE_ROW);
            new ChartPainter(chart, unit, below, width - 8, height - TITLE_ROW - 4).paint(Palette.LIGHT);
        });
    }

    /** A chart with no title on it, for a figure that has a caption. */
    public static Picture untitled(Chart chart, LengthUnit unit, double width) {
        double height = Math.max(220, 0.52 * width);
        return new Picture(
                chart.title(),
                width,
                height,
                pen -> new ChartPainter(chart, unit, new ShiftedPen(pen, 4, 4), width - 8, height - 8)
                        .paint(Palette.LIGHT));
    }

    /**
     * A site's visible layers as a {@link MapSheet}.
     *
     * @param title empty for a figure that has a caption
     * @param ground the extent to show, or an empty envelope for all of the site
     */
    public static Picture of(Site site, String title, Envelope ground, TileSource tiles) {
        MapSheet sheet = new MapSheet(site, title, ground, tiles);
        return new Picture(title, PAGE_WIDTH, sheet.height(), sheet::paint);
    }
}
