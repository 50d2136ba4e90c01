package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Watcher;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.geometry.Thinning;
import org.groundplan.geostat.Model;
import org.groundplan.geostat.Variogram;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.support.CommandTest;
import org.groundplan.support.DirectKriging;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;

class DesignTest extends CommandTest {
    private static final String SPHERICAL = "--variogram spherical(sill=1,range=300) ";
    private static final String QUICK = SPHERICAL + "--effort 0.1 --cell 50 ";

    private static double number(JsonNode result, String key) {
        return result.get(key).asDouble();
    }

    private void square() {
        rectangle(1100, 1100);
        step(
                "import",
                "--width 8 --cog",
                Path.of("sample-sites", "meander-square", "transect.cog").toAbsolutePath());
    }

    @Test
    void everDenserGridsAreChartedAndTheLastThatFitsIsPlanned() {
        rectangle(3030, 2700);
        JsonNode result = step(
                "when-to-stop",
                "--crossed --step 150 --cell 150 --max-length 20000 --cost-per-length 5280"
                        + " --variogram spherical(nugget=10,sill=90,range=600)");
        assertThat(result.get("stages"))
                .extracting(stage -> Math.round(number(stage, "cost")))
                .containsExactly(0L, 5730L, 17_190L, 40_110L, 85_950L);
        assertThat(number(step("design-variance", "--step 150 --cell 150"), "mpev"))
                .isCloseTo(number(result, "mpev"), within(1e-9));
        // The six lines of Bilisoly and McKenna (2003), figure 13.
        assertThat(number(step("design-variance", "--step 30 --cell 30"), "mpev"))
                .isCloseTo(0.5408, within(5e-5));
    }

    @Test
    void parallelLinesBeatCrossedOnes() {
        step("new", "--units m");
        step("draw", "--shape", "POLYGON ((1 1, 11 1, 11 11, 1 11, 1 1))");
        JsonNode result = step(
                "design-variance",
                "--variogram spherical(sill=1,range=3) --step 1 --cell 1",
                "--line",
                "LINESTRING (1 4, 11 4)",
                "--line",
                "LINESTRING (1 8, 11 8)",
                "--against-line",
                "LINESTRING (1 6, 11 6)",
                "--against-line",
                "LINESTRING (6 1, 6 11)");
        assertThat(number(result, "mpev")).isCloseTo(0.73080, within(5e-6));
        assertThat(number(result, "otherMpev")).isCloseTo(0.75647, within(5e-6));
        assertThat(number(result, "traceRatio")).isCloseTo(0.75647 / 0.73080, within(2e-5));
        assertThat(number(result, "determinantRatio")).isCloseTo(3.7304, within(5e-5));
        // The logarithms of the two determinants of the points were worked out in R.
        assertThat(number(result, "worthPerPoint")).isCloseTo(Math.exp(-6.7868357 / 22 + 6.8767498 / 21), within(1e-6));
        assertThat(Arrays.stream(csv("design-variance").column("value"))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.73080, within(5e-6));
    }

    @Test
    void tracksPlansLinesAndSamplesMix() {
        square();
        step("import", "--value v --samples", file("s.csv", "x,y,v", "100,100,1", "900,950,2", "550,50,3"));
        step("plan", "--spacing 992 --width 8 --bearing 90 --centred");
        JsonNode all =
                step("design-variance", SPHERICAL + "--step 50 --cell 100 --line", "LINESTRING (200 300, 200 800)");
        Locations points = Thinning.apart(
                Locations.joined(Stream.concat(
                                Stream.of(Locations.ofPairs(100, 100, 900, 950, 550, 50)),
                                Stream.of(
                                                Polyline.through(550, 0, 550, 1100),
                                                Polyline.through(0, 50, 1100, 50),
                                                Polyline.through(0, 1050, 1100, 1050),
                                                Polyline.through(200, 300, 200, 800))
                                        .map(line -> line.pointsEvery(50)))
                        .toList()),
                1e-6);
        Locations cells =
                new Grid(0, 0, 100, 11, 11).centres(IntStream.range(0, 121).toArray());
        assertThat(number(all, "mpev"))
                .isCloseTo(DirectKriging.mpev(Variogram.of(Model.SPHERICAL, 0, 1, 300), points, cells), within(1e-9));
        assertThat(number(step("design-variance", "--layer samples"), "points")).isEqualTo(3);
        assertThat(number(step("design-variance", "--layer none"), "mpev")).isEqualTo(1);

        step("copy", "plan");
        step("plan", "--spacing 300 --width 8");
        assertThat(number(step("design-variance", "--against plan-copy-1 --cell 100"), "traceRatio"))
                .isGreaterThan(1.2);
        step("import", "--width 8 --cog", export("plan", "walked.cog"));
        assertThat(warnings(step("design-variance", ""))).contains("taken as done");
    }

