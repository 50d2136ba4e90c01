package org.groundplan.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.groundplan.support.Programs;
import org.groundplan.support.Reference;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Commands as the user runs them: the launcher, a new Java process, and the files. The warm-up run builds if need be. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 8)
public class WholeProcessBenchmark {
    @Benchmark
    public String mapTheReferenceSurvey() {
        Path survey = Reference.file("vsp-survey");
        return Programs.run(
                "",
                "./groundplan",
                "map",
                "--boundary",
                survey.resolve("boundary.shp"),
                "--cog",
                survey.resolve("survey.cog"),
                "--anomalies",
                survey.resolve("survey.anomaly"),
                "--width",
                6,
                "--out",
                "target/benchmark/map");
    }
}
