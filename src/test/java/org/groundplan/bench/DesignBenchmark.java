package org.groundplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.SampleSite;
import org.groundplan.workspace.Workspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Optimal transects, warm, through the same analyses as the window and the commands use. */
public class DesignBenchmark extends WarmBenchmark {
    private static final Catalog CATALOG = Catalog.withPlugins(List.of());

    @Param({"a", "d"})
    public String criterion;

    private Site square;
    private Site afterFirst;
    private Site surveyed;

    @Setup
    public void prepare() throws IOException {
        square = SampleSite.SQUARE
                .open(CATALOG, Files.createTempDirectory("square"), Progress.NONE)
                .site();
        afterFirst = optimised(square, "3500", "50").site();

        // Seventeen lines of 3 km and one of 2 km cover the west of a site of 5 by 3 km.
        List<Swath> tracks = IntStream.range(0, 18)
                .mapToObj(
                        i -> new Swath(Polyline.through(100 + 230.0 * i, 0, 130 + 230.0 * i, i == 9 ? 2000 : 3000), 2))
                .toList();
        Site site = Workspace.replay(
                        CATALOG,
                        List.of(
                                Request.of("new"),
                                Request.of("draw")
                                        .with(
                                                "shape",
                                                Shapes.polygon(0, 0, 5000, 0, 5000, 3000, 0, 3000)
                                                        .toText())),
                        Progress.NONE)
                .site();
        surveyed = Layers.withTracks(site, tracks);
    }

    @Benchmark
    public Outcome firstMeander() {
        return optimised(square, "3500", "50");
    }

    @Benchmark
    public Outcome secondMeander() {
        return optimised(afterFirst, "2000", "50");
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 2, time = 1)
    public Outcome meanderAfterFiftyKilometres() {
        return optimised(surveyed, "3500", "10");
    }

    private Outcome optimised(Site site, String length, String step) {
        Request request = Request.of("optimize-transect")
                .with("criterion", criterion)
                .with("length", length)
                .with("step", step)
                .with("start", "south")
                .with("variogram", "spherical(sill=1,range=300)");
        return new Workspace(CATALOG, site).run(request, Progress.NONE);
    }
}
