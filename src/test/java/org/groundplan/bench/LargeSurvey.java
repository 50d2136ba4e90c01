package org.groundplan.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.groundplan.support.Programs;

/** Writes a simulated survey of a square of 100,000 acres: 5 million COG points and 1 million anomalies, or a share of that. */
final class LargeSurvey {
    private static final double SIDE = 66_000;
    private static final double PITCH = 264;
    private static final double STEP = 3.3;

    private LargeSurvey() {}

    /** The folder with boundary.csv, survey.cog and survey.anomaly, in feet. They are written once, and kept. */
    static Path files(double share) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark", "survey-" + share));
        if (Files.exists(folder.resolve("boundary.csv"))) {
            return folder;
        }
        double side = SIDE * Math.sqrt(share);
        Random random = new Random(1);
        try (Writer cog = Files.newBufferedWriter(folder.resolve("survey.cog"));
                Writer anomalies = Files.newBufferedWriter(folder.resolve("survey.anomaly"))) {
            long count = 0;
            for (double x = PITCH / 2; x < side; x += PITCH) {
                for (double y = -STEP; y < side + STEP; y += STEP) {
                    double east = x + 10 * Math.sin(y / 200 + x) + 0.05 * random.nextGaussian();
                    cog.write(pair(east, y) + "," + count++ + "\n");
                    boolean target = Math.hypot(x % 8000 - 4000, y % 8000 - 4000) < 900;
                    if (random.nextDouble() < (target ? 0.6 : 0.183)) {
                        anomalies.write(pair(east + random.nextDouble(-3, 3), y) + "\n");
                    }
                }
                cog.write("\n");
            }
        }
        Files.write(
                folder.resolve("boundary.csv"),
                List.of("x,y", pair(0, 0), pair(side, 0), pair(side, side), pair(0, side)));
        return folder;
    }

    /** Runs the whole job on it through the launcher, in a 2 GB heap, and returns what that prints. */
    static String map(String launcher, double share) throws IOException {
        Path folder = files(share);
        Files.deleteIfExists(folder.resolve("out").resolve("site.gplan"));
        return Programs.run(
                "",
                "env",
                "GROUNDPLAN_OPTS=-Xmx2g",
                launcher,
                "map",
                "--units",
                "ft",
                "--width",
                6,
                "--boundary",
                folder.resolve("boundary.csv"),
                "--cog",
                folder.resolve("survey.cog"),
                "--anomalies",
                folder.resolve("survey.anomaly"),
                "--out",
                folder.resolve("out"));
    }

    /** Maps its anomalies with no tracks, as if all of the site had been surveyed in full, in a 2 GB heap. */
    static String mapAsCovered(String launcher) throws IOException {
        Path folder = files(1);
        return Programs.run(
                "",
                "env",
                "GROUNDPLAN_OPTS=-Xmx2g",
                launcher,
                "map",
                "--units",
                "ft",
                "--coverage",
                "site",
                "--boundary",
                folder.resolve("boundary.csv"),
                "--anomalies",
                folder.resolve("survey.anomaly"),
                "--out",
                folder.resolve("covered"));
    }

    /** The site file of that job. */
    static Path mapped(double share) throws IOException {
        Path site = files(share).resolve("out").resolve("site.gplan");
        if (!Files.exists(site)) {
            map("./groundplan", share);
        }
        return site;
    }

    private static String pair(double x, double y) {
        return Math.round((1_500_000 + x) * 100) / 100.0 + "," + Math.round((500_000 + y) * 100) / 100.0;
    }
}
