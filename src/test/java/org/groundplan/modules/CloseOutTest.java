package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Coverage;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.sampling.acceptance.Hypergeometric;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class CloseOutTest extends CommandTest {
    private static JsonNode alone(String words) {
        return json((Object[]) words.split(" "));
    }

    @Test
    void needsNoSiteForTheFiguresOfVsp() {
        JsonNode informed = alone(
                "toi --area 952.375 --max-items 50 --confidence 0.99 --prior-max 20 --prior-probability 0.75 --prior-shape 2 --unit 300x6");
        assertThat(informed.get("fraction").asDouble()).isCloseTo(0.00361, within(5e-6));
        assertThat(informed.get("transects").asInt()).isEqualTo(84);
        assertThat(informed.get("statement").asText())
                .contains("99% confident", "no more than 50", "75% chance of at most 20");
        assertThat(warnings(informed)).contains("rests largely on what you assume");
        JsonNode flat = alone("toi --area 952.375 --max-rate 0.0526 --confidence 0.99 --likelihood");
        assertThat(flat.get("fraction").asDouble()).isCloseTo(0.08634, within(5e-6));
        assertThat(flat.get("errorRate").asDouble()).isCloseTo(0.01, within(5e-5));

        assertThat(alone("verify --population 23029 --confidence 0.99 --clean 0.99")
                        .get("count")
                        .asInt())
                .isEqualTo(454);
        assertThat(alone("verify --population 23029 --count 454 --clean 0.99")
                        .get("confidence")
                        .asDouble())
                .isBetween(0.99, 0.9902);
        assertThat(alone("verify --population 23029 --count 454 --confidence 0.99")
                        .get("clean")
                        .asDouble())
                .isBetween(0.99, 0.9901);
    }

    @Test
    void edgeCasesAreAnsweredSensibly() {
        JsonNode none = alone("toi --area 100 --max-items 500 --prior-max 20 --prior-probability 0.75");
        assertThat(List.of(
                        none.get("fraction").asDouble(), none.get("transects").asDouble()))
                .containsOnly(0.0);
        assertThat(none.get("summary").asText()).startsWith("No survey is needed");
        assertThat(alone("toi --area 0.01 --max-items 0").get("summary").asText())
                .startsWith("Survey all of the ground, which is 1 transect ");
        assertThat(alone("verify --population 1 --confidence 0.95 --clean 0.99")
                        .get("summary")
                        .asText())
                .contains("Check 1 sampling unit.", "that the 1 sampling unit holds no item");
        assertThat(alone("verify --population 20 --confidence 0.95 --clean 0.99")
                        .get("count")
                        .asInt())
                .isEqualTo(19);
        assertThat(alone("verify --population 10 --confidence 0.99 --clean 1")
                        .get("summary")
                        .asText())
                .contains("Check all 10", "none of the 10");
        assertThat(alone("verify --population 10 --count 10 --confidence 0.9")
                        .get("clean")
                        .asDouble())
                .isEqualTo(1);
        assertThat(alone("verify --population 900000000 --confidence 0.99996 --clean 0.9955")
                        .get("statement")
                        .asText())
                .contains("99.996%", "99.55%");
        assertThat(alone("verify --population 9000 --count 5000 --clean 0.9")
                        .get("statement")
                        .asText())
                .contains("99.9999% confident");
        assertThat(alone("toi --area 100 --found 7 --surveyed-area 100")
                        .get("upperBound")
                        .asInt())
                .isEqualTo(7);
    }

    @Test
    void resultsAreJudgedAgainstTheSampleThatWasPlaced() {
        juniper();
        step("krige", "--cell 250");
        step("delineate", "--threshold 90");
        step(
                "draw",
                "--as no-go --shape",
                "POLYGON ((1415000 1264500, 1416000 1264500, 1416000 1265500, 1415000 1264500))");
        JsonNode plan =
                step("toi", "--where outside-regions --max-items 200 --confidence 0.99 --cost-each 10 --fixed-cost 5");
        List<Swath> sample = Layers.swaths(saved(), "toi-sample");
        Ground allowed = new Ground(Shapes.difference(
                Layers.accessible(saved(), Layers.extent(saved()), 3),
                Layers.areas(saved(), "regions").union()));
        assertThat(sample)
                .hasSize(plan.get("transects").asInt())
                .doesNotHaveDuplicates()
                .allMatch(swath -> allowed.covers(swath.line()));
        assertThat(new Coverage(sample, Progress.NONE).area())
                .isCloseTo(6 * Swath.totalLength(sample), withinPercentage(0.01));
        assertThat(plan.get("cost").asDouble()).isEqualTo(5 + 10 * sample.size());
        assertThat(csv("toi-sample").size()).isEqualTo(2 * sample.size());

        step("delineate", "--threshold 150");
        JsonNode clean = step("toi", "--found 0");
        assertThat(clean.get("statement")).isEqualTo(plan.get("statement"));
        assertThat(warnings(clean)).contains("out of date");
        JsonNode dirty = step("toi", "--found 3");
        assertThat(dirty.get("verdict").asText()).isEqualTo("fail");
        int bound = dirty.get("upperBound").asInt();
        double share = dirty.get("fraction").asDouble();
        assertThat(new BinomialDistribution(bound, share).cumulativeProbability(3))
                .isGreaterThan(0.01);
        assertThat(new BinomialDistribution(bound + 1, share).cumulativeProbability(3))
                .isLessThanOrEqualTo(0.01);
        assertThat(Layers.swaths(saved(), "toi-sample")).isEqualTo(sample);
        assertThat(Workspace.replay(
                                CATALOG,
                                saved().history().stream().map(Request::of).toList(),
                                Progress.NONE)
                        .site()
                        .layers())
                .isEqualTo(saved().layers());
    }

    @Test
    void aVerificationPassesOnlyWithNothingFoundAndNoSeedMissed() {
        juniper();
        int count = step("verify", "--sample anomalies --confidence 0.95 --clean 0.97 --seeded 5")
                .get("count")
                .asInt();
        List<Coordinate> picked =
                List.of(Layers.points(saved(), "verify-sample").locations().coordinates());
        assertThat(picked)
                .hasSize(count)
                .doesNotHaveDuplicates()
                .isSubsetOf(Layers.points(saved(), "anomalies").locations().coordinates());
        assertThat(Layers.points(saved(), "verify-seeds").locations().coordinates())
                .hasSize(5)
                .doesNotHaveDuplicates()
                .isSubsetOf(picked);

        assertThat(refusal("verify", "--found 0")).contains("5 seeded items");
        assertThat(step("verify", "--found 0 --seeded-found 5").get("summary").asText())
                .contains("passes", "95% confident that at least 97%");
        assertThat(step("verify", "--found 0 --seeded-found 4").has("statement"))
                .isFalse();
        for (String failing : List.of("--found 1", "--found 0 --surveyed 50")) {
            JsonNode result = step("verify", failing + " --seeded-found 5");
            assertThat(result.get("verdict").asText()).isEqualTo("fail");
            assertThat(result.get("cleanShown").asDouble()).isLessThan(0.97);
        }
        assertThat(export("verify-result", "verdict.csv")).content().contains("Failed");
        step("verify", "--confidence 0.95 --clean 0.97 --seed 2");
        assertThat(saved().has("verify-seeds")).isFalse();
    }

    @Test
    void groundIsPresumedCleanByItsCells() {
        rectangle(3000, 600);
        JsonNode plan = step("toi", "--clean 0.99");
        assertThat(plan.get("population").asInt()).isEqualTo(1000);
        // With a flat prior, 11 unclean cells among 1,001 must all be missed by one more than the sample.
        assertThat(plan.get("transects").asInt() + 1).isEqualTo(new Hypergeometric(1001).unitsNeeded(1001, 10, 0.95));
        assertThat(step("toi", "--found 0").get("statement").asText())
                .contains("at least 99% of the 1,000 possible transects", "equally likely");
    }

    @Test
    void mistakesAreNamed() {
        rectangle(3000, 600);
        assertThat(refusal("toi", "")).contains("--max-items");
        assertThat(refusal("toi", "--max-rate 1 --clean 0.9")).contains("only one");
        assertThat(refusal("toi", "--max-items 5 --prior-max 3")).contains("--prior-probability");
        assertThat(refusal("toi", "--max-items 0 --false-negatives 0.2")).contains("only 80%");
        assertThat(refusal("toi", "--max-items 5 --where outside-regions")).contains("no regions");
        assertThat(refusal("verify", "--confidence 0.9")).contains("two of");
        assertThat(refusal("verify", "--confidence 0.9 --count 1001")).contains("only 1,000");
        assertThat(refusal("verify", "--confidence 95 --count 10")).contains("0.95");
    }
}
