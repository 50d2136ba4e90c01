package org.groundplan.render;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Writes the labels of a map, and leaves out any that would cover an earlier one. The badges of points, lines and areas differ in shape. */
final class Labels {
    /** A layer with more features in view is not labelled. */
    static final int MOST = 150;

    static final int WHITE = 0xFFFFFFFF;
    static final int BLACK = 0xFF1F2328;

    private static final double WIDEST_NAME = 170;

    private final Pen pen;
    private final List<Envelope> taken = new ArrayList<>();

    Labels(Pen pen) {
        this.pen = pen;
    }

    /** Whether so many labels stand that no more are worth trying. */
    boolean isFull() {
        return taken.size() >= 2 * MOST;
    }

    /** A point's badge: a white disc. It is always drawn, since it stands for the point itself. */
    void disc(String text, double x, double y, int colour) {
        double radius = text.length() > 2 ? 12 : 9;
        pen.dot(x, y, radius + 1.2, colour);
        pen.dot(x, y, radius, WHITE);
        pen.text(text, x, y, Lettering.of(BLACK).strong().centred());
    }

    /** A line's badge: a white tag with square corners. */
    void tag(String text, double x, double y, int colour) {
        Lettering style = Lettering.of(BLACK).centred();
        String shown = style.fit(text, WIDEST_NAME, pen);
        double width = Math.max(15, pen.textWidth(shown, style) + 6);
        if (claim(x, y, width + 6, 22)) {
            pen.rectangle(x - width / 2, y - 7.5, width, 15);
            pen.fill(WHITE);
            pen.stroke(colour, 1, false);
            pen.text(shown, x, y, style);
        }
    }

    /** An area's badge: a hexagon in its colour. */
    void plate(String text, double x, double y, int colour) {
        Lettering style = Lettering.of(isLight(colour) ? BLACK : WHITE).strong().centred();
        String shown = style.fit(text, WIDEST_NAME, pen);
        double half = Math.max(5, pen.textWidth(shown, style) / 2 + 1);
        if (claim(x, y, 2 * half + 10, 18)) {
            pen.begin();
            pen.moveTo(x - half - 5, y);
            pen.lineTo(x - half, y - 9);
            pen.lineTo(x + half, y - 9);
            pen.lineTo(x + half + 5, y);
            pen.lineTo(x + half, y + 9);
            pen.lineTo(x - half, y + 9);
            pen.closePath();
            pen.stroke(WHITE, 2, false);
            pen.fill(colour);
            pen.text(shown, x, y, style);
        }
    }

    /**
     * Plain words on a pale ground.
     *
     * @param anchor 0 to start at the place, and 0.5 to be centred on it
     */
    void words(String text, double x, double y, double anchor) {
        Lettering style = Lettering.of(BLACK);
        String shown = style.fit(text, WIDEST_NAME, pen);
        double width = pen.textWidth(shown, style) + 6;
        double left = x - anchor * width;
        if (!text.isEmpty() && claim(left + width / 2, y, width, 14)) {
            pen.rectangle(left, y - 7, width, 14);
            pen.fill(Palette.faded(WHITE, 0.85));
            pen.text(shown, left + 3, y, style);
        }
    }

    private boolean claim(double x, double y, double width, double height) {
        Envelope box = new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
        return taken.stream().noneMatch(box::intersects) && taken.add(box);
    }

    static boolean isLight(int colour) {
        return 0.3 * ((colour >> 16) & 0xFF) + 0.59 * ((colour >> 8) & 0xFF) + 0.11 * (colour & 0xFF) > 150;
    }
}
