package org.groundplan.render;

import org.groundplan.site.Hue;

/** The colours of maps and charts, as ARGB, on a light or a dark background. */
public enum Palette {
    LIGHT,
    DARK;

    /** A colour with its opacity set, from 0 to 1. */
    public static int faded(int colour, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (colour & 0xFFFFFF);
    }

    /** What lies around the site. */
    public int backdrop() {
        return pick(0xE9EDF1, 0x11161D);
    }

    /** The site's own ground, and the boxes on a map. */
    public int paper() {
        return pick(0xFFFFFF, 0x222933);
    }

    public int ink() {
        return pick(0x1F2328, 0xE6EDF3);
    }

    public int muted() {
        return pick(0x57606A, 0x9DA7B3);
    }

    /** Grid lines and borders. */
    public int faint() {
        return pick(0xD8DEE4, 0x363E49);
    }

    public int of(Hue hue) {
        return switch (hue) {
            case INK -> ink();
            case GREY -> pick(0x8C959F, 0x8B949E);
            case BLUE -> pick(0x0969DA, 0x58A6FF);
            case ORANGE -> pick(0xE36209, 0xFFA657);
            case RED -> pick(0xCF222E, 0xFF7B72);
            case GREEN -> pick(0x1A7F37, 0x56D364);
            case PINK -> pick(0xFF2D78, 0xFF4F93);
        };
    }

    private int pick(int light, int dark) {
        return 0xFF000000 | (this == LIGHT ? light : dark);
    }
}
