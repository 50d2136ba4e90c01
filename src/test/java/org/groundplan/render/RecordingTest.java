package org.groundplan.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordingTest {
    /** A pen that lists its calls, and where each nested drawing ends. */
    private static Pen listing(List<String> calls) {
        return (Pen) Proxy.newProxyInstance(
                Pen.class.getClassLoader(), new Class<?>[] {Pen.class}, (pen, method, values) -> {
                    Object[] given = values == null ? new Object[0] : values;
                    calls.add(method.getName()
                            + Arrays.deepToString(Arrays.stream(given)
                                    .filter(value -> !(value instanceof Runnable))
                                    .toArray()));
                    if (given.length > 0 && given[given.length - 1] instanceof Runnable drawing) {
                        drawing.run();
                        calls.add("end");
                    }
                    return null;
                });
    }

    private static void draw(Pen pen) {
        pen.begin();
        pen.moveTo(1, 2);
        pen.lineTo(3, 4);
        pen.closePath();
        pen.clipped(() -> {
            pen.pixels(new int[] {7, 8}, 2, 1);
            pen.faded(0.5, () -> pen.dot(5, 6, 2, 9));
            pen.fill(3);
        });
        pen.stroke(1, 2, true);
    }

    @Test
    void playingGivesTheCallsOfDrawingDirectly() {
        List<String> direct = new ArrayList<>();
        List<String> played = new ArrayList<>();
        Recording recording = new Recording((text, style) -> 0);

        draw(listing(direct));
        draw(recording);
        recording.playOn(listing(played));

        assertThat(played).isEqualTo(direct).hasSize(12);
    }
}
