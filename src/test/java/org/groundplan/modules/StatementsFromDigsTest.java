package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groundplan.geometry.Locations;
import org.groundplan.support.DigSiteTest;
import org.groundplan.support.PlainCsv;
import org.junit.jupiter.api.Test;

class StatementsFromDigsTest extends DigSiteTest {
    @Test
    void randomDigsOnCoveredGroundAreAsGoodAsASearchOfTheirShare() {
        latticeSite("--coverage site");
        step("dig-list", "--count 40");
        List<String> list = listed();
        dig(list, id -> list.indexOf(id) < 1 ? "UXO" : list.indexOf(id) < 4 ? "MD" : "CD");
        JsonNode typed = json(
                "toi", "--units", "ft", "--area", "10", "--surveyed-area", "4", "--found", "1", "--confidence", "0.9");
        JsonNode dug = step("toi", "--from-digs --confidence 0.9");
        assertThat(dug.get("fraction").asDouble()).isCloseTo(0.4, within(1e-12));
        assertThat(dug.get("upperBound")).isEqualTo(typed.get("upperBound"));
        assertThat(step("toi", "--from-digs --of-interest munitions --confidence 0.9")
                        .get("found")
                        .asInt())
                .isEqualTo(4);
        assertThat(refusal("toi", "--from-digs --found 0 --confidence 0.9")).contains("not both");
        dig(List.of("P0"), id -> "DMM");
        assertThat(saved().isOutOfDate(saved().require("toi-result"))).isTrue();
    }

    @Test
    void chosenDigsAndChosenGridsSpeakForNothingElse() {
        rectangle(1000, 1000);
        Path grid = file("grid.csv", "x,y", "0,0", "500,0", "500,200", "0,200");
        step("import", "--coverage", grid, "--anomalies", file("a.csv", "id,x,y", "1,50,50", "2,60,60", "3,400,100"));
        assertThat(refusal("toi", "--from-survey --found 0 --confidence 0.9"))
                .contains("No survey represents", "--placed-at-random");
        assertThat(step("toi", "--from-survey --found 0 --confidence 0.9 --within-layer coverage")
                        .get("upperBound")
                        .asInt())
                .isZero();
        step("import", "--placed-at-random --coverage", grid);
        assertThat(step("toi", "--from-survey --found 0 --confidence 0.9")
                        .get("fraction")
                        .asDouble())
                .isCloseTo(0.1, within(1e-12));
        dig(List.of("1", "002"), id -> "CD");
        assertThat(refusal("toi", "--from-digs --confidence 0.9")).contains("neither dug nor sampled");
        dig(List.of("3"), id -> "CD");
        assertThat(step("toi", "--from-digs --confidence 0.9").get("fraction").asDouble())
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void transectsOnHalfOfTheSiteMakeNoStatementForAllOfIt() {
        rectangle(4000, 1000);
        String[] lines = IntStream.range(0, 10)
                .mapToObj(c -> (50 + 100 * c) + ",0\n" + (50 + 100 * c) + ",1000\n")
                .toArray(String[]::new);
        String[] picks = IntStream.range(0, 900)
                .mapToObj(i -> (50 + i % 10 * 100) + "," + (i + 1))
                .toArray(String[]::new);
        step("import", "--width 5 --cog", file("lines.cog", lines), "--anomalies", file("a.csv", picks));
        assertThat(refusal("toi", "--from-survey --found 0 --confidence 0.9")).contains("far from the tracks");
    }

    @Test
    void aVerificationCountsOnlyTheDigsInItsUnitsSinceItWasDrawn() {
        latticeSite("--coverage site");
        dig(IntStream.range(0, 100).mapToObj(i -> "P" + i).toList(), id -> "UXO");
        step("verify", "--confidence 0.9 --clean 0.9 --seeded 2 --unit 100x6");
        assertThat(refusal("verify", "--from-digs")).contains("No dig results were loaded since");
        Locations seeds = csv("verify-seeds").locations();
        IntFunction<String> atSeed = i -> seeds.x(i) + "," + seeds.y(i);

        step("import", "--digs", file("v.csv", "x,y,result", atSeed.apply(0) + ",seed"));
        assertThat(step("verify", "--from-digs").get("summary").asText()).contains("fails", "missed 1 of the 2");
        step("import", "--digs", file("v.csv", "x,y,result", atSeed.apply(1) + ",QC seed", atSeed.apply(1) + ",MD"));
        assertThat(step("verify", "--from-digs").get("verdict").asText()).isEqualTo("pass");
        step("import", "--digs", file("v.csv", "x,y,result", atSeed.apply(0) + ",MEC", atSeed.apply(0) + ",UXO"));
        assertThat(saved().isOutOfDate(saved().require("verify-result"))).isTrue();
        JsonNode failed = step("verify", "--from-digs");
        assertThat(List.of(failed.get("verdict").asText(), failed.get("found").asText()))
                .containsExactly("fail", "1");
    }

    @Test
    void aSampleOfAnomaliesCountsOnlyThoseThatWereChecked() {
        latticeSite("--coverage site");
        step("verify", "--sample anomalies --confidence 0.9 --clean 0.9");
        PlainCsv sample = csv("verify-sample");
        List<String> ids = sample.rows().stream()
                .map(row -> row.get(sample.header().indexOf("ID")))
                .toList();
        dig(ids.subList(0, 5), id -> "no contact");
        assertThat(step("verify", "--from-digs").get("summary").asText()).contains("fails", "too few");
        dig(ids, id -> "no contact");
        assertThat(step("verify", "--from-digs").get("verdict").asText()).isEqualTo("pass");
    }

    @Test
    void anUndugAnomalyInTheSampleStopsTheStatement() {
        rectangle(1000, 1000);
        step("toi", "--max-items 20 --confidence 0.9 --unit 100x6");
        Locations ends = csv("toi-sample").locations();
        IntFunction<String> along =
                i -> "N" + i + "," + ends.x(0) + "," + (ends.y(0) + (ends.y(1) - ends.y(0)) * i / 4);
        step("import", "--anomalies", file("a.csv", "id,x,y", along.apply(1), along.apply(3)));
        dig(List.of("N1"), id -> "UXO");
        assertThat(refusal("toi", "--from-digs")).contains("1 anomaly in the sample's transects has no dig result");
        dig(List.of("N3"), id -> "UXO");
        JsonNode dug = step("toi", "--from-digs");
        assertThat(dug.get("summary")).isEqualTo(step("toi", "--found 2").get("summary"));
    }
}
