package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.groundplan.render.MapPainter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** A map with so much on it that it is drawn on another thread. */
class LargeMapWindowTest extends WindowTest {
    /** The mean brightness of a small square of the map, once the drawing has caught up. */
    private double brightnessAt(double x, double y) {
        awaitIdle();
        await("the drawing", () -> !map().isDrawing());
        return onUi(() -> {
            WritableImage frame = map().snapshot(null, null);
            double sum = 0;
            for (int i = 0; i < 100; i++) {
                Color dot = frame.getPixelReader()
                        .getColor(
                                (int) map().view().screenX(x) + i % 10,
                                (int) map().view().screenY(y) + i / 10);
                sum += dot.grayscale().getRed();
            }
            return sum / 100;
        });
    }

    @Test
    void theDrawingFollowsTheViewAndTheSite() {
        rectangle(1000, 1000);
        Random random = new Random(1);
        // Only the western half has anomalies.
        String[] rows = Stream.generate(() -> random.nextInt(500) + "." + random.nextInt(10) + ","
                        + random.nextInt(1000) + "." + random.nextInt(10))
                .limit(230_000)
                .toArray(String[]::new);
        step("import", "--coverage site --anomalies", file("many.csv", rows));
        step("layer", "anomalies --visible true");
        openSite();
        assertThat(new MapPainter(current()).isVerySlow()).isTrue();

        double bare = brightnessAt(750, 500);
        assertThat(Math.abs(brightnessAt(250, 500) - bare)).isGreaterThan(0.1);

        onUi(() -> {
            map().zoomTo(new Envelope(100, 200, 400, 500));
            map().redraw();
            layOut();
            // This comes while the first is still being drawn.
            map().zoomTo(new Envelope(700, 800, 450, 550));
            map().redraw();
            return null;
        });
        assertThat(brightnessAt(750, 500)).isEqualTo(bare);
    }
}
