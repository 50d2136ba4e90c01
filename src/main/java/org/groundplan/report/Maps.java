package org.groundplan.report;

import java.util.List;
import java.util.function.Predicate;
import org.groundplan.io.tiles.TileCache;
import org.groundplan.render.Picture;
import org.groundplan.site.Backdrop;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.workspace.Folders;
import org.locationtech.jts.geom.Envelope;

/** Maps of a site for print. Web maps come from the tiles that the window has kept, and no server is asked. */
final class Maps {
    private Maps() {}

    /** A map of the chosen layers, whether or not they are visible, with the boundary and the visible backdrops. */
    static Picture of(Site site, String title, Predicate<Layer> chosen) {
        return Picture.of(
                showing(site, chosen), title + depthNote(site, chosen), new Envelope(), new TileCache(Folders.tiles()));
    }

    /**
     * The same with no title on it, for a figure that has a caption.
     *
     * @param ground the extent to show, or an empty envelope for all of the site
     */
    static Picture untitled(Site site, String description, Predicate<Layer> chosen, Envelope ground) {
        Picture map = Picture.of(showing(site, chosen), "", ground, new TileCache(Folders.tiles()));
        return new Picture(description, map.width(), map.height(), map.painter());
    }

    /** What a title must add if a chosen grid has several depths; otherwise empty. */
    static String depthNote(Site site, Predicate<Layer> chosen) {
        boolean isLayered = site.layers().stream()
                .filter(chosen)
                .anyMatch(layer -> layer.data() instanceof Surface surface
                        && !surface.slices().isEmpty());
        return isLayered ? " (the highest value at any depth)" : "";
    }

    private static Site showing(Site site, Predicate<Layer> chosen) {
        Predicate<Layer> drawn = chosen.or(layer -> layer.name().equals(Layers.BOUNDARY)
                || (layer.data() instanceof Backdrop && layer.style().visible()));
        List<String> compared = site.layer(Comparison.DIFFERENCE)
                .filter(drawn)
                .map(layer -> layer.origin().sources())
                .orElse(List.of());
        return site.withLayers(site.layers().stream()
                .filter(drawn.or(layer -> compared.contains(layer.name())))
                .map(layer -> drawn.test(layer) ? layer.shown() : layer.hidden())
                .toList());
    }
}
