package org.groundplan.bench;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.VBox;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.ui.common.Messages;
import org.groundplan.ui.common.Navigator;
import org.groundplan.ui.common.OpenSite;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.common.Settings;
import org.groundplan.ui.common.Widgets;
import org.groundplan.ui.layers.AttributeTable;
import org.groundplan.ui.map.MapPane;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Jobs;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Selecting among the million anomalies of the large survey, from the shape to the frame that shows it on the map and in the table. */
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
public class SelectionBenchmark extends WarmBenchmark {
    private OpenSite open;
    private Layer anomalies;
    private Scene scene;
    private WritableImage frame;
    private int turn;

    @Setup
    public void open() throws IOException {
        Workspace workspace = Workspace.open(Catalog.standard(), LargeSurvey.mapped(1));
        workspace.run(Request.of("layer").with("layer", "anomalies").with("visible", "true"), Progress.NONE);
        anomalies = workspace.site().require("anomalies");
        Platform.startup(() -> {
            open = new OpenSite(workspace, new Jobs("work"), new Messages());
            scene = new Scene(
                    new VBox(
                            Widgets.growing(new MapPane(open, new Settings())),
                            new AttributeTable(anomalies, open, Navigator.NONE).node()),
                    1130,
                    900);
            scene.snapshot(null);
        });
    }

    @TearDown
    public void close() {
        Platform.exit();
    }

    @Benchmark
    public WritableImage click() {
        return shown(() -> Selection.of(
                anomalies,
                FeatureSearch.at(anomalies.data(), new Coordinate(20_000 + 1000 * (turn++ % 20), 30_000), 900)));
    }

    /** A box round all of them. */
    @Benchmark
    public WritableImage box() {
        return shown(() -> Selection.within(
                anomalies, Shapes.FACTORY.toGeometry(new Envelope(turn++ % 2 * 300, 66_000, 0, 66_000))));
    }

    /** A lasso of 400 corners round two thirds of them. */
    @Benchmark
    public WritableImage lasso() {
        return shown(() -> Selection.within(
                anomalies,
                Shapes.FACTORY
                        .createPoint(new Coordinate(33_000 + turn++ % 2 * 300, 33_000))
                        .buffer(30_000, 100)));
    }

    private WritableImage shown(Supplier<Selection> selection) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            open.select(Optional.of(selection.get()));
                            frame = scene.snapshot(frame);
                            return frame;
                        },
                        Platform::runLater)
                .join();
    }
}
