package org.groundplan.site;

/**
 * How a layer is drawn.
 *
 * @param opacity from 0 to 1
 * @param colourBy the column whose numbers colour the points, or empty for the hue alone
 */
public record Style(boolean visible, double opacity, Hue hue, String colourBy) {
    /** Visible and opaque. */
    public static Style of(Hue hue) {
        return new Style(true, 1, hue, "");
    }

    public Style withVisible(boolean shown) {
        return new Style(shown, opacity, hue, colourBy);
    }

    public Style withOpacity(double newOpacity) {
        return new Style(visible, newOpacity, hue, colourBy);
    }

    public Style colouredBy(String column) {
        return new Style(visible, opacity, hue, column);
    }
}
