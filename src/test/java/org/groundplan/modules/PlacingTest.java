package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.io.crs.AreaOfUse;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.io.survey.Position;
import org.groundplan.render.MapPainter;
import org.groundplan.site.Site;
import org.groundplan.site.WebMap;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.groundplan.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** Where a site is: a typed position, a local grid that is placed later, and what a crew is then given. */
class PlacingTest extends CommandTest {
    private static final String AT = "38.45, -104.8";

    /** The longitude and latitude that GDAL gives to a place of the saved site, by the system that a shapefile would carry. */
    private double[] degreesByGdal(double x, double y) {
        Path prj = file("site.prj", Crs.of(saved()).prj());
        String output = Programs.gdalReading(
                x + " " + y + "\n", "gdaltransform", "-s_srs", prj, "-t_srs", "EPSG:4326", "-output_xy");
        return Arrays.stream(output.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "38.45, -104.8 | --force | 32613",
                "37.5, -104.5 | --units usft | 2233",
                "46.8, -110.2 | --units ft | 2256",
                "37.5, -104.5 | --units m --grid national | 26955",
                "61.2, -149.8 | --units ft | 4426",
                "51.2N 1.8W | --grid national | 27700",
                "52.1, 5.2 | --grid national | 28992",
                "33.9S 151.1E | --grid national | 7856"
            })
    void aPositionGetsAFittingSystemAndTheMapOpensThere(String position, String options, int code) {
        step("new", options + " --at", position);
        assertThat(saved().system().epsg()).isEqualTo(code);
        Coordinate middle = new MapPainter(saved()).home().centre();
        assertThat(degreesByGdal(middle.x, middle.y))
                .containsExactly(
                        new double[] {
                            Position.parse(position).longitude(),
                            Position.parse(position).latitude()
                        },
                        within(5e-5));
    }

    @Test
    void aSystemThatDoesNotFitThePositionIsRefused() {
        assertThat(refusal("new", "--crs EPSG:2233 --at", "38.45, 104.8")).contains("far outside", "minus sign");
        assertThat(refusal("new", "--units ft --at", "48.1, 11.5")).contains("No system in feet");
        assertThat(refusal("new", "--at", "-104.8, 38.45")).contains("latitude and then the longitude");
    }

    @Test
    void aSystemWithNoPositionOpensInItsOwnAreaAndWarnsOfGroundAtItsOrigin() {
        assertThat(warnings(step("new", "--crs EPSG:2233"))).contains("Nothing says where the site is");
        assertThat(AreaOfUse.doubt(Crs.of(saved()), new MapPainter(saved()).home()))
                .isEmpty();
        assertThat(warnings(step("draw", "--shape", "POLYGON ((0 0, 3000 0, 3000 2000, 0 0))")))
                .contains("far outside");
    }

    @Test
    void theSystemsAreSearchedByAPosition() {
        List<String> codes = json("systems", "--at", "37.5N 104.5W", "--search", "feet")
                .get("systems")
                .findValuesAsText("code");
        assertThat(codes).startsWith("EPSG:2233").doesNotContain("EPSG:2231", "EPSG:32613");
    }

    @Test
    void aLocalGridIsPlacedByTwoPointsAndNothingOnItChanges() {
        rectangle(3000, 2000);
        step("plan", "--spacing 500 --width 6 --bearing 30");
        Site before = saved();
        assertThat(refusal("export", "plan", folder.resolve("plan.gpx"))).contains("Place the site");
        // By PROJ's geodesic, the second position is 914.4 m, or 3,000 ft, from the first on a bearing of 60°.
        JsonNode placed =
                step("place", "--first 0,0 --second 3000,0 --first-at", AT, "--second-at", "38.4541184, -104.7909278");
        assertThat(placed.get("turn").asDouble()).isCloseTo(-30, within(0.01));
        assertThat(placed.get("misfit").asDouble()).isLessThan(0.5);
        assertThat(saved().layers()).isEqualTo(before.layers());
        assertThat(degreesByGdal(0, 0)).containsExactly(new double[] {-104.8, 38.45}, within(1e-6));
        PlainCsv plan = csv("plan");
        assertThat(plan.header()).containsExactly("line", "x", "y", "latitude", "longitude");
        assertThat(plan.rows())
                .allSatisfy(row -> assertThat(row.get(1) + " " + row.get(2)).doesNotContainPattern("\\.\\d{4}"));
        double[] last = Stream.of("x", "y", "longitude", "latitude")
                .mapToDouble(name -> plan.column(name)[plan.size() - 1])
                .toArray();
        assertThat(degreesByGdal(last[0], last[1])).containsExactly(new double[] {last[2], last[3]}, within(2e-8));
    }

