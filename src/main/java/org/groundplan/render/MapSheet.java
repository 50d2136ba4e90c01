package org.groundplan.render;

import java.util.Optional;
import org.groundplan.core.Numbers;
import org.groundplan.site.Comparison;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;

/** A map for print: a frame with its coordinates, scale bar and north arrow, the legend beside it, and its title and system below. */
final class MapSheet {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final double LEGEND_GAP = 20;
    private static final double WIDTH = Picture.PAGE_WIDTH - Legend.WIDTH - LEGEND_GAP - 2;
    private static final double MARGIN = 22;

    /** Room under the site for the scale bar. */
    private static final double SCALE_BAR_ROOM = 26;

    private static final double CAPTION_HEIGHT = 58;
    private static final double TITLE_HEIGHT = 18;

    /** The frame is at most this many pixels high, so that two maps fit a page. */
    private static final double MOST_HEIGHT = 370;

    /** A captioned map is a little lower, so that two fit a page together with their headings. */
    private static final double MOST_CAPTIONED_HEIGHT = 320;

    private final MapPainter painter;
    private final String title;
    private final Viewport view;

    MapSheet(Site site, String title, Envelope ground, TileSource tiles) {
        painter = new MapPainter(site, tiles);
        this.title = title;
        Envelope shown = ground.isNull() ? painter.home() : ground;
        double margin = ground.isNull() ? MARGIN : 0;
        double below = ground.isNull() ? SCALE_BAR_ROOM : 0;
        double shape = shown.getWidth() > 0 ? shown.getHeight() / shown.getWidth() : 1;
        double room = painter.splitView().equals(Optional.of(Comparison.View.SIDE_BY_SIDE)) ? WIDTH / 2 : WIDTH;
        double height = Math.rint(Math.max(
                220,
                Math.min(
                        title.isEmpty() && ground.isNull() ? MOST_CAPTIONED_HEIGHT : MOST_HEIGHT,
                        shape * (room - 2 * margin) + 2 * margin + below)));
        view = Viewport.fitting(shown, room, height - below, margin)
                .resized(WIDTH, height)
                .panned(0, -below / 2);
    }

    double height() {
        return Math.max(view.height(), painter.legend().height())
                + CAPTION_HEIGHT
                - (title.isEmpty() ? TITLE_HEIGHT : 0);
    }

    void paint(Pen pen) {
        pen.rectangle(0, 0, view.width(), view.height());
        pen.clipped(() -> painter.paint(pen, view, PALETTE));
        painter.paintFurniture(pen, view, PALETTE);
        pen.rectangle(0.5, 0.5, view.width() - 1, view.height() - 1);
        pen.stroke(PALETTE.muted(), 1, false);
        paintCoordinates(pen);
        painter.legend().paint(pen, WIDTH + LEGEND_GAP, 0, PALETTE);

        Site site = painter.site();
        Lettering strong = Lettering.of(PALETTE.ink()).strong();
        Lettering muted = Lettering.of(PALETTE.muted());
        String system = site.system().label() + ", in " + site.unit().label() + ". The arrow points to grid north.";
        pen.text(strong.fit(title, Picture.PAGE_WIDTH - 4, pen), 1, height() - 26, strong);
        pen.text(muted.fit(system, Picture.PAGE_WIDTH - 4, pen), 1, height() - 11, muted);
    }

    private void paintCoordinates(Pen pen) {
        Envelope visible = view.visible(-30);
        Lettering style = new Lettering(PALETTE.muted(), 9, false, 0.5, false);
        for (MapPart part : painter.parts(view, 0.5)) {
            Viewport own = part.view();
            for (double x : Ticks.between(
                    own.siteX(part.left() + 30), own.siteX(part.right() - 30), (part.right() - part.left()) / 95)) {
                pen.line(own.screenX(x), view.height(), own.screenX(x), view.height() + 4, PALETTE.muted(), 1);
                pen.text(coordinate(x), own.screenX(x), view.height() + 11, style);
            }
        }
        for (double y : Ticks.between(visible.getMinY(), visible.getMaxY(), view.height() / 85)) {
            pen.line(view.width(), view.screenY(y), view.width() + 4, view.screenY(y), PALETTE.muted(), 1);
            pen.text(coordinate(y), view.width() + 10, view.screenY(y), style.turned());
        }
    }

    private static String coordinate(double value) {
        return value == Math.rint(value) ? Numbers.readable(value) : Numbers.exact(value);
    }
}
