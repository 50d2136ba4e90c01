package org.groundplan.site;

import java.util.List;

/**
 * Named data on a site.
 *
 * @param name stable, for analyses and scripts
 * @param title for a person, who may change it
 */
public record Layer(String name, String title, LayerData data, Style style, Origin origin) {
    /** A new layer that is visible and computed from no other. */
    public static Layer of(String name, String title, LayerData data, Hue hue) {
        return new Layer(name, title, data, Style.of(hue), Origin.pending(List.of()));
    }

    /** This layer, marked as computed from the named ones. It goes out of date when one of them changes. */
    public Layer from(List<String> sources) {
        return withOrigin(Origin.pending(sources));
    }

    public Layer hidden() {
        return withStyle(style.withVisible(false));
    }

    public Layer shown() {
        return withStyle(style.withVisible(true));
    }

    public Layer colouredBy(String column) {
        return withStyle(style.colouredBy(column));
    }

    public Layer withTitle(String newTitle) {
        return new Layer(name, newTitle, data, style, origin);
    }

    public Layer withStyle(Style newStyle) {
        return new Layer(name, title, data, newStyle, origin);
    }

    public Layer withOrigin(Origin newOrigin) {
        return new Layer(name, title, data, style, newOrigin);
    }
}