    @Test
    void optimisedTransectsAreOrdinaryPlansThatBuildOnEachOther() {
        square();
        step("draw", "--as no-go --shape", "POLYGON ((100 400, 450 400, 450 700, 100 700, 100 400))");
        JsonNode first =
                step("optimize-transect", QUICK + "--criterion A --length 2000 --start south --cost-per-length 5280");
        JsonNode second = step(
                "optimize-transect", QUICK + "--criterion D --length 600 --straight --count 2 --start-point 1000,1000");
        assertThat(number(first, "cost")).isCloseTo(2000, within(1e-6));
        assertThat(number(second, "mpevBefore")).isCloseTo(number(first, "mpev"), within(1e-9));
        assertThat(number(second, "length")).isCloseTo(1200, within(1e-6));
        assertThat(number(step("design-variance", "--cell 50"), "mpev"))
                .isCloseTo(number(second, "mpev"), within(1e-9));

        List<Swath> plan = Layers.swaths(saved(), "plan");
        assertThat(plan)
                .hasSize(3)
                .allSatisfy(swath -> assertThat(Shapes.lineString(swath.line())
                                .distance(Layers.areas(saved(), "no-go").union()))
                        .isGreaterThan(4 - 1e-6));
        assertThat(plan.get(2).line().vertices().size()).isEqualTo(2);
        assertThat(plan.get(2).line().start()).isEqualTo(new Coordinate(1000, 1000));
        assertThat(csv("plan").column("y")[0]).isZero();
    }

    @Test
    void theThreadsChangeNothing() {
        square();
        String options = QUICK + "--layer transects --length 1000 --threads ";
        assertThat(number(step("optimize-transect", options + 1), "mpev"))
                .isEqualTo(number(step("optimize-transect", options + 3), "mpev"));
    }

    @Test
    void aSearchThatIsStoppedKeepsItsBestAndCanBeRepeated() {
        square();
        List<Outcome> shown = new ArrayList<>();
        Watcher impatient = new Watcher() {
            @Override
            public void report(String task, double fraction) {}

            @Override
            public void show(Outcome interim) {
                shown.add(interim);
            }

            @Override
            public boolean contented() {
                return shown.size() == 7;
            }
        };
        Request request = Request.of("optimize-transect")
                .with("length", "1500")
                .with("effort", "0.2")
                .with("variogram", "spherical(sill=1,range=300)");
        Site stopped = Workspace.open(CATALOG, site()).run(request, impatient).site();

        assertThat(shown.get(6).site().has("design-variance")).isTrue();
        assertThat(shown.get(6).charts().get(0).series().get(1).marks().stream().map(mark -> -mark.y()))
                .hasSize(7)
                .isSorted();
        Step step = stopped.stepOf("plan").orElseThrow();
        assertThat(step.option("stop-after")).contains("7");
        Site again = Workspace.open(CATALOG, site())
                .run(new Request(step.analysis(), step.options()), Progress.NONE)
                .site();
        assertThat(Layers.swaths(again, "plan")).isEqualTo(Layers.swaths(stopped, "plan"));
    }

    @Test
    void transectsInTurnEndAtEitherRule() {
        square();
        String options = QUICK + "--layer transects --length 900 --straight --count 12 --in-turn ";
        JsonNode byMpev = step("optimize-transect", options + "--stop-mpev 0.6");
        JsonNode stages = byMpev.get("stages");
        assertThat(number(byMpev, "mpev")).isLessThanOrEqualTo(0.6);
        assertThat(number(stages.get(stages.size() - 2), "mpev")).isGreaterThan(0.6);

        JsonNode byGain = step("optimize-transect", options + "--min-improvement 0.9");
        assertThat(number(byGain, "transects")).isZero();
        assertThat(byGain.get("summary").asText()).contains("would reduce the joint uncertainty by only");
    }

    @Test
    void systematicLinesStopAtTheFewestThatServe() {
        rectangle(1100, 1100);
        String options = "--variogram spherical(nugget=0.1,sill=0.9,range=300) --step 50 --cell 55 --layer none ";
        JsonNode enough = step("when-to-stop", options + "--stop-mpev 0.45 --follow-up 0.1");
        double length = number(enough, "length");
        assertThat(number(enough, "mpev")).isLessThanOrEqualTo(0.45);
        assertThat(number(step("when-to-stop", options + "--max-length " + (length - 1)), "mpev"))
                .isGreaterThan(0.45);
        assertThat(number(enough.get("twoStages").get(2), "length"))
                .isCloseTo(length + 0.1 * 1100 * 1100 / 6, within(1e-6));

        Variogram model = Variogram.of(Model.SPHERICAL, 0.1, 0.9, 300);
        Locations cells =
                new Grid(0, 0, 110, 10, 10).centres(IntStream.range(0, 100).toArray());
        IntToDoubleFunction logDeterminant = lines -> DirectKriging.logDeterminant(
                model,
                Locations.joined(IntStream.rangeClosed(1, lines)
                        .mapToObj(i -> Polyline.through(1100.0 * i / (lines + 1), 0, 1100.0 * i / (lines + 1), 1100)
                                .pointsEvery(50))
                        .toList()),
                cells);
        double gain = 1 - Math.exp((logDeterminant.applyAsDouble(7) - logDeterminant.applyAsDouble(3)) / 4);
        JsonNode whole = step(
                "when-to-stop",
                options.replace("55", "110") + "--whole-determinant --min-improvement " + (gain + 1) / 2);
        assertThat(number(whole.get("stages").get(3), "improvement")).isCloseTo(gain, within(1e-9));
        assertThat(number(whole, "transects")).isEqualTo(3);
    }

