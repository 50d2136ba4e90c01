package org.groundplan.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.groundplan.support.Programs;
import org.groundplan.support.Reference;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/** Commands as the user runs them: the launcher, a new Java process, and the files. The warm-up run builds if need be. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 8)
@State(Scope.Benchmark)
public class WholeProcessBenchmark {
    /** This checkout's launcher, or that of another release to compare it with. */
    @Param("./groundplan")
    public String launcher;

    /** A new site for the large survey. */
    @State(Scope.Benchmark)
    public static class EmptySite {
        private Path survey;

        @Setup(Level.Iteration)
        public void make(WholeProcessBenchmark run) throws IOException {
            survey = LargeSurvey.files(1);
            Programs.run(
                    "",
                    run.launcher,
                    "new",
                    survey.resolve("site.gplan"),
                    "--force",
                    "--units",
                    "ft",
                    "--boundary",
                    survey.resolve("boundary.csv"));
        }
    }

    @Benchmark
    @Measurement(iterations = 4)
    public String importFiveMillionRows(EmptySite site) {
        return Programs.run(
                "",
                "env",
                "GROUNDPLAN_OPTS=-Xmx1g",
                launcher,
                "import",
                site.survey.resolve("site.gplan"),
                "--cog",
                site.survey.resolve("survey.cog"),
                "--width",
                6);
    }

    /** The large survey, or a tenth of it. */
    @State(Scope.Benchmark)
    public static class Size {
        @Param({"0.1", "1"})
        public double share;
    }

    @Benchmark
    @Measurement(iterations = 2)
    public String mapTheLargeSurvey(Size size) throws IOException {
        return LargeSurvey.map(launcher, size.share);
    }

    @Benchmark
    @Measurement(iterations = 2)
    public String mapAMillionAnomaliesUnderFullCoverage() throws IOException {
        return LargeSurvey.mapAsCovered(launcher);
    }

    @Benchmark
    public String runASimpleCommand() {
        return Programs.run("", launcher, "verify", "--population", 23_029, "--confidence", 0.99, "--clean", 0.99);
    }

    /** From the launcher's start until the window is on the screen. It takes Xvfb and xdotool. */
    @Benchmark
    public String openTheWindow(Display display) {
        return Programs.run(
                "",
                "env",
                "DISPLAY=" + display.name,
                "sh",
                "-c",
                launcher
                        + " & until xdotool search --onlyvisible --name '^Groundplan$'; do sleep 0.05; done; kill -9 $!");
    }

    /** An X server of its own. */
    @State(Scope.Benchmark)
    public static class Display {
        private Process server;
        private String name;

        @Setup
        public void start() throws IOException {
            server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1920x1080x24").start();
            name = ":" + server.inputReader(StandardCharsets.US_ASCII).readLine();
        }

        @TearDown
        public void stop() {
            server.destroy();
        }
    }

    /** A folder with no analyses yet. */
    @State(Scope.Benchmark)
    public static class EmptyFolder {
        private Path path;

        @Setup(Level.Iteration)
        public void make(WholeProcessBenchmark run) throws IOException {
            Programs.run("", run.launcher, "--version");
            path = Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmark")), "study");
        }
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @Timeout(time = 1, timeUnit = TimeUnit.HOURS)
    public List<String> bothOfFlaggsStudies(EmptyFolder folder) {
        return Stream.of("window-size", "prior-information")
                .map(name -> Programs.run(
                        "",
                        launcher,
                        "study",
                        "sample-sites/flagg/" + name + ".study",
                        "--out",
                        folder.path.resolve(name)))
                .toList();
    }

    @Benchmark
    public String mapTheReferenceSurvey() {
        Path survey = Reference.file("vsp-survey");
        return Programs.run(
                "",
                launcher,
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

    /** The demo's site, and a site with the points of {@link GstatBenchmark}. */
    @State(Scope.Benchmark)
    public static class SmallSites {
        private Path folder;

        @Setup
        public void make(WholeProcessBenchmark run) throws IOException {
            folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmark")), "sites");
            Path corners = Files.write(
                    folder.resolve("square.csv"), List.of("x,y", "0,0", "10000,0", "10000,10000", "0,10000"));
            Path site = folder.resolve("points.gplan");
            Programs.run("", run.launcher, "demo", "--no-window", "--out", folder);
            Programs.run("", run.launcher, "new", site, "--boundary", corners, "--units", "m");
            Programs.run(
                    "",
                    run.launcher,
                    "import",
                    site,
                    "--samples",
                    GstatBenchmark.written(GstatBenchmark.points()),
                    "--value",
                    "z");
        }
    }

    /** The warm-up run is the first use on the machine, which fills the cache of coordinate systems. */
    @Benchmark
    @Measurement(iterations = 4)
    public String exportToKml(SmallSites sites) {
        return Programs.run(
                "",
                launcher,
                "export",
                sites.folder.resolve("site.gplan"),
                "regions",
                sites.folder.resolve("regions.kml"));
    }

    /** It prints the seconds of the kriging alone, which are those to compare with gstat's. */
    @Benchmark
    @Measurement(iterations = 4)
    public void krigeInANewProcess(SmallSites sites) {
        Programs.run(
                        "",
                        launcher,
                        "krige",
                        sites.folder.resolve("points.gplan"),
                        "--variogram",
                        "exponential(nugget=0.2,sill=1,range=900)",
                        "--cell",
                        GstatBenchmark.CELL,
                        "--neighbours",
                        50,
                        "--json")
                .lines()
                .filter(line -> line.contains("\"seconds\""))
                .forEach(System.out::println);
    }
}
