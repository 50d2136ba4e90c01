package org.groundplan.ui.map;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.transform.Affine;
import javafx.util.Duration;
import org.groundplan.render.MapPainter;
import org.groundplan.render.Palette;
import org.groundplan.render.Viewport;
import org.groundplan.ui.common.FxPen;

/**
 * The canvas of a map's layers. A large site takes too long to draw for every frame of a pan or a zoom, so its last drawing is moved
 * and magnified instead, and drawn anew once the view rests.
 */
final class LayerCanvas {
    private static final Duration REST = Duration.millis(150);

    private final Canvas canvas = new Canvas();
    private final FxPen pen = new FxPen(canvas);
    private final Affine shift = new Affine();
    private final PauseTransition rest = new PauseTransition(REST);
    private Optional<Viewport> drawn = Optional.empty();

    /** Makes a canvas that calls {@code redraw} once the view has come to rest. */
    LayerCanvas(Runnable redraw) {
        canvas.getTransforms().add(shift);
        rest.setOnFinished(event -> redraw.run());
    }

    Node node() {
        return canvas;
    }

    /** Marks the drawing as out of date, so that it is drawn anew whatever the view. */
    void invalidate() {
        drawn = Optional.empty();
    }

    void show(MapPainter painter, Viewport view, Palette palette, double swipe) {
        if (drawn.equals(Optional.of(view))) {
            shift.setToIdentity();
        } else if (drawn.isPresent() && painter.isSlow() && painter.splitView().isEmpty()) {
            Viewport old = drawn.get();
            double factor = view.scale() / old.scale();
            shift.setToTransform(
                    factor, 0, Math.rint(view.screenX(old.siteX(0))), 0, factor, Math.rint(view.screenY(old.siteY(0))));
            rest.playFromStart();
        } else {
            rest.stop();
            shift.setToIdentity();
            canvas.setWidth(view.width());
            canvas.setHeight(view.height());
            pen.clear();
            painter.paint(pen, view, palette, swipe);
            drawn = Optional.of(view);
        }
    }
}
