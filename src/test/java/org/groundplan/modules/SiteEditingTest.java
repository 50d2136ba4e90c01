package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;

class SiteEditingTest extends CommandTest {
    private static final String SQUARE = "POLYGON ((400 400, 600 400, 600 600, 400 600, 400 400))";

    @Test
    void aHoleLeavesTheSiteButANoGoAreaDoesNot() {
        rectangle(1000, 1000);
        assertThat(step("draw", "--as no-go --shape", SQUARE).get("area").asDouble())
                .isCloseTo(1e6 / 43560, within(1e-9));
        assertThat(step("draw", "--as hole --shape", SQUARE).get("area").asDouble())
                .isCloseTo(960_000 / 43560.0, within(1e-9));
        assertThat(refusal("draw", "--as hole --shape", "POLYGON ((2000 0, 2100 0, 2100 50, 2000 0))"))
                .contains("outside the site");
    }

    @Test
    void overlappingAreasCountOnceAndCanBeErased() {
        rectangle(500, 500);
        JsonNode both = step("draw", "--shape", SQUARE);
        assertThat(both.get("area").asDouble()).isCloseTo(280_000 / 43560.0, within(1e-9));
        assertThat(warnings(both)).contains("overlap");
        assertThat(step("erase", "--area 1").get("area").asDouble()).isCloseTo(40_000 / 43560.0, within(1e-9));
    }

    @Test
    void aSelfCrossingOutlineIsRepairedWithAWarning() {
        step("new", "--units m");
        JsonNode result = step("draw", "--shape", "POLYGON ((0 0, 200 200, 200 0, 0 200, 0 0))");
        assertThat(result.get("area").asDouble()).isCloseTo(2, within(1e-9));
        assertThat(warnings(result)).contains("crossed itself");
    }

    @Test
    void growingTheBoundaryBringsBackTracksThatWereCutOff() {
        rectangle(1000, 500);
        assertThat(step("import", "--width 6 --cog", file("a.cog", "500,0", "500,1000"))
                        .get("length")
                        .asDouble())
                .isEqualTo(500);
        step("draw", "--replace 1 --shape", "POLYGON ((0 0, 1000 0, 1000 800, 0 800, 0 0))");
        assertThat(csv("transects").column("y")).containsExactly(0, 800);
    }

    @Test
    void aMapOfChangedDataSaysThatItIsOutOfDate() {
        juniper();
        step("krige", "--cell 400");
        assertThat(warnings(step("delineate", ""))).isEmpty();
        step("import", "--anomalies", file("more.csv", "x,y", "1415000,1265000"));
        assertThat(warnings(step("delineate", ""))).contains("out of date");
        assertThat(warnings(step("export", "regions", folder.resolve("r.shp")))).contains("out of date");
    }

    @Test
    void aSiteWithNoBoundaryUsesTheHullOfItsData() {
        step("new", "--units ft");
        step(
                "import",
                "--width 6 --cog",
                file("a.cog", "0,0", "0,900", "", "300,0", "300,900"),
                "--anomalies",
                file("a.csv", "0,10", "300,700"));
        assertThat(step("windows", "--window 600").get("windows").asInt()).isEqualTo(20);
        assertThat(Layers.extent(saved()).getArea()).isEqualTo(270_000);
    }

    @Test
    void unsurveyedGroundIsPointedOut() {
        juniper();
        step(
                "draw",
                "--shape",
                "POLYGON ((1421000 1263000, 1425000 1263000, 1425000 1267000, 1421000 1267000, 1421000 1263000))");
        assertThat(warnings(step("krige", "--cell 400"))).contains("more than a window's diameter");
    }
}
