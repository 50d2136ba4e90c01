package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Reference;
import org.junit.jupiter.api.Test;

/** Is it clean, how many samples, and how much must go, by command. */
class SoilQuestionsTest extends CommandTest {
    private static double number(JsonNode result, String key) {
        return result.get(key).asDouble();
    }

    /** A square of 100 ft with a sample every 10 ft. Lead rises eastwards by 4 mg/kg a foot, and arsenic northwards by 0.4. */
    private void slope() {
        rectangle(100, 100);
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, 100).mapToObj(i -> {
            int x = 5 + i % 10 * 10;
            int y = 5 + i / 10 * 10;
            return x + "," + y + "," + (20 + 4 * x + random.nextGaussian()) + ","
                    + (2 + 0.4 * y + 0.1 * random.nextGaussian());
        });
        step(
                "import-samples",
                "--value lead --samples",
                file(
                        "slope.csv",
                        Stream.concat(Stream.of("x,y,lead (mg/kg),arsenic (mg/kg)"), rows)
                                .toArray(String[]::new)));
    }

    @Test
    void walkerLakesCrowdedSamplesAreDeclusteredAndItsVolumeIsBracketed() {
        step("new", "--units m --boundary", Reference.file("real/walker-lake/boundary.csv"));
        step("import", "--value V --samples", Reference.file("real/walker-lake/samples.csv"));
        JsonNode summary = step("summary", "");
        assertThat(number(summary, "mean")).isCloseTo(435.3, within(0.1));
        assertThat(number(summary, "declusteredMean")).isCloseTo(278, within(25.0));
        assertThat(warnings(summary)).contains("crowd into hot spots");
        double truth = Arrays.stream(Reference.csv("real/walker-lake/truth.csv").column("V"))
                .filter(value -> value > 500)
                .count();
        JsonNode volume = step("remediate", "--threshold 500 --depth 1");
        assertThat(truth).isBetween(number(volume, "volumeLow"), number(volume, "volumeHigh"));
    }

    @Test
    void bothRulesGiveTheVolumesOfAnEvenSlope() {
        slope();
        // Lead is above 300 east of x = 70. That is 3,000 ft², which to 2.7 ft makes 300 yd³.
        JsonNode above =
                step("remediate", "--threshold 300 --depth 2.7 --cell 2 --realizations 40 --cost-per-volume 50");
        assertThat(number(above, "volume")).isCloseTo(300, within(15.0));
        assertThat(number(above, "cost")).isCloseTo(50 * number(above, "volume"), within(1e-6));
        assertThat(number(above, "tonnage") / number(above, "volume"))
                .isCloseTo(1.6 * 62.428 * 27 / 2000, within(1e-4));
        assertThat(Layers.areas(saved(), "excavation")
                        .shapes()
                        .get(0)
                        .getCentroid()
                        .getX())
                .isCloseTo(85, within(1.5));
        // With all east of x = 50 gone, the mean is half of 120.
        JsonNode goal = step("remediate", "--goal 60 --depth 2.7 --cell 2 --realizations 40 --confidence 0.9");
        assertThat(number(goal, "volume")).isCloseTo(500, within(15.0));
        assertThat(number(goal, "chance")).isGreaterThanOrEqualTo(0.9);
        assertThat(export("excavation", "dig.shp")).exists();
        JsonNode none = step("remediate", "--threshold 5000 --depth 2.7 --cell 2 --realizations 40");
        assertThat(number(none, "volume")).isZero();
        assertThat(warnings(none)).contains("No sample is above");
        assertThat(refusal("remediate", "--goal 10 --after 20 --depth 1")).contains("backfill");
    }

    @Test
    void twoAnalytesExceedOnTheUnionOfTheirGround() {
        slope();
        JsonNode any = step("any-above", "--limit lead=300 --limit arsenic=22 --cell 2 --realizations 40");
        assertThat(number(any, "area") * 43_560).isCloseTo(10_000 - 70 * 50, within(300.0));
        assertThat(refusal("any-above", "--limit zinc=3")).contains("lead", "arsenic");
    }

    @Test
    void theTestAgreesWithTheLimitAndSpeaksInTheUnit() {
        slope();
        JsonNode summary = step("summary", "--ucl t --threshold 300");
        assertThat(number(summary, "mean")).isCloseTo(220, within(0.5));
        assertThat(number(summary, "exceedances")).isEqualTo(30);
        assertThat(summary.get("summary").asText()).contains("mg/kg");
        double limit = number(summary, "ucl");
        assertThat(step("test-mean", "--threshold " + (limit + 0.01))
                        .get("passed")
                        .asBoolean())
                .isTrue();
        assertThat(step("test-mean", "--threshold " + (limit - 0.01))
                        .get("passed")
                        .asBoolean())
                .isFalse();
        step("leave-out", "samples --reason Outliers --within", "POLYGON ((90 0, 100 0, 100 100, 90 100, 90 0))");
        assertThat(warnings(step("summary", ""))).contains("10 samples that were left out");
        assertThat(step("cross-validate", "").get("summary").asText()).contains("mg/kg");
    }

    @Test
    void namedAreasAreSummarisedAndComparedWithAReference() {
        slope();
        step(
                "boundary",
                "--replace",
                file(
                        "areas.csv",
                        "name,x,y",
                        "West,0,0",
                        "West,70,0",
                        "West,70,100",
                        "West,0,100",
                        "East,70,0",
                        "East,100,0",
                        "East,100,100",
                        "East,70,100"));
        JsonNode summary = step("summary", "--threshold 300");
        assertThat(csv("summary").column("mean")).containsExactly(new double[] {220, 160, 360}, within(0.5));
        assertThat(warnings(summary)).contains("not shown to be under the threshold in East.");
        // The east is higher than the west by 200.
        for (String test : List.of("two-means", "rank-sum")) {
            String options = "--reference West --test " + test + " --difference ";
            assertThat(step("test-mean", options + 260).get("passed").asBoolean())
                    .isTrue();
            assertThat(step("test-mean", options + 200).get("passed").asBoolean())
                    .isFalse();
        }
    }

    @Test
    void replicatesAtOnePlaceCountOneByOne() {
        rectangle(100, 100);
        step("import", "--samples", file("replicates.csv", "x,y,lead", "50,50,90", "50,50,100", "50,50,110"));
        // With two degrees of freedom, P(T < t) = ½ + t / (2 √(2 + t²)), and here t = −2√3.
        assertThat(number(step("test-mean", "--test incremental --threshold 120"), "p"))
                .isCloseTo(0.5 - Math.sqrt(3.0 / 14), within(1e-9));
        assertThat(refusal("remediate", "--threshold 95 --depth 1")).contains("sample");
    }

    @Test
    void samplesAndIncrementsAreCountedAndPlaced() {
        assertThat(number(
                        json("sample-size", "--sd", 40, "--difference", 20, "--alpha", 0.05, "--beta", 0.1), "samples"))
                .isEqualTo(36);
        rectangle(100, 100);
        step("sample-size", "--sd 40 --difference 20 --place");
        assertThat(Layers.points(saved(), "new-samples").size()).isEqualTo(36);
        // Mixing 25 increments leaves a deviation of 8, and the laboratory's 6 makes it 10.
        int replicates = step(
                        "sample-size", "--test incremental --sd 40 --increments 25 --lab-sd 6 --difference 20 --place")
                .get("samples")
                .asInt();
        assertThat(replicates)
                .isEqualTo(json("sample-size", "--sd", 10, "--difference", 20)
                        .get("samples")
                        .asInt());
        assertThat(Layers.points(saved(), "new-samples").size()).isEqualTo(25 * replicates);
    }

    @Test
    void aBuriedLayerHasItsCleanCoverCountedApartAndShowsInASection() {
        rectangle(90, 90);
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, 96).mapToObj(i -> {
            int top = i % 6;
            double lead = (top == 2 || top == 3 ? 800 : 40) * Math.exp(0.1 * random.nextGaussian());
            return (6 + i / 6 % 4 * 26) + "," + (6 + i / 24 * 26) + "," + (top + 0.5) + "," + lead;
        });
        step(
                "import",
                "--samples",
                file(
                        "bores.csv",
                        Stream.concat(Stream.of("x,y,depth,lead"), rows).toArray(String[]::new)));
        JsonNode volume = step("remediate", "--threshold 200 --depth 6 --layer-thickness 1 --cell 9 --realizations 40");
        assertThat(number(volume, "verticalRatio")).isLessThan(0.05);
        assertThat(List.of(number(volume, "volume"), number(volume, "overburden")))
                .allSatisfy(own -> assertThat(own).isCloseTo(90 * 90 * 2 / 27.0, within(20.0)));
        assertThat(number(step("any-above", "--limit lead=200 --cell 9 --realizations 40"), "area") * 43_560)
                .isCloseTo(8100, within(1e-6));
        step("section", "--depth 6 --line", "LINESTRING (0 32, 90 32)");
        Points section = Layers.points(saved(), "section");
        for (int i = 0; i < section.size(); i++) {
            double fromMiddle = Math.abs(section.locations().depth(i) - 3);
            if (Math.abs(fromMiddle - 1) > 0.3) {
                assertThat(section.attributes().column("value").number(i) > 200).isEqualTo(fromMiddle < 1);
            }
        }
    }

    @Test
    void resultsThatAreAllNonDetectsGiveNoLimit() {
        rectangle(100, 100);
        step(
                "import",
                "--samples",
                file("clean.csv", "x,y,lead", "10,10,<5", "50,20,<5", "80,80,<5", "20,70,<50", "60,60,<5"));
        JsonNode summary = step("summary", "--threshold 20");
        assertThat(summary.path("ucl").isNumber()).isFalse();
        assertThat(warnings(summary)).contains("limit above the threshold");
        assertThat(refusal("test-mean", "--threshold 20")).contains("sign test");
        assertThat(number(step("test-mean", "--test sign --threshold 20"), "p")).isCloseTo(6 / 32.0, within(1e-12));
    }
}
