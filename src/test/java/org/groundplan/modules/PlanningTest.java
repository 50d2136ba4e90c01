package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Layers;
import org.groundplan.site.Table;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class PlanningTest extends CommandTest {
    private static final String TARGET = "--target 1200x800 --target-density 200 --background 100 --width 6 ";

    private static JsonNode detection(String options) {
        return json((Object[]) ("detection " + options).split(" +"));
    }

    private static double[] values(JsonNode rows, String key) {
        return StreamSupport.stream(rows.spliterator(), false)
                .mapToDouble(row -> row.get(key).asDouble())
                .toArray();
    }

    /** Loads north-south tracks across a site 2000 ft high. */
    private void tracksAt(DoubleStream eastings) {
        step(
                "import",
                "--width 6 --cog",
                file(
                        "a.cog",
                        eastings.mapToObj(x -> x + ",-500\n" + x + ",2500\n").toArray(String[]::new)));
    }

    @Test
    void theCurveFallsInsideItsBandAndIsTheSameOnOneThreadAndOnTwo() {
        JsonNode one = detection(TARGET + "--spacing 400 --seed 7 --threads 1");
        assertThat(detection(TARGET + "--spacing 400 --seed 7 --threads 2")).isEqualTo(one);
        assertThat(detection(TARGET + "--spacing 400 --seed 8").get("curve")).isNotEqualTo(one.get("curve"));
        assertThat(Arrays.stream(values(one.get("curve"), "probability"))
                        .boxed()
                        .toList())
                .hasSizeGreaterThanOrEqualTo(50)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .allMatch(value -> value >= 0 && value <= 1);
        one.get("curve")
                .forEach(point -> assertThat(
                                point.get("high").asDouble() - point.get("low").asDouble())
                        .isLessThanOrEqualTo(0.02));
        double[] byDensity = values(one.get("densityCurve"), "probability");
        assertThat(byDensity).isSorted();
        assertThat(byDensity[0]).isCloseTo(one.get("falseAlarm").asDouble(), within(0.02));
    }

    @Test
    void solvesForTheSpacingOrSaysThatNoneWillDo() {
        JsonNode solved = detection(TARGET + "--probability 0.9 --compare-density 100");
        assertThat(solved.get("probability").asDouble()).isBetween(0.9, 0.903);
        assertThat(solved.get("spacing").asDouble()).isBetween(420.0, 470.0);
        assertThat(values(solved.get("comparisons"), "probability")[20])
                .isLessThan(values(solved.get("curve"), "probability")[20] - 0.1);
        JsonNode hopeless = detection("--target 60 --target-density 20 --background 0 --width 6 --probability 0.9");
        assertThat(hopeless.get("spacing").isNull()).isTrue();
        assertThat(hopeless.get("summary").asText()).contains("No spacing", "full cover");
    }

    @Test
    void otherWaysToDescribeTheSameTargetGiveTheSameAnswer() {
        double usual = detection(TARGET + "--spacing 400").get("probability").asDouble();
        String rest = " --background 100 --width 6 --spacing 400";
        assertThat(
                        Stream.of(
                                "--fragmentation 400 --aim-points 5 --aim-spacing 100 --target-density 200" + rest,
                                "--target 800x1200 --target-density 42.995 --density-at average" + rest,
                                "--target 1200x800 --target-density 400 --false-negatives 0.5 --background 200 --width 6 --spacing 400",
                                "--units m --target 1200x800ft --target-density 200/acre --background 100/acre --width 6ft --spacing 400ft"))
                .allSatisfy(options -> assertThat(
                                detection(options).get("probability").asDouble())
                        .isCloseTo(usual, within(0.002)));
    }

    @Test
    void impossibleInputsNameTheirOption() {
        rectangle(3000, 2000);
        assertThat(refusal("plan", "--width 6")).contains("--spacing", "--target");
        assertThat(refusal("plan", TARGET + "--spacing 100 --probability 0.9")).contains("not both");
        assertThat(refusal("plan", TARGET + "--probability 1")).contains("--probability", "below 1");
        assertThat(refusal("plan", TARGET + "--window 1")).contains("--window", "at least 4");
        assertThat(refusal("plan", TARGET + "--false-negatives 1")).contains("--false-negatives");
        assertThat(refusal("plan", "--target 1200x --width 6")).contains("--target", "1200x800");
        assertThat(refusal("plan", "--target 1200 --width 6 --background 1")).contains("--target-density");
        assertThat(refusal("plan", "--target 60 --target-density 20 --background 0 --width 6"))
                .contains("No spacing");
    }

    @Test
    void countsLengthsAndCostsFollowFromThePattern() {
        rectangle(2640, 5280);
        JsonNode plan = step(
                "plan",
                "--spacing 258 --width 6 --cost-per-length 100 --cost-per-area 10 --cost-per-turn 3 --fixed-cost 500 --cost-per-day 1000 --day-length 4mi");
        assertThat(plan.get("transects").asInt()).isEqualTo(10);
        assertThat(plan.get("length").asDouble()).isCloseTo(52_800, within(1e-6));
        assertThat(plan.get("days").asInt()).isEqualTo(3);
        assertThat(plan.get("cost").asDouble())
                .isCloseTo(10 * 100 + 52_800 * 6 / 43_560.0 * 10 + 9 * 3 + 500 + 3000, within(1e-6));
        JsonNode square = step("plan", "--spacing 258 --width 6 --pattern square --centred");
        assertThat(square.get("transects").asInt()).isEqualTo(30);
        assertThat(square.get("coverage").asDouble()).isCloseTo(1 - Math.pow(258 / 264.0, 2), within(1e-9));
        assertThat(step("plan", "--spacing 258 --width 6 --pattern rectangular --cross-ratio 3 --bearing 0 --centred")
                        .get("transects")
                        .asInt())
                .isEqualTo(17);
    }

    @Test
    void theStartIsRandomButFixedByTheSeed() {
        rectangle(2000, 3000);
        List<Double> starts = new ArrayList<>();
        for (int seed : new int[] {1, 2, 1}) {
            step("plan", "--spacing 194 --width 6 --seed " + seed);
            starts.add(Arrays.stream(csv("plan").column("x")).min().orElseThrow());
        }
        assertThat(starts.get(0))
                .isEqualTo(starts.get(2))
                .isNotEqualTo(starts.get(1))
                .isBetween(0.0, 200.0);
    }

    @Test
    void eachAreaGetsItsOwnPlanAndNoSwathOrLegEntersANoGoArea() {
        rectangle(1000, 3000);
        step("draw", "--name East --shape", "POLYGON ((2000 0, 6000 0, 6000 900, 2000 900, 2000 0))");
        step("draw", "--name Yard --shape", "POLYGON ((2000 2000, 2004 2000, 2004 2003, 2000 2003, 2000 2000))");
        step("draw", "--as no-go --shape", "POLYGON ((200 1000, 800 1200, 500 2000, 200 1000))");
        JsonNode plan = step("plan", "--spacing 94 --width 6");
        assertThat(plan.get("areas")).hasSize(3);
        Table sheet = saved().require("plan").data().attributes();
        for (int row = 0; row < sheet.rows(); row++) {
            assertThat(sheet.column("bearing").number(row) % 180)
                    .isEqualTo(sheet.column("area").text(row).equals("Area 1") ? 0 : 90);
        }
        Geometry noGo = Layers.areas(saved(), "no-go").union();
        assertThat(Stream.of("plan", "route").flatMap(layer -> Layers.swaths(saved(), layer).stream()))
                .allMatch(swath -> Shapes.lineString(swath.line()).distance(noGo) > 2.999);
    }

    @Test
    void theCostCurvePassesNearThePlansOwnCost() {
        rectangle(9000, 9000);
        JsonNode plan = step("plan", TARGET + "--spacing 300 --cost-per-length 900 --cost-per-turn 20");
        JsonNode nearest = StreamSupport.stream(plan.get("costCurve").spliterator(), false)
                .min(Comparator.comparingDouble(
                        point -> Math.abs(point.get("probability").asDouble()
                                - plan.get("probability").asDouble())))
                .orElseThrow();
        assertThat(nearest.get("cost").asDouble()).isCloseTo(plan.get("cost").asDouble(), withinPercentage(4));
    }

    @Test
    void traversalOfRegularTracksMatchesClosedForms() {
        rectangle(4000, 2000);
        tracksAt(DoubleStream.iterate(0, x -> x <= 4000, x -> x + 500));
        JsonNode circle = step("traversal", "--target 194");
        assertThat(circle.get("probability").asDouble()).isCloseTo(200 / 500.0, within(0.002));
        assertThat(circle.get("gaps").asInt()).isEqualTo(8);
        assertThat(circle.get("gapArea").asDouble()).isCloseTo(8 * 300 * 2000 / 43_560.0, withinPercentage(2));
        assertThat(step("traversal", "--target 400x200 --target-bearing 0")
                        .get("probability")
                        .asDouble())
                .isCloseTo(206 / 500.0, within(0.002));
        // Near its ends a track misses a few tilted ellipses that an endless one would touch.
        assertThat(step("traversal", "--target 200x100").get("probability").asDouble())
                .isCloseTo((484.42 / Math.PI + 6) / 500, within(0.004));
    }

    @Test
    void aSkippedLineIsTheOneGapAndOneTransectClosesIt() {
        rectangle(2000, 2000);
        tracksAt(DoubleStream.iterate(0, x -> x <= 2000, x -> x + 200).filter(x -> x != 1200));
        JsonNode result = step("traversal", "--target 300x220 --augment 0.999");
        assertThat(result.get("gaps").asInt()).isEqualTo(1);
        assertThat(result.get("probability").asDouble()).isLessThan(0.95);
        assertThat(csv("plan").column("x")).containsExactly(new double[] {1200, 1200}, within(15.0));
    }

    @Test
    void addedTransectsReachTheProbabilityOnceSurveyedAndKeepOutOfNoGoAreas() {
        rectangle(4000, 2000);
        step("draw", "--as no-go --shape", "POLYGON ((2500 500, 3000 500, 3000 1000, 2500 1000, 2500 500))");
        tracksAt(DoubleStream.of(100, 500, 1400));
        assertThat(warnings(step("traversal", "--target 300x150 --augment 1"))).contains("no-go");
        JsonNode result = step("traversal", "--target 300x150 --augment 0.95");
        assertThat(result.get("length").asDouble()).isLessThan(1.3 * 4000 * 2000 / 190);
        assertThat(Layers.swaths(saved(), "plan"))
                .noneMatch(swath -> Shapes.lineString(swath.line())
                        .intersects(Layers.areas(saved(), "no-go").union()));
        step("import", "--width 6 --cog", export("plan", "walked.csv"));
        assertThat(step("traversal", "--target 300x150 --seed 2")
                        .get("probability")
                        .asDouble())
                .isBetween(0.948, 0.98);
    }

    @Test
    void theRuleIsVspsUnlessFalseAlarmsAreToBeControlled() {
        String target = "--target 1200x800 --target-density 200 --background 45 --width 6 --spacing 300 --error 0.03";
        rectangle(3000, 2000);
        JsonNode usual = step("plan", target);
        JsonNode controlled = step("plan", target + " --rule controlled");

        assertThat(usual.get("summary").asText()).contains("by VSP's rule");
        assertThat(warnings(usual)).contains("--rule controlled");
        assertThat(step("plan", target + " --rule vsp").get("probability")).isEqualTo(usual.get("probability"));
        assertThat(controlled.get("falseAlarm").asDouble()).isLessThanOrEqualTo(0.05);
        assertThat(warnings(controlled)).isEmpty();
        assertThat(step("plan", target + " --false-alarm 0.05").get("probability"))
                .isEqualTo(controlled.get("probability"));
    }

    @Test
    void theItemsOfACostAddUpToIt() {
        step("new", "--units m");
        step("draw", "--shape", "POLYGON ((0 0, 900 0, 700 800, 0 600, 0 0))");
        JsonNode plan = step(
                "plan",
                "--spacing 50 --width 2 --cost-per-length 700 --cost-per-area 300 --cost-per-turn 5 --cost-per-day 900 --fixed-cost 100");

        double sum = plan.get("costItems").findValues("cost").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum();
        assertThat(plan.get("costItems")).hasSize(5);
        assertThat(sum).isCloseTo(plan.get("cost").asDouble(), within(1e-6));
    }
}
