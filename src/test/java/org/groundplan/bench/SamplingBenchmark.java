package org.groundplan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Progress;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.copula.CopulaFit;
import org.groundplan.geostat.copula.CopulaModel;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.samples.PairedSurvey;
import org.groundplan.site.Column;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Secondary sampling at the size of Marchant and others (2013), warm, through the same analyses as the commands use. */
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 3, time = 2)
public class SamplingBenchmark extends WarmBenchmark {
    private static final Catalog CATALOG = Catalog.withPlugins(List.of());

    private Observations samples;
    private Site site;

    /** The settings of the picks. */
    @State(Scope.Benchmark)
    public static class Picks {
        @Param({"variance-rank", "uncertainty-rank"})
        public String strategy;

        @Param({"50", "all"})
        public String neighbours;
    }

    @Setup
    public void prepare() throws IOException {
        samples = PairedSurvey.draw(PairedSurvey.TRUTH, 1);
        Path file = Files.createTempFile("samples", ".csv");
        CsvOutput.write(
                new Points(
                                samples.locations(),
                                Table.of(Column.ofNumbers("lead", "lead", Quantity.PLAIN, samples.values())))
                        .withCoordinates(),
                file);
        site = Workspace.replay(
                        CATALOG,
                        List.of(
                                Request.of("new"),
                                Request.of("draw").with("shape", PairedSurvey.BOUNDARY.toText()),
                                Request.of("import").with("samples", file.toString()),
                                Request.of("copula-fit").with("marginal", "box-cox")),
                        Progress.NONE)
                .site();
        Files.delete(file);
    }

    @Benchmark
    public List<CopulaModel> allFourFits() {
        return CopulaFit.ranked(samples, Progress.NONE);
    }

    @Benchmark
    public Outcome thirtySamplesForPoints() {
        return run(byLoss());
    }

    @Benchmark
    public Outcome thirtySamplesForBlocks() {
        return run(byLoss().with("blocks", "true"));
    }

    /** Cells of 7.7 m make 40,222. */
    @Warmup(iterations = 4, time = 3)
    @Measurement(iterations = 5, time = 2)
    @Benchmark
    public Outcome fiftyPicks(Picks picks) {
        return run(Request.of("next-samples")
                .with("strategy", picks.strategy)
                .with("neighbours", picks.neighbours)
                .with("count", "50")
                .with("cell", "7.7")
                .with("threshold", "300")
                .with("log", "true"));
    }

    private static Request byLoss() {
        return Request.of("next-samples")
                .with("strategy", "expected-loss")
                .with("count", "30")
                .with("cell", "50")
                .with("threshold", "300");
    }

    private Outcome run(Request request) {
        return new Workspace(CATALOG, site).run(request, Progress.NONE);
    }
}
