package org.groundplan.site;

/** The colours that a layer can ask for. Each front end picks the shade that suits its background. */
public enum Hue {
    /** The colour of text. */
    INK,
    GREY,
    BLUE,
    ORANGE,
    RED,
    GREEN,
    PINK
}
