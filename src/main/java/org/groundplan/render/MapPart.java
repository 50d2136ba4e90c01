package org.groundplan.render;

import org.groundplan.core.Internal;

/**
 * A strip of a map that one painter fills.
 *
 * @param left the pixel at which it starts
 * @param caption what it shows, if the map has another part; else empty
 */
@Internal
public record MapPart(MapPainter painter, Viewport view, double left, double right, String caption) {
    /** Does some drawing that shows only in this part. */
    public void draw(Pen pen, Runnable drawing) {
        if (caption.isEmpty()) {
            drawing.run();
        } else {
            pen.rectangle(left, 0, right - left, view.height());
            pen.clipped(drawing);
        }
    }
}