    @Test
    void aPlacedGridSurvivesAGeoTiffAndComesBackFromAShapefile() {
        rectangle(3000, 2000);
        step("simulate", "--target 900x600 --target-density 400 --background 80 --spacing 300");
        step("kernel", "");
        step("place", "--first 0,0 --second 3000,0 --first-at", AT, "--second-at", "38.4541184, -104.7909278");
        String corner = Programs.gdalReading(
                "3000 2000\n",
                "gdaltransform",
                "-t_srs",
                "EPSG:4326",
                "-output_xy",
                "-s_srs",
                file("tif.wkt", Programs.gdal("gdalsrsinfo", "-o", "wkt2", export("estimate", "map.tif"))));
        assertThat(Arrays.stream(corner.strip().split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(degreesByGdal(3000, 2000), within(1e-8));
        json("new", folder.resolve("other.gplan"), "--boundary", export("boundary", "boundary.shp"));
        assertThat(Position.of(new Coordinate(0, 0), Crs.of(new SiteFile(folder.resolve("other.gplan")).read()))
                        .longitude())
                .isCloseTo(-104.8, within(1e-6));
    }

    @Test
    void pointsThatDoNotFitTheGridAreRefusedAndOneAloneIsWarnedOf() {
        rectangle(3000, 2000);
        assertThat(refusal(
                        "place",
                        "--first 0,0 --second 914,0 --first-at",
                        AT,
                        "--second-at",
                        "38.4541184, -104.7909278"))
                .contains("914 ft apart", "not stretched");
        assertThat(warnings(step("place", "--first 0,0 --first-at", AT))).contains("true north");
        assertThat(step(
                                "place",
                                "--crs EPSG:32613 --first 0,0 --first-at 500000,4000000 --second 0,2000 --second-at 500609.36,4000000")
                        .get("turn")
                        .asDouble())
                .isCloseTo(90, within(0.01));
    }

    @Test
    void aReadyMadeWebMapComesWithItsCredit() {
        step("new", "--at", AT);
        assertThat(saved().layers()).isEmpty();
        step("web-map", "usgs-imagery");
        WebMap map = saved().data("tiles", WebMap.class).orElseThrow();
        assertThat(map.locate(new WebMap.Tile(16, 1, 2)).getPath()).endsWith("/tile/16/2/1");
        assertThat(map.credit()).contains("U.S. Geological Survey");
        assertThat(map.envelope().contains(new MapPainter(saved()).home())).isTrue();
        assertThat(refusal("web-map", "google")).contains("osm");
    }

    @Test
    void aChosenFormatDecidesTheExtensionAndAnEmptyLayerIsToldOf() {
        rectangle(3000, 2000);
        step("export", "boundary --format dxf", folder.resolve("plan.shp"));
        assertThat(folder.resolve("plan.dxf")).content().contains("ENTITIES");
        assertThat(folder.resolve("plan.shp")).doesNotExist();
        assertThat(refusal("export", "boundary --format tif", folder.resolve("plan.shp")))
                .contains("shp, zip");
        step("erase", "--area 1");
        assertThat(warnings(step("export", "boundary", folder.resolve("none.csv"))))
                .contains("is empty");
    }
}
