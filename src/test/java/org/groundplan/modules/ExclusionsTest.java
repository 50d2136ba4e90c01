package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.site.Exclusion;
import org.groundplan.site.LabResult;
import org.groundplan.site.LabResults;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.TrackLogs;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.groundplan.survey.quality.TrackLog;
import org.junit.jupiter.api.Test;

/** Data that are left out, filtered and put back. */
class ExclusionsTest extends CommandTest {
    private static final String MIDDLE = "POLYGON ((150 200, 250 200, 250 400, 150 400, 150 200))";

    /** Three timed lines of 1,000 ft, at x = 100, 200 and 300. Each has an anomaly every 50 ft, whose response is its y / 10. */
    private void survey() {
        rectangle(400, 1000);
        step(
                "import",
                "--width 6 --cog",
                track("first.csv", 100, 200, 300),
                "--anomalies",
                anomalies("anomalies.csv", 0, 100, 200, 300));
    }

    private Path track(String name, int... eastings) {
        Stream<String> rows = Arrays.stream(eastings)
                .boxed()
                .flatMap(x -> IntStream.rangeClosed(-1, 101)
                        .mapToObj(step ->
                                x + "," + (10 * step + 0.01 * eastings.length) + ",L" + x + "," + (10 * x + 2 * step)));
        return file(name, Stream.concat(Stream.of("x,y,line,time"), rows).toArray(String[]::new));
    }

    private Path anomalies(String name, int shift, int... eastings) {
        Stream<String> rows = Arrays.stream(eastings)
                .boxed()
                .flatMap(x -> IntStream.range(0, 20)
                        .map(i -> 25 + shift + 50 * i)
                        .mapToObj(y -> (x + 1) + "," + y + "," + y / 10.0));
        return file(name, Stream.concat(Stream.of("x,y,response"), rows).toArray(String[]::new));
    }

    private List<LayerData> data() {
        return saved().layers().stream()
                .sorted(Comparator.comparing(Layer::name))
                .map(Layer::data)
                .toList();
    }

    private int count(String layer) {
        return Layers.points(saved(), layer).size();
    }