    @Test
    void aLineThatIsSurveyedAlreadyIsNeitherPlannedAgainNorTakenAsTheEndOfAllGain() {
        square();
        JsonNode result = step("when-to-stop", SPHERICAL + "--cell 55 --min-improvement 0.06");
        assertThat(number(result.get("stages").get(1), "length")).isZero();
        assertThat(Layers.swaths(saved(), "plan"))
                .hasSizeGreaterThan(1)
                .noneMatch(swath -> Math.abs(swath.line().start().x - 550) < 4);
    }

    @Test
    void theSecondStageLeavesNoGroundOfTheRegionsUncovered() {
        juniper();
        step("krige", "--window 800");
        step("delineate", "--threshold 150 --min-area 3");
        JsonNode cover = step("cover-regions", "--width 20 --cost-per-area 300");
        Geometry swaths = Shapes.union(Layers.swaths(saved(), "plan").stream()
                .map(swath -> Shapes.lineString(swath.line()).buffer(10 + 1e-6, 1, BufferParameters.CAP_FLAT))
                .toList());
        Geometry regions = Layers.areas(saved(), "regions").union();
        assertThat(Shapes.difference(regions, swaths).getArea()).isLessThan(1e-4 * regions.getArea());
        assertThat(number(cover, "length") * 20).isLessThan(1.15 * regions.getArea());
        assertThat(step("design-variance", "--layer transects --step 400 --cell 400")
                        .get("model")
                        .asText())
                .isEqualTo(saved().stepOf("estimate")
                        .orElseThrow()
                        .option("variogram")
                        .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"zigzag,110", "two-left-two-right,126"})
    void plannedLinesCanWeave(String pattern, double angle) {
        rectangle(2000, 2000);
        step("draw", "--as hole --shape", "POLYGON ((700 800, 1250 900, 1000 1400, 700 800))");
        step("plan", "--spacing 194 --width 6 --bearing 0 --centred --leg 60 --pattern " + pattern);
        Geometry site = Layers.extent(saved()).buffer(1e-6);
        List<Swath> plan = Layers.swaths(saved(), "plan");
        assertThat(plan).allMatch(swath -> site.covers(Shapes.lineString(swath.line())));
        Coordinate[] at = plan.get(0).line().vertices().coordinates();
        for (int i = 2; i < at.length - 2; i++) {
            assertThat(at[i].distance(at[i + 1])).isCloseTo(60, within(1e-6));
            assertThat(Math.toDegrees(Angle.angleBetween(at[i - 1], at[i], at[i + 1])))
                    .isCloseTo(angle, within(1e-6));
        }
    }

    @Test
    void theBestShapeNeedsNoSite() {
        JsonNode result =
                json("transect-shape", "--points", 10, "--step", 50, "--variogram", "gaussian(sill=7,range=150)");
        Locations points = Locations.ofCoordinates(
                StreamSupport.stream(result.get("points").spliterator(), false)
                        .map(point -> new Coordinate(number(point, "x"), number(point, "y")))
                        .toList());
        double direct = DirectKriging.logDeterminant(
                Variogram.of(Model.GAUSSIAN, 0, 1, 150), points.slice(0, 1), points.slice(1, 10));
        assertThat(number(result, "determinant"))
                .isCloseTo(Math.exp(direct), withinPercentage(1e-6))
                .isGreaterThan(6.95e-4);
        assertThat(json("transect-shape", "--variogram", "exponential(sill=1,range=3)")
                        .get("pattern")
                        .asText())
                .isEqualTo("straight");
    }

    @Test
    void whatCannotBeDoneIsSaidPlainly() {
        square();
        assertThat(refusal("design-variance", "")).contains("no data to fit");
        assertThat(refusal("design-variance", "--variogram power(slope=1,exponent=1)"))
                .contains("with a sill");
        assertThat(refusal("design-variance", "--variogram spherical(nugget=1,sill=0,range=9)"))
                .contains("no design is better");
        assertThat(refusal("design-variance", SPHERICAL + "--layer boundary")).contains("neither lines nor points");
        assertThat(refusal("design-variance", SPHERICAL + "--step 1e-5")).contains("longer step");
        assertThat(refusal("optimize-transect", QUICK + "--straight --length 1600"))
                .contains("No straight transect");
        assertThat(refusal("optimize-transect", QUICK + "--max-turn 0.5 --length 3000"))
                .contains("sharper turns");
        assertThat(refusal("optimize-transect", QUICK + "--length 500 --start-point 5000,0"))
                .contains("outside the site");
        assertThat(refusal("when-to-stop", "--variogram spherical(nugget=1,sill=1,range=99) --stop-mpev 0.4"))
                .contains("nugget's share");
    }
}
