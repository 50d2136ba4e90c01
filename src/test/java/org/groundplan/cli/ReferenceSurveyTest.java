package org.groundplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundplan.geometry.PointIndex;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.groundplan.support.Programs;
import org.groundplan.support.Reference;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The main job against VSP's and gstat's own results for one survey. */
class ReferenceSurveyTest extends CommandTest {
    private static final String VSP_FIT = "gaussian(nugget=186,sill=624,range=734.39)";

    private JsonNode loadSurvey() {
        assertThat(step("new", "--boundary", Reference.file("vsp-survey/boundary.shp"))
                        .get("area")
                        .asDouble())
                .isCloseTo(952.375, within(5e-4));
        return step(
                "import",
                "--width 6 --cog",
                Reference.file("vsp-survey/survey.cog"),
                "--anomalies",
                Reference.file("vsp-survey/survey.anomaly"));
    }

    private void loadVspWindows() {
        step("new", "--boundary", Reference.file("vsp-survey/boundary.shp"));
        assertThat(step("import", "--value 4 --samples", Reference.file("vsp-survey/vsp-windows.dat"))
                        .get("samples")
                        .asInt())
                .isEqualTo(807);
    }

    @Test
    void windowDensitiesEqualVspsExport() throws IOException {
        JsonNode survey = loadSurvey();
        assertThat(List.of(
                        survey.get("transects").asInt(), survey.get("anomalies").asInt()))
                .containsExactly(19, 1466);
        assertThat(step("windows", "--window 800").get("windows").asInt()).isEqualTo(808);
        PlainCsv ours = csv("windows");
        PointIndex index = new PointIndex(ours.locations());
        List<Double> anomaliesOff = new ArrayList<>();
        for (String line :
                Files.readAllLines(Reference.file("vsp-survey/vsp-windows.dat")).subList(6, 813)) {
            double[] vsp = Arrays.stream(line.split("\t"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int same = index.nearest(vsp[0], vsp[1], 0, 1)[0];
            assertThat(ours.locations().coordinate(same).distance(new Coordinate(vsp[0], vsp[1])))
                    .isLessThan(0.01);
            double difference = Math.abs(ours.column("density")[same] - vsp[3]);
            if (difference > 0.001) {
                anomaliesOff.add(difference * ours.column("area")[same]);
            }
        }
        assertThat(anomaliesOff)
                .singleElement()
                .satisfies(count -> assertThat(count).isCloseTo(1, within(1e-3)));
    }

    @Test
    void turningTheSurveyByThirtyDegreesChangesNoDensity() {
        loadSurvey();
        step("windows", "--window 800");
        double[] straight = csv("windows").column("density");
        AffineTransformation turn = AffineTransformation.rotationInstance(Math.toRadians(30), 1_560_000, 538_000);
        Geometry boundary = turn.transform(Layers.extent(saved()));
        Function<String, Path> turned = name -> file(
                name,
                Arrays.stream(Scatter.moved(Reference.csv("vsp-survey/" + name).locations(), turn)
                                .coordinates())
                        .map(at -> at.x + "," + at.y)
                        .toArray(String[]::new));
        step("new", "--force --units usft");
        step("draw", "--shape", boundary.toText());
        step("import", "--width 6 --cog", turned.apply("survey.cog"), "--anomalies", turned.apply("survey.anomaly"));
        step("windows", "--window 800");
        assertThat(csv("windows").column("density")).containsExactly(straight, within(1e-6));
    }

    @Test
    void theVariogramEqualsGstatsAndEachFitIsAsGoodAsTheReference() {
        loadVspWindows();
        JsonNode result = step("variogram", "--lags 36 --lag", 800 / 6.0);
        PlainCsv gstat = Reference.csv("gstat/survey-variogram.csv");
        assertThat(result.get("bins")).hasSize(36);
        for (int k = 0; k < 36; k++) {
            JsonNode bin = result.get("bins").get(k);
            assertThat(bin.get("pairs").asDouble()).isEqualTo(gstat.column("np")[k]);
            assertThat(bin.get("distance").asDouble()).isCloseTo(gstat.column("dist")[k], within(1e-6));
            assertThat(bin.get("gamma").asDouble()).isCloseTo(gstat.column("gamma")[k], within(1e-6));
        }
        List<String> models = List.of("exponential", "gaussian", "spherical");
        double[] most = {189.2, 195.1, 198.4};
        for (int i = 0; i < most.length; i++) {
            assertThat(result.get("fits").get(i).get("model").asText()).startsWith(models.get(i));
            assertThat(result.get("fits").get(i).get("misfit").asDouble()).isLessThanOrEqualTo(most[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({"all, all", "50, near50"})
    void krigedValuesEqualGstats(String neighbours, String column) {
        loadVspWindows();
        step(
                "krige",
                "--variogram " + VSP_FIT + " --neighbours " + neighbours + " --at",
                Reference.file("gstat/survey-kriged.csv"));
        PlainCsv ours = csv("predictions");
        PlainCsv gstat = Reference.csv("gstat/survey-kriged.csv");
        for (String value : List.of("estimate", "variance")) {
            double[] expected = gstat.column(column + "_" + value);
            double[] actual = ours.column(value);
            assertThat(IntStream.range(0, expected.length)
                            .mapToDouble(i -> Math.abs(actual[i] / expected[i] - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-5);
        }
    }

    @Test
    void findsVspsThreeRegions() {
        loadSurvey();
        step("krige", "--window 800 --neighbours all --variogram " + VSP_FIT);
        JsonNode regions = step("delineate", "--threshold 140 --min-area 5").get("regionTable");
        double[][] expected = {{1559478, 536446, 13.1}, {1561790, 536888, 8.2}, {1558503, 539808, 8.2}};
        assertThat(regions).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(regions.get(i).get("x").asDouble()).isCloseTo(expected[i][0], within(1.0));
            assertThat(regions.get(i).get("y").asDouble()).isCloseTo(expected[i][1], within(1.0));
            assertThat(regions.get(i).get("area").asDouble()).isCloseTo(expected[i][2], within(0.05));
        }
    }

    @Test
    void aSystemWithNoCodeReachesGdalUnchanged() {
        loadSurvey();
        step("krige", "--cell 500");
        Path original = Reference.file("vsp-survey/boundary.prj");
        export("boundary", "out.shp");
        assertThat(folder.resolve("out.prj")).hasSameTextualContentAs(original);
        assertThat(Programs.gdal("gdalsrsinfo", "-o", "proj4", export("estimate", "out.tif")))
                .isEqualTo(Programs.gdal("gdalsrsinfo", "-o", "proj4", folder.resolve("out.shp")))
                .contains("+proj=lcc", "+units=us-ft");
    }
}
