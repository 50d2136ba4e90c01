package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.groundplan.geometry.Shapes;
import org.groundplan.site.Layers;
import org.groundplan.site.SegmentCounts;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.groundplan.support.Reference;
import org.groundplan.survey.CountedSegment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class CountsTest extends CommandTest {
    @BeforeEach
    void aSiteInFeet() {
        rectangle(1000, 1000);
    }

    @Test
    void aReconnaissanceFileGivesASegmentToEachWaypointAfterTheFirst() {
        Path recon = file(
                "recon.txt",
                "POINT_X\tPOINT_Y\tPnt_Typ\tSURF_HITS\tUXO\tMD",
                "100\t100\tStart\t\t\t",
                "100\t300\tWaypoint\t2\t0\t1",
                "100\t300\tWaypoint\t1\t\t",
                "100\t600\tEnd\t0\t1\t0",
                "400\t600\tStart\t0\t0\t0",
                "400\t500\tEnd\t4\t0\t0");
        JsonNode loaded = step("import", "--width 6 --counts", recon);
        assertThat(csv("counts").column("count")).containsExactly(3, 2, 4);
        assertThat(csv("counts").column("length")).containsExactly(200, 300, 100);
        assertThat(csv("counts").column("uxo")).containsExactly(0, 1, 0);
        assertThat(loaded.get("density").asDouble()).isCloseTo(9 / (3600.0 / 43_560), within(1e-9));
        assertThat(warnings(loaded)).contains("the sum of SURF_HITS, UXO and MD");

        step("import", "--width 6 --count-column md --count-column uxo --counts", recon);
        assertThat(csv("counts").column("count")).as("loaded again").containsExactly(1, 1, 0);
    }

    @Test
    void countsThatStandAtTheStartsOfTheSegmentsAreRecognised() {
        step(
                "import",
                "--width 6 --counts",
                file(
                        "r.csv",
                        "line,x,y,count",
                        "a,100,100,5",
                        "a,100,300,2",
                        "a,100,400,0",
                        "b,300,400,1",
                        "b,300,0,0"));
        assertThat(csv("counts").column("count")).containsExactly(5, 2, 1);
        assertThat(csv("counts").column("y")).containsExactly(200, 350, 200);
    }

    @Test
    void aColumnThatTotalsTheOthersIsNotAddedToThem() {
        Path recon = file(
                "r.csv",
                "x,y,pnt_typ,surf_hits,md,cd",
                "5,0,start,0,0,0",
                "5,100,,3,1,2",
                "5,200,,1,1,0",
                "5,300,,2,0,2",
                "5,400,end,4,4,0");
        assertThat(step("import", "--width 6 --counts", recon).get("counts").asInt())
                .isEqualTo(10);
    }

    @Test
    void unmarkedLinesAreInDoubtAndAJumpIsNotSurveyed() {
        Path recon = file("r.csv", "x,y,md", "5,0,0", "5,50,1", "5,100,2", "900,100,0", "900,50,1", "900,0,1");
        JsonNode loaded = step("import", "--width 6 --counts", recon);
        assertThat(loaded.get("segmentLength").asDouble()).isEqualTo(200);
        assertThat(warnings(loaded)).contains("does not mark where its lines start", "--line");
    }

    @Test
    void aPlainTableGivesMiddlesAndLengthsOrBothEnds() {
        step(
                "import",
                "--width 2m --counts",
                file("a.csv", "x;y;walked_m;count", "100;100;30,48;4", "300;100;60,96;", "500;100;15,24;0"));
        assertThat(csv("counts").column("length")).containsExactly(100, 50);
        step(
                "import",
                "--replace --counts",
                file("b.csv", "start_x,start_y,end_x,end_y,anomalies,width", "0,0,300,400,7,3", "300,400,300,500,0,4"));
        assertThat(SegmentCounts.of(saved())).extracting(CountedSegment::area).containsExactly(1500.0, 400.0);
        step(
                "import",
                "--replace --width 5 --segment-length 80 --counts",
                file("c.csv", "x,y,n", "100,100,4", "300,100,1"));
        assertThat(SegmentCounts.of(saved())).extracting(CountedSegment::area).containsExactly(400.0, 400.0);
    }

    @Test
    void tracksWithNoAnomaliesDoNotDiluteTheCounts() {
        step("import", "--width 6 --cog", file("walk.cog", "700,0", "700,1000"));
        JsonNode loaded = step("import", "--width 6 --counts", file("a.csv", "x,y,length,count", "100,100,726,10"));
        assertThat(loaded.get("density").asDouble()).isCloseTo(100, within(1e-9));
        assertThat(warnings(loaded)).contains("only the counts by segment were used");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,length,count/1,1,10,2/5,5,10,-999|line 3",
                "x,y,length,count/1,1,10,2.5/5,5,10,1|is not a count",
                "x,y,length,count/1,1,10,many/5,5,10,1|is not a count",
                "x,y,length,count/1,1,0,2/5,5,10,1|no length",
                "x,y,length,count/1,1,far,2/5,5,10,1|is not a length",
                "x,y,count/1,1,2/50,5,1|--length-column",
                "x,y,length,sherds/1,1,10,2/5,5,10,1|--count-column",
                "x,y,length,count,hits/1,1,10,2,1/5,5,10,1,1|--count-column",
                "x,y,pnt_typ,md/1,1,start,2/5,5,start,0/5,50,end,0|no segment",
                "x,y,length,count/90000,1,10,2/95000,5,10,1|off the site"
            })
    void aBadFileNamesItsFaultAndChangesNothing(String lines, String fault) {
        assertThat(refusal("import", "--width 6 --counts", file("bad.csv", lines.split("/", -1))))
                .contains("bad.csv", fault);
    }

    @Test
    void theWidthIsAskedFor() {
        assertThat(refusal("import", "--counts", file("a.csv", "x,y,length,count", "100,100,50,1")))
                .contains("--width");
    }

    @Test
    void aSimulatedReconnaissanceCountsWhatTheInstrumentWouldLocate() {
        String ground = "--background 300 --target 400x300 --target-density 1500 --target-at 500,500 --spacing 60";
        int located = step("simulate", ground).get("anomalies").asInt();
        step("simulate", ground + " --segment-length 50");
        assertThat(saved().has("anomalies")).isFalse();
        assertThat(DoubleStream.of(csv("counts").column("count")).sum()).isEqualTo(located);
        step("krige", "");
        step("delineate", "--threshold 800");
        assertThat(Layers.areas(saved(), "regions")
                        .union()
                        .contains(Shapes.FACTORY.createPoint(new Coordinate(500, 500))))
                .isTrue();
        assertThat(step("find-targets", "--target 400x300 --target-density 1500")
                        .get("targets")
                        .get(0)
                        .get("x")
                        .asDouble())
                .isCloseTo(500, within(40.0));
        assertThat(warnings(step("krige", "--method inverse-distance"))).contains("trusts every window alike");
    }

    @Test
    void aRealWalkedSurveyIsReadWhole() {
        PlainCsv tracts = Reference.csv("real/antikythera/counts.csv");
        step("new", "--force --units m");
        JsonNode loaded = step("import", "--width 2 --counts", Reference.file("real/antikythera/counts.csv"));
        double hectares = DoubleStream.of(tracts.column("walked_m")).sum() * 2 / 1e4;
        assertThat(loaded.get("segments").asInt()).isEqualTo(tracts.size());
        assertThat(loaded.get("density").asDouble())
                .isCloseTo(DoubleStream.of(tracts.column("count")).sum() / hectares, within(1e-6));
    }

    @Test
    void aSearchThatCannotFitIsRefusedBeforeItStartsAndNamesItsOwnOption() {
        // A slanting strip has little area, but the search's grids span its whole extent.
        step(
                "new",
                "--force --units m --boundary",
                file("strip.csv", "x,y", "0,0", "300,0", "20300,20000", "20000,20000"));
        step(
                "simulate",
                "--background 5 --spacing 500 --width 1 --target 100x100 --target-density 100 --target-at 10150,10000");
        assertThat(refusal("find-targets", "--target 20x20"))
                .contains("--target")
                .doesNotContain("--cell");
    }
}
