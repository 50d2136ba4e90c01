package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Swath;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Reference;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class LoopTest extends CommandTest {
    private static final String GUESS = "--target 900x600 --target-density 400";

    private void simulated() {
        rectangle(3000, 2000);
        step("simulate", GUESS + " --background 80 --target-at 1000,1000 --spacing 150");
    }

    @Test
    void theLoopGoesFromASurveyToAShapefileOfClasses() {
        simulated();
        JsonNode first = step("find-targets", GUESS);
        assertThat(first.get("verdict").asText()).isEqualTo("found");
        assertThat(first.has("outsideItems")).isFalse();
        assertThat(warnings(first)).contains("homestead");
        assertThat(warnings(step("classify", ""))).contains("too few digs");

        JsonNode lines = step("next-transects", GUESS + " --length 5000 --cleanup-cost 5000 --cost-per-length 100");
        assertThat(lines.get("length").asDouble()).isCloseTo(5000, within(1e-6));
        assertThat(lines.get("savedMoney").asDouble())
                .isCloseTo(5000 * lines.get("savedArea").asDouble(), within(1e-6));
        List<Swath> planned = Layers.swaths(saved(), Layers.PLAN);
        step("optimize-transect", GUESS + " --length 5000 --for-targets");
        assertThat(Layers.swaths(saved(), Layers.PLAN)).isEqualTo(planned);

        Set<Coordinate> listed = new HashSet<>();
        for (int round = 0; round < 2; round++) {
            assertThat(step("next-digs", GUESS + " --count 40").get("digs").asInt())
                    .isEqualTo(40);
            listed.addAll(List.of(csv("dig-list").locations().coordinates()));
            step("simulate-digs", "");
        }
        assertThat(listed).hasSize(80);
        assertThat(saved().isOutOfDate(saved().require(Layers.REGIONS))).isTrue();

        JsonNode last = step("find-targets", GUESS);
        Ground regions = new Ground(Layers.areas(saved(), Layers.REGIONS).union());
        Locations items = csv("true-items").locations();
        int missed = items.where(i -> !regions.contains(items.x(i), items.y(i))).size();
        assertThat(missed).isLessThan(items.size() / 8);
        assertThat(last.get("outsideItemsHigh").asDouble())
                .isGreaterThan(missed)
                .isGreaterThan(last.get("outsideItems").asDouble());
        assertThat(warnings(last)).doesNotContain("No random dig", "homestead");

        JsonNode classes = step("classify", "--buffer 100").get("classes");
        assertThat(classes.get(0).get("class").asText()).isEqualTo("High-use area");
        assertThat(classes.findValues("area").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(6e6 / 43_560, within(1e-6));
        assertThat(classes.findValues("digs").stream().mapToInt(JsonNode::asInt).sum())
                .isEqualTo(80);
        assertThat(Shapefile.read(export("use-areas", "classes.shp")).shapes())
                .hasSameSizeAs(Layers.areas(saved(), "use-areas").shapes());
        assertThat(json("report", site(), folder.resolve("report.html")).has("summary"))
                .isTrue();
    }

    @Test
    void anOverrideNeedsAReasonOutlivesANewClassificationAndIsDoubtedAgainstFinds() {
        simulated();
        step("find-targets", GUESS);
        step("import", "--digs", file("digs.csv", "x,y,result", "1000,1000,UXO"));
        step("classify", "--buffer 100");
        assertThat(refusal("override-class", "--part 1 --class low-use")).contains("--reason");
        assertThat(refusal("override-class", "--part 99 --class low-use --reason x"))
                .contains("has only");
        assertThat(warnings(step("override-class", "--part 1 --class no-evidence --reason", "Cleared in 1998")))
                .contains("munitions-related items were found");
        JsonNode first = step("classify", "--buffer 300").get("ledger").get(0);
        assertThat(first.get("class").asText()).isEqualTo("No evidence of use");
        assertThat(first.get("proposed").asText()).isEqualTo("High-use area");
        assertThat(first.get("reason").asText()).isEqualTo("Cleared in 1998");
    }

    @Test
    void digsThatWereOnlyChosenBoundNothing() {
        simulated();
        step("next-digs", GUESS + " --count 10 --random-share 0");
        step("simulate-digs", "");
        JsonNode found = step("find-targets", GUESS);
        assertThat(warnings(found)).contains("takes them all for munitions");
        assertThat(found.get("outsideItemsHigh").asDouble()).isGreaterThan(6000);
        assertThat(found.get("summary").asText()).doesNotContain("at most");
    }

    @Test
    void fullyCoveredGroundHasNoRoomForLines() {
        rectangle(1500, 1200);
        step("simulate", GUESS + " --background 20 --target-at 700,600 --coverage site");
        assertThat(refusal("next-transects", GUESS + " --length 1000")).contains("no room");
        assertThat(step("next-step", GUESS).get("advice").asText()).isEqualTo("digs");
    }

    @Thorough
    @Test
    void aTargetFarNarrowerThanTheGuessIsWarnedOf() {
        simulated();
        assertThat(warnings(step("find-targets", GUESS))).doesNotContain("under the assumed size");
        assertThat(warnings(step("find-targets", "--target 1900x1300 --target-density 200")))
                .contains("under the assumed size");
    }

    @Thorough
    @Test
    void aTargetHalfTheGuessedSizeIsNotCalledNone() throws IOException {
        int searchedAgain = 0;
        for (int seed = 1; seed <= 6; seed++) {
            Files.deleteIfExists(site());
            rectangle(4000, 3000);
            step(
                    "simulate",
                    "--target 1300x800 --target-density 400 --background 100 --target-at 1500,1700 --spacing 150 --seed "
                            + seed);
            JsonNode result = step("find-targets", "--target 2600x1600 --target-density 300");
            assertThat(result.get("verdict").asText()).isNotEqualTo("none");
            searchedAgain += warnings(result).contains("half that size") ? 1 : 0;
        }
        assertThat(searchedAgain).isPositive();
    }

    @Test
    void aRehearsalPlaysTheLoop() {
        rectangle(3000, 2000);
        JsonNode result = step(
                "rehearse",
                GUESS + " --background 80 --target-at 1000,1000 --spacing 200 --loop --loop-digs 60 --realizations 2");
        assertThat(result.get("walked").asDouble()).isCloseTo(1.333 * 3000 / 206 * 2000 / 5280, withinPercentage(5));
        assertThat(result.get("outside_high").asDouble())
                .isGreaterThan(result.get("outside_estimate").asDouble());
    }

    @Test
    void aScenarioFileMakesTheNewKindsOfGround() {
        Path scenario = file(
                "rough.scenario",
                "site units=ft POLYGON ((0 0, 3000 0, 3000 2000, 0 2000, 0 0))",
                "patches density=40 log-deviation=0.5 width=900",
                "dumps density=0.1 size=100 spread=40",
                "fence per-length=0.5 spread=10 LINESTRING (0 0, 3000 900)",
                "craters size=50 spread=40 LINESTRING (2500 1500, 2600 400)",
                "target at=1000,1000 along-x=500 along-y=400 density=300 skirt=yes",
                "target at=2000,1000 along-x=500 along-y=400 density=300 ragged=yes");
        assertThat(step("simulate", "--spacing 200 --scenario", scenario)
                        .get("targets")
                        .asInt())
                .isEqualTo(3);
        assertThat(csv("true-targets").column("items")[0]).isCloseTo(100, within(35.0));
    }

    @Test
    void theReferenceSurveyIsNotSaidToShowNoTarget() {
        Path survey = Reference.file("vsp-survey");
        json("new", site(), "--boundary", survey.resolve("boundary.shp"));
        step(
                "import",
                "--width 6 --cog",
                survey.resolve("survey.cog"),
                "--anomalies",
                survey.resolve("survey.anomaly"));
        JsonNode found = step("find-targets", "--target 1200x800 --target-density 200");
        assertThat(found.get("verdict").asText()).isEqualTo("inconclusive");
        Ground regions = new Ground(Layers.areas(saved(), Layers.REGIONS).union());
        assertThat(regions.contains(1_562_000, 537_000))
                .as("the greater target")
                .isTrue();
    }
}