    @Test
    void aStretchTakesItsAnomaliesAlongAndComesBackExactly() {
        survey();
        step("windows", "--window 200");
        List<LayerData> before = data();
        JsonNode out = step("leave-out", "transects --within", MIDDLE, "--reason", "=Loose cable <b>");
        assertThat(out.get("length").asDouble()).isCloseTo(2800, within(1e-6));
        assertThat(out.get("anomalies").asInt()).isEqualTo(56);
        assertThat(csv("excluded-anomalies").column("y")).containsExactly(225, 275, 325, 375);
        assertThat(saved().isOutOfDate(saved().require("windows"))).isTrue();
        assertThat(TrackLogs.of(saved())).hasSize(4).allMatch(TrackLog::isInformative);
        assertThat(refusal("remove", "excluded-tracks --group")).contains("Put data back");
        step("report", "", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Data left out", "200 ft of track and 4 anomalies", "=Loose cable &lt;b&gt;", "201.0, 275.0");

        step("put-back", "1");
        assertThat(data()).isEqualTo(before);
    }

    @Test
    void whatIsLeftOutGivesTheResultsOfASurveyThatNeverHadIt() {
        survey();
        step("leave-out", "transects --reason Noise --where", "line = 2");
        step("leave-out", "anomalies --reason Repeat --rows 1,3-4");
        step("windows", "--window 200");
        PlainCsv windows = csv("windows");
        Path tracks = export("recorded-tracks", "rest.cog");
        Path anomalies = export("anomalies", "rest.csv");
        assertThat(PlainCsv.read(anomalies).size()).isEqualTo(37);
        step("import", "--replace --width 6 --cog", tracks, "--anomalies", anomalies);
        assertThat(Exclusion.of(saved())).isEmpty();
        step("windows", "--window 200");
        assertThat(csv("windows")).isEqualTo(windows);
    }

    @Test
    void loadingAgainBringsNothingBackButWalkingAgainCounts() {
        survey();
        step("leave-out", "transects --reason Noise --within", MIDDLE);
        JsonNode again = step(
                "import",
                "--width 6 --cog",
                folder.resolve("first.csv"),
                "--anomalies",
                folder.resolve("anomalies.csv"));
        assertThat(warnings(again)).contains("Still left out: 200 ft of track and 4 anomalies");
        assertThat(again.get("length").asDouble()).isCloseTo(2800, within(1e-6));
        assertThat(again.get("anomalies").asInt()).isEqualTo(56);

        JsonNode walked = step(
                "import",
                "--width 6 --cog",
                file("again.csv", "x,y", "200,200", "200,300", "200,400"),
                "--anomalies",
                file("new.csv", "x,y", "199,230"));
        assertThat(walked.get("length").asDouble()).isCloseTo(3000, within(1e-6));
        assertThat(walked.get("anomalies").asInt()).isEqualTo(57);
        step("draw", "--replace 1 --shape", "POLYGON ((0 0, 400 0, 400 900, 0 900, 0 0))");
        assertThat(step("put-back", "all").get("length").asDouble()).isCloseTo(2900, within(1e-6));
    }

    @Test
    void cutsOfOneTrackComeBackInAnyOrder() {
        survey();
        List<LayerData> before = data();
        step("leave-out", "transects --reason A --within", MIDDLE);
        step("leave-out", "transects --reason B --within", "POLYGON ((0 300, 400 300, 400 500, 0 500, 0 300))");
        assertThat(step("leave-out", "transects --reason C --rows 1")
                        .get("length")
                        .asDouble())
                .isCloseTo(2000, within(1e-6));
        assertThat(step("put-back", "1").get("length").asDouble()).isCloseTo(2200, within(1e-6));
        step("put-back", "3,2");
        assertThat(data()).isEqualTo(before);
    }

    @Test
    void aFilterCanBeLoweredAgainAndHoldsForLaterFiles() {
        survey();
        assertThat(step("filter-anomalies", "--column Response --min 50")
                        .get("anomalies")
                        .asInt())
                .isEqualTo(30);
        assertThat(step("filter-anomalies", "--column response --min 12.5 --max 90")
                        .get("anomalies")
                        .asInt())
                .isEqualTo(48);
        assertThat(step("import", "--anomalies", anomalies("more.csv", 10, 100))
                        .get("anomalies")
                        .asInt())
                .isEqualTo(64);
        assertThat(warnings(step("import", "--anomalies", file("bare.csv", "x,y", "100,3"))))
                .contains("no number there");
        step("leave-out", "transects --reason Noise --rows 2");
        step("put-back", "1");
        assertThat(count("anomalies")).isEqualTo(61);
        assertThat(count("excluded-anomalies")).isEqualTo(20);
        assertThat(refusal("filter-anomalies", "--column depth --min 1")).contains("response");
    }

    @Test
    void aSampleTakesItsLaboratoryResultsAlongAndTheHighestIsWarnedOf() {
        rectangle(100, 100);
        step("import", "--value lead --samples", file("lab.csv", "x,y,lead", "10,10,<2", "20,30,900", "50,60,35"));
        List<LabResult> before = LabResults.of(saved());
        assertThat(warnings(step("leave-out", "samples --reason Spill --where", "lead > 100")))
                .contains("highest result of lead");
        assertThat(LabResults.of(saved())).containsExactly(before.get(0), before.get(2));
        step("import", "--value lead --samples", file("more.csv", "x,y,lead", "70,70,12"));
        assertThat(csv("samples").column("x")).containsExactly(10, 50, 70);
        step("put-back", "1");
        assertThat(LabResults.of(saved()))
                .startsWith(before.toArray(LabResult[]::new))
                .hasSize(4);
    }

    @Test
    void aFindThatIsLeftOutIsWarnedOfAndNonsenseIsRefused() {
        survey();
        step("import", "--digs", file("digs.csv", "x,y,result", "101,25,UXO"));
        assertThat(warnings(step("leave-out", "anomalies --reason Noise --rows 1")))
                .contains("1 was dug, and 1 was munitions-related");
        assertThat(refusal("leave-out", "anomalies --rows 1")).contains("--reason");
        assertThat(refusal("leave-out", "anomalies --reason x")).contains("Say which");
        assertThat(refusal("leave-out", "anomalies --reason x --rows 60")).contains("only 59 rows");
        assertThat(refusal("leave-out", "anomalies --reason x --rows 1-59")).contains("whole layer");
        assertThat(refusal("leave-out", "boundary --reason x --rows 1")).contains("Only anomalies");
        assertThat(refusal("put-back", "7")).contains("1 or all");
    }
}
