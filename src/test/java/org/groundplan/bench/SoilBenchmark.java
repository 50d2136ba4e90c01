package org.groundplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Progress;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The command {@code remediate} on 250,000 blocks, with 200 realizations from 470 samples. */
@Warmup(iterations = 0)
@Measurement(iterations = 2, time = 1)
public class SoilBenchmark extends WarmBenchmark {
    private Site site;
    private int seed;

    @Setup
    public void load() throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>(List.of("x,y,lead"));
        for (int sample = 0; sample < 470; sample++) {
            double x = 500 * random.nextDouble();
            double y = 500 * random.nextDouble();
            rows.add(x + "," + y + ","
                    + 100 * Math.exp(Math.sin(x / 40) + Math.cos(y / 55) + 0.4 * random.nextGaussian()));
        }
        Path folder = Files.createTempDirectory("soil");
        Workspace workspace = new Workspace(Catalog.standard(), Site.blank(LengthUnit.METRE));
        Path boundary = Files.write(folder.resolve("boundary.csv"), List.of("x,y", "0,0", "500,0", "500,500", "0,500"));
        workspace.run(Request.of("new").with("units", "m").with("boundary", boundary.toString()), Progress.NONE);
        workspace.run(
                Request.of("import")
                        .with(
                                "samples",
                                Files.write(folder.resolve("samples.csv"), rows).toString()),
                Progress.NONE);
        site = workspace.site();
    }

    /** Each call has a new seed, since the last simulation is kept. */
    @Benchmark
    public Outcome remediate() {
        Request request = Request.of("remediate")
                .with("threshold", "300")
                .with("depth", "1")
                .with("cell", "1")
                .with("seed", Integer.toString(++seed));
        return new Workspace(Catalog.standard(), site).run(request, Progress.NONE);
    }
}
