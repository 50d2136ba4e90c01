package org.groundplan.render;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;

/** Two grids in one map and on one scale of colours, each under the site's other layers. The first is on the left. */
record SplitMap(Comparison comparison, MapPainter left, MapPainter right) {

    /** Empty unless the site shows a comparison as a swipe or side by side. The scale has the style of the second grid. */
    static Optional<SplitMap> of(Site site, TileSource tiles) {
        return Comparison.shownOn(site)
                .filter(shown -> shown.view() != Comparison.View.DIFFERENCE)
                .map(shown -> {
                    ColourScale scale = UsualScales.of(
                            shown.after(),
                            ((Surface) shown.after().data()).quantity(),
                            () -> DoubleStream.concat(
                                    Colouring.valuesOf(shown.before()), Colouring.valuesOf(shown.after())));
                    Function<Layer, MapPainter> half =
                            grid -> new MapPainter(withOnly(grid, site), tiles, Optional.of(scale), Optional.empty());
                    return new SplitMap(shown, half.apply(shown.before()), half.apply(shown.after()));
                });
    }

    private static Site withOnly(Layer grid, Site site) {
        return site.withLayers(site.layers().stream()
                .map(layer -> layer.name().equals(grid.name())
                        ? layer.shown()
                        : layer.data() instanceof Surface ? layer.hidden() : layer)
                .toList());
    }

    List<MapPart> parts(Viewport view, double swipe) {
        boolean isSwipe = comparison.view() == Comparison.View.SWIPE;
        double divider = Math.rint(view.width() * (isSwipe ? swipe : 0.5));
        double shift = isSwipe ? 0 : view.width() / 4;
        return List.of(
                new MapPart(
                        left,
                        view.panned(-shift, 0),
                        0,
                        divider,
                        comparison.before().title()),
                new MapPart(
                        right,
                        view.panned(shift, 0),
                        divider,
                        view.width(),
                        comparison.after().title()));
    }

    /** Draws the line between the two, with the title of each beside it. */
    void paintDivider(Pen pen, Viewport view, Palette palette, double swipe) {
        List<MapPart> parts = parts(view, swipe);
        double x = parts.get(0).right();
        pen.line(x, 0, x, view.height(), Labels.WHITE, 4);
        pen.line(x, 0, x, view.height(), Labels.BLACK, 1.4);
        Lettering style = Lettering.of(palette.ink()).strong();

        for (MapPart part : parts) {
            String text = style.fit(part.caption(), Math.max(30, part.right() - part.left() - 56), pen);
            double width = pen.textWidth(text, style) + 12;
            double start = part.left() == 0 ? x - 6 - width : x + 6;
            pen.rectangle(start, 6, width, 20);
            pen.fill(Palette.faded(palette.paper(), 0.92));
            pen.text(text, start + 6, 16, style);
        }
    }
}
