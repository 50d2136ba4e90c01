package org.groundplan.bench;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.EmpiricalVariogram;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Model;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.Predictions;
import org.groundplan.geostat.Variogram;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.site.Column;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.support.Programs;
import org.groundplan.support.Scatter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Kriging and the variogram of 19,000 points. Where R has gstat, its times on the same data are printed beside them. */
public class GstatBenchmark extends WarmBenchmark {
    static final int CELL = 19;
    private static final int CELLS_A_SIDE = 526;
    private static final double SIDE = 10_000;
    private static final double LAG = 310;
    private static final int LAGS = 15;
    private static final String GSTAT = """
            suppressMessages(library(gstat))
            data <- read.csv("target/benchmark/points.csv"); cells <- expand.grid(x = (1:526 - 0.5) * 19, y = (1:526 - 0.5) * 19)
            best <- function(work) min(replicate(2, system.time(work())[["elapsed"]]))
            krigeFromTheNearestFifty <- function() krige(z ~ 1, ~x + y, data, cells, vgm(1, "Exp", 300, 0.2), nmax = 50, debug.level = 0)
            empiricalVariogram <- function() variogram(z ~ 1, ~x + y, data, boundaries = (0:15 + 0.5) * 310)
            cat("gstat:", best(%s), "s\\n")
            """;

    private Observations data;
    private Locations cells;

    static Observations points() {
        Random random = new Random(1);
        return Observations.of(
                Scatter.points(random, 19_000, SIDE), random.doubles(19_000).toArray());
    }

    static Path written(Observations data) {
        Path file = Path.of("target", "benchmark", "points.csv");
        OutputFiles.makeFolder(file.getParent());
        CsvOutput.write(
                new Points(data.locations(), Table.of(Column.ofNumbers("z", "z", Quantity.PLAIN, data.values())))
                        .withCoordinates(),
                file);
        return file;
    }

    @Setup
    public void make(BenchmarkParams running) {
        data = points();
        Grid grid = new Grid(0, 0, CELL, CELLS_A_SIDE, CELLS_A_SIDE);
        cells = grid.centres(IntStream.range(0, grid.size()).toArray());
        written(data);
        try {
            System.out.println(
                    Programs.run(GSTAT.formatted(running.getBenchmark().replaceAll(".*\\.", "")), "Rscript", "-"));
        } catch (IllegalStateException | AssertionError absent) {
            System.out.println("R with gstat is not installed, so there is no peer to compare with.");
        }
    }

    @Benchmark
    public Predictions krigeFromTheNearestFifty() {
        return Kriging.ordinary(Variogram.of(Model.EXPONENTIAL, 0.2, 1, 900), Neighbourhood.nearest(50))
                .predict(data, cells, Progress.NONE);
    }

    @Benchmark
    public EmpiricalVariogram empiricalVariogram() {
        return EmpiricalVariogram.of(data, LAG, LAGS, Progress.NONE);
    }
}
