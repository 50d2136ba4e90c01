package org.groundplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.samples.JuniperFlat;
import org.groundplan.site.LayerData;
import org.groundplan.site.Site;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Programs;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

class CliTest extends CommandTest {
    static Stream<String> commands() {
        return Stream.concat(
                Stream.of("demo", "map", "history"), CATALOG.all().stream().map(Analysis::id));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExample(String command) {
        Result help = run(command, "--help");
        assertThat(help.code()).isZero();
        assertThat(help.out()).contains("Example:", "groundplan " + command + " ", "--json");
        assertThat(run("--help").out()).contains(command);
    }

    @Test
    void theDemoWritesItsFilesWithoutADisplayAndFindsTheSimulatedTargets() {
        Result demo = run("demo", "--out", folder);
        assertThat(demo.code()).isZero();
        assertThat(demo.err()).contains("no display");
        assertThat(demo.out()).contains("Proposed and used: --window", "--threshold");
        assertThat(folder.resolve("density.tif")).isNotEmptyFile();
        List<Geometry> regions = Shapefile.read(folder.resolve("regions.shp")).shapes();
        assertThat(regions).hasSize(3);
        assertThat(JuniperFlat.targetCentres())
                .allMatch(centre -> regions.stream().anyMatch(region -> region.contains(centre)));
    }

    @Test
    void mapKeepsAnEarlierSiteAsABackup() {
        rectangle(10, 10);
        Site earlier = saved();
        JsonNode result = json(
                "map",
                "--boundary",
                JUNIPER.resolve("boundary.shp"),
                "--cog",
                JUNIPER.resolve("survey.cog"),
                "--anomalies",
                JUNIPER.resolve("survey.anomaly"),
                "--width",
                "6ft",
                "--threshold",
                "250/ha",
                "--out",
                folder);
        assertThat(result.get("threshold").asDouble()).isCloseTo(101.17, within(0.01));
        assertThat(result.get("regions").asInt()).isEqualTo(3);
        assertThat(new SiteFile(folder.resolve("site.gplan.bak")).read()).isEqualTo(earlier);
    }

    @Test
    void theHistoryRebuildsTheSiteThroughAShell() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "There is no POSIX shell");
        juniper();
        step(
                "draw",
                "--as no-go --shape",
                "POLYGON ((1414000 1264000, 1415000 1264000, 1415000 1265000, 1414000 1264000))",
                "--name=-it's $(touch pwned) `x`; \"pond\"");
        step("plan", "--spacing 100m --width 2m --bearing=-30");
        step("krige", "--cell 300");
        step("delineate", "");
        step("layer", "plan --visible false --move=-1");
        Path copy = folder.resolve("a copy.gplan");
        String script = run("history", site(), "--as", copy).out();

        String printed = Programs.run("groundplan() { printf '%s\\t' \"$@\"; echo; }\n" + script, "/bin/sh");
        printed.lines().forEach(line -> json((Object[]) line.split("\t")));

        assertThat(new SiteFile(copy).read().layers()).isEqualTo(saved().layers());
    }

    @Test
    void theResultIsTheSameOnOneThreadAndOnThree() {
        juniper();
        step("krige", "--cell 250 --threads 1");
        LayerData one = saved().require("estimate").data();
        step("krige", "--cell 250 --threads 3");
        assertThat(saved().require("estimate").data()).isEqualTo(one);
    }

    @Test
    void badUsageExitsWithTwoAndNamesTheCause() {
        rectangle(1000, 1000);
        assertThat(refusal("plan", "--spacing 100 --width -6")).contains("--width", "above 0");
        assertThat(refusal("plan", "--spacing 100 --wdith 6")).contains("--wdith");
        assertThat(refusal("plan", "--spacing 100")).contains("--width", "needed");
        assertThat(refusal("plan", "--spacing 100 --width 6 --threads 0")).contains("--threads");
        assertThat(refusal("krige", "")).contains("needs a survey", "import");
        assertThat(refusal("delineate", "--threshold 1")).contains("krige");
        assertThat(refusal("export", "nothing", folder.resolve("a.csv"))).contains("no layer", "boundary");
        assertThat(refusal("export", "boundary", folder.resolve("a.tif"))).contains(".shp");
        assertThat(refusal("export", "boundary", folder.resolve("absent/a.csv")))
                .contains("no folder");
        assertThat(refusal("new", "")).contains("exists", "--force");
        assertThat(refusal("plam", "")).contains("no command");
    }

    @Test
    void aMissingEmptyOrWrongFileChangesNothing() {
        juniper();
        Path cog = JUNIPER.resolve("survey.cog");
        assertThat(refusal("import", "--width 6 --cog", folder.resolve("absent.cog")))
                .contains("no file", "absent.cog");
        assertThat(refusal("import", "--width 6 --cog", file("empty.cog", new byte[0])))
                .contains("empty.cog is empty");
        assertThat(refusal("import", "--width 6 --cog", JUNIPER.resolve("boundary.shx")))
                .contains("boundary.shx", "not a text table");
        assertThat(refusal(
                        "import",
                        "--width 6 --cog",
                        cog,
                        "--anomalies",
                        file("notes.txt", "Dear all,", "no data today.")))
                .contains("notes.txt");
        assertThat(refusal("import", "--cog", cog)).contains("--width");
        assertThat(refusal("boundary", "", file("fake.shp", "not a shapefile")))
                .contains("fake.shp is not a shapefile");
        assertThat(run("windows", cog).err()).contains("survey.cog", "not a Groundplan site");
    }

    @Test
    void anAnomalyFileGivenAsTracksIsRefused() {
        step("new", "--boundary", JUNIPER.resolve("boundary.shp"));
        List<String> scattered = Arrays.stream(
                        Scatter.points(new Random(1), 300, 4000).coordinates())
                .map(at -> (1_413_000 + at.x) + "," + (1_263_000 + at.y))
                .toList();
        assertThat(refusal("import", "--width 6 --cog", file("picks.csv", scattered.toArray(String[]::new))))
                .contains("picks.csv", "anomalies");
    }

    @Test
    void aSurveyOffTheSiteIsRefusedWithItsLikelyCause() {
        step("new", "--boundary", JUNIPER.resolve("boundary.shp"));
        assertThat(refusal("import", "--width 6 --cog", file("swapped.cog", "1263000,1415000", "1266000,1415000")))
                .contains("off the site", "swapped");
        assertThat(refusal("import", "--width 6 --cog", file("metres.cog", "431293,385000", "431293,386000")))
                .contains("metres");
        assertThat(refusal("import", "--anomalies", file("far.csv", "x,y", "9000000,5000000")))
                .contains("far.csv lies off the site", "miles");
    }

    @Test
    void tooFewWindowsAreRefused() {
        rectangle(1000, 1000);
        step(
                "import",
                "--width 6 --cog",
                file("a.cog", "500,0", "500,1000"),
                "--anomalies",
                file("a.csv", "500,10", "501,700"));
        assertThat(refusal("krige", "--window 900")).contains("too few windows", "--window");
    }

    @Test
    void aFailureWithJsonPrintsOneObject() {
        assertThat(parse(run("windows", site(), "--json").out()).get("error").asText())
                .contains("no file");
    }
}
