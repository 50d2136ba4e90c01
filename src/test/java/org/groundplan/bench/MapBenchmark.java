package org.groundplan.bench;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.groundplan.core.Progress;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.ui.map.MapPane;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Jobs;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Frames of the real map with the large survey on it, drawn to pixels by JavaFX's software renderer. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {
            "-Xmx2g",
            "-XX:+UseParallelGC",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dprism.order=sw"
        })
public class MapBenchmark extends WarmBenchmark {
    /** Steps in from the whole site. */
    @Param({"0", "3", "8"})
    public int zoom;

    private MapCanvas map;
    private WritableImage frame;
    private int turn;

    @Setup
    public void open() throws IOException {
        Workspace workspace = Workspace.open(Catalog.standard(), LargeSurvey.mapped(1));
        workspace.run(Request.of("layer").with("layer", "anomalies").with("visible", "true"), Progress.NONE);
        Platform.startup(() -> {
            MapPane pane = new MapPane(new OpenSite(workspace, new Jobs("work"), new Messages()), new Settings());
            new Scene(pane, 1300, 900).snapshot(null);
            map = pane.canvas();
            map.zoom(zoom);
        });
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    /** One step of a pan or of a zoom, by turns. */
    @Benchmark
    public WritableImage panOrZoom() {
        return drawn(() -> {
            KeyCode key = List.of(KeyCode.LEFT, KeyCode.PLUS, KeyCode.RIGHT, KeyCode.MINUS)
                    .get(turn++ % 4);
            map.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
        });
    }

    /** All layers drawn anew, as they are once the view rests. Most of this time is spent off the window's thread. */
    @Benchmark
    public WritableImage redraw(WindowThread thread) {
        drawn(() -> map.redraw());
        long longest = 0;
        while (true) {
            long start = System.nanoTime();
            boolean busy = CompletableFuture.supplyAsync(this::laysOutAndStillDraws, Platform::runLater)
                    .join();
            longest = Math.max(longest, System.nanoTime() - start);
            if (!busy) {
                thread.longestStallInMilliseconds = Math.max(thread.longestStallInMilliseconds, longest / 1e6);
                return drawn(() -> {});
            }
            LockSupport.parkNanos(1_000_000);
        }
    }

    /** How long the window's thread was ever kept from answering while the drawing was worked out and handed to the canvas. Read it by iteration, since JMH's summary adds them up. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class WindowThread {
        public double longestStallInMilliseconds;

        @Setup(Level.Iteration)
        public void reset() {
            longestStallInMilliseconds = 0;
        }
    }

    /** A scene that is in no window gets no pulses to lay it out. */
    private boolean laysOutAndStillDraws() {
        map.getScene().getRoot().layout();
        return map.isDrawing();
    }

    private WritableImage drawn(Runnable change) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            change.run();
                            frame = map.getScene().snapshot(frame);
                            return frame;
                        },
                        Platform::runLater)
                .join();
    }
}
