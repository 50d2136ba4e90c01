package org.groundplan.render;

/** A surface to draw on. Positions are in pixels from its top left; colours are ARGB. */
public interface Pen {
    /** Starts a new path. */
    void begin();

    void moveTo(double x, double y);

    void lineTo(double x, double y);

    /** Joins the path back to where it last moved. */
    void closePath();

    void stroke(int colour, double width, boolean dashed);

    /** Fills the path by the even-odd rule, so that inner rings are holes. */
    void fill(int colour);

    /** Does some drawing that shows only inside the present path. */
    void clipped(Runnable drawing);

    /** Does some drawing with its opacity multiplied. */
    void faded(double opacity, Runnable drawing);

    void dot(double x, double y, double radius, int colour);

    /** Writes one line of text, centred vertically on the position. */
    void text(String text, double x, double y, Lettering style);

    double textWidth(String text, Lettering style);

    /** How many of the dots that {@link #pixels} takes lie along one pixel. It is above 1 for print. */
    default int fineness() {
        return 1;
    }

    /** Draws ARGB dots, row by row from the top left. */
    void pixels(int[] argb, int width, int height);

    /** Starts a new path that is a rectangle. */
    default void rectangle(double x, double y, double width, double height) {
        begin();
        moveTo(x, y);
        lineTo(x + width, y);
        lineTo(x + width, y + height);
        lineTo(x, y + height);
        closePath();
    }

    /** Draws a straight, solid line. */
    default void line(double fromX, double fromY, double toX, double toY, int colour, double width) {
        begin();
        moveTo(fromX, fromY);
        lineTo(toX, toY);
        stroke(colour, width, false);
    }
}
