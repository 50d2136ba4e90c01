package org.groundplan.ui.map;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.transform.Affine;
import javafx.util.Duration;
import org.groundplan.render.MapPainter;
import org.groundplan.render.Palette;
import org.groundplan.render.Pen;
import org.groundplan.render.Recording;
import org.groundplan.render.Viewport;
import org.groundplan.ui.common.FxPen;

/**
 * The canvas of a map's layers. A large site takes too long to draw for every frame of a pan or a zoom, so its last drawing is moved
 * and magnified instead, and drawn anew once the view rests. For a very large one that is done on another thread, one drawing at a time.
 */
final class LayerCanvas {
    private static final Duration REST = Duration.millis(150);

    private static final Executor THREAD = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "groundplan-map");
        thread.setDaemon(true);
        return thread;
    });

    private final Canvas canvas = new Canvas();
    private final FxPen pen = new FxPen(canvas);
    private final Affine shift = new Affine();
    private final PauseTransition rest = new PauseTransition(REST);
    private final Runnable repaint;

    /** The view of what is on the canvas. */
    private Optional<Viewport> drawn = Optional.empty();

    private boolean outdated = true;

    /** The drawing that the other thread is working out. */
    private Optional<Recording> awaited = Optional.empty();

    /** Takes what makes the map call {@link #show} again. */
    LayerCanvas(Runnable repaint) {
        this.repaint = repaint;
        canvas.getTransforms().add(shift);
        rest.setOnFinished(event -> {
            invalidate();
            repaint.run();
        });
    }

    Node node() {
        return canvas;
    }

    /** Marks the drawing as out of date, so that it is drawn anew whatever the view. */
    void invalidate() {
        outdated = true;
    }

    /** Whether a new drawing is being worked out, or waits for its turn. */
    boolean isBusy() {
        return outdated || awaited.isPresent();
    }

    void show(MapPainter painter, Viewport view, Palette palette, double swipe) {
        boolean moved = !drawn.equals(Optional.of(view));
        Consumer<Pen> drawing = target -> painter.paint(target, view, palette, swipe);
        if (!outdated && (!moved || (painter.isSlow() && painter.splitView().isEmpty()))) {
            if (moved) {
                rest.playFromStart();
            }
        } else if (!painter.isVerySlow()) {
            awaited = Optional.empty();
            startAnew();
            draw(view, drawing);
        } else if (awaited.isEmpty()) {
            startAnew();
            workOut(view, drawing);
        }
        drawn.ifPresent(old -> moveFrom(old, view));
    }

    private void startAnew() {
        rest.stop();
        outdated = false;
    }

    private void workOut(Viewport view, Consumer<Pen> drawing) {
        Recording recording = new Recording(FxPen.newRuler());
        awaited = Optional.of(recording);
        THREAD.execute(() -> {
            try {
                drawing.accept(recording);
            } finally {
                Platform.runLater(() -> arrive(view, recording));
            }
        });
    }

    private void arrive(Viewport view, Recording recording) {
        if (awaited.equals(Optional.of(recording))) {
            awaited = Optional.empty();
            draw(view, recording::playOn);
            repaint.run();
        }
    }

    private void draw(Viewport view, Consumer<Pen> drawing) {
        canvas.setWidth(view.width());
        canvas.setHeight(view.height());
        pen.clear();
        drawing.accept(pen);
        drawn = Optional.of(view);
    }

    private void moveFrom(Viewport old, Viewport view) {
        if (old.equals(view)) {
            shift.setToIdentity();
        } else {
            double factor = view.scale() / old.scale();
            shift.setToTransform(
                    factor, 0, Math.rint(view.screenX(old.siteX(0))), 0, factor, Math.rint(view.screenY(old.siteY(0))));
        }
    }
}
