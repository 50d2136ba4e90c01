package org.groundplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.groundplan.geometry.Raster;
import org.groundplan.site.Layers;
import org.groundplan.site.Surface;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of each GIS format, most of them made by GDAL, with the cases that trip readers up. */
class GisInputTest extends CommandTest {
    private static final String RING =
            "[[500000,4000000],[500400,4000000],[500400,4000300],[500000,4000300],[500000,4000000]]";
    private static final String HOLE =
            "[[500100,4000100],[500200,4000100],[500200,4000200],[500100,4000200],[500100,4000100]]";
    private static final String ISLAND = "[[500120,4000120],[500170,4000120],[500170,4000170],[500120,4000120]]";
    private static final double HECTARES = 12 - 1 + 0.125;

    private Path geoJson(String name, String... features) {
        return file(
                name,
                "{\"type\":\"FeatureCollection\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32613\"}},\"features\":["
                        + String.join(",", features) + "]}");
    }

    private static String feature(String properties, String type, String coordinates) {
        String geometry = type.isEmpty() ? "null" : "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
        return "{\"type\":\"Feature\",\"properties\":{" + properties + "},\"geometry\":" + geometry + "}";
    }

    private Path areas() {
        return geoJson(
                "areas.geojson",
                feature("\"name\":\"Étang\"", "MultiPolygon", "[[" + RING + "," + HOLE + "],[" + ISLAND + "]]"),
                feature("", "", ""));
    }

    private Path converted(Path source, String name, String options) {
        List<Object> words = new ArrayList<>(List.of("ogr2ogr", folder.resolve(name), source));
        words.addAll(Arrays.stream(options.split(" "))
                .filter(word -> !word.isEmpty())
                .toList());
        Programs.gdal(words.toArray());
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "a.shp, -lco ENCODING=UTF-8", "a.shp, -dim XYZM", "a.shp, -dim XYM -lco ENCODING=CP1252",
                "a.shp, -t_srs EPSG:4326", "a.shp.zip, ''",
        "a.gpkg, -dim XYZ", "a.gpkg, -t_srs EPSG:32614",
                "a.json, -f GeoJSON -lco RFC7946=YES -lco COORDINATE_PRECISION=11", "a.kml, -f KML", "a.kmz, -f LIBKML"
    })
    void aBoundaryKeepsItsHoleIslandAndName(String name, String options) {
        Path file = converted(areas(), name, options);
        assertThat(step("new", "--crs EPSG:32613 --boundary", file).get("area").asDouble())
                .isCloseTo(HECTARES, within(1e-4));
        assertThat(Layers.areas(saved(), "boundary").name(0)).isEqualTo("Étang");
    }

    @Test
    void aShapefileNeedsNoIndexOrLowerCaseButAsksForItsSystem() throws IOException {
        converted(areas(), "a.shp", "");
        for (String part : List.of("shp", "dbf")) {
            Files.move(folder.resolve("a." + part), folder.resolve("B." + part.toUpperCase(Locale.ROOT)));
        }
        assertThat(refusal("new", "--boundary", folder.resolve("B.SHP"))).contains("B.SHP", "--crs", "--units");
        JsonNode result = step("new", "--units m --boundary", folder.resolve("B.SHP"));
        assertThat(result.get("area").asDouble()).isCloseTo(HECTARES, within(1e-9));
        assertThat(warnings(result)).contains("1 empty");
    }

    @Test
    void holesAreFoundByContainmentWhateverTheWindingAndOrder() {
        step(
                "new",
                "--boundary",
                geoJson("a.geojson", feature("", "Polygon", "[" + ISLAND + "," + HOLE + "," + RING + "]")));
        assertThat(Layers.extent(saved()).getArea()).isEqualTo(HECTARES * 10_000);
    }

    @Test
    void aBoundaryInDegreesGoesToItsUtmZone() {
        JsonNode result =
                step("new", "--boundary", file("a.csv", "lat,lon", "-37.0,147.0", "-37.0,147.01", "-37.01,147.01"));
        assertThat(saved().system().epsg()).isEqualTo(32755);
        assertThat(warnings(result)).contains("UTM zone 55S");
        assertThat(result.get("area").asDouble()).isCloseTo(890.1 * 1109.8 / 2 / 1e4 * 0.9992, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({"shp, ''", "gpkg, -t_srs EPSG:26913", "geojson, -t_srs EPSG:4326", "kml, -f KML", "dxf, ''"})
    void tracksAndPointsComeFromLayers(String extension, String options) {
        step("new", "--boundary", areas());
        Path lines = geoJson(
                "l.json",
                feature(
                        "",
                        "MultiLineString",
                        "[[[500010,4000010],[500010,4000290]],[[500300,4000010],[500300,4000110]]]"));
        Path points = geoJson(
                "p.json",
                feature("\"mV\":12.5", "Point", "[500011,4000050]"),
                feature("\"mV\":3", "Point", "[500300,4000020]"));
        JsonNode result = step(
                "import",
                "--width 2 --cog",
                converted(lines, "l." + extension, options),
                "--anomalies",
                converted(points, "p." + extension, options + " -skipfailures"));
        assertThat(result.get("transects").asInt()).isEqualTo(2);
        assertThat(result.get("length").asDouble()).isCloseTo(380, within(0.01));
        assertThat(csv("anomalies").column("x")).containsExactly(new double[] {500011, 500300}, within(0.01));
    }

    @Test
    void aGeoPackageOfSeveralLayersGivesTheOneThatFitsOrAsks() {
        Path file = converted(areas(), "all.gpkg", "-nln site");
        converted(
                geoJson("p.json", feature("\"lead\":\"<4\"", "Point", "[500011,4000050]")),
                "all.gpkg",
                "-update -nln soil");
        step("new", "--boundary", file);
        step("import", "--value lead --samples", file);
        assertThat(csv("samples").column("lead")).containsExactly(2);
        converted(areas(), "all.gpkg", "-update -nln old");
        assertThat(refusal("boundary", "", file)).contains("site", "old", "--layer");
        assertThat(step("boundary", "--replace --layer old", file).get("area").asDouble())
                .isCloseTo(HECTARES, within(1e-9));
    }

    @Test
    void gpxSegmentsAreNeverJoinedAndWaypointsAreAnomalies() {
        Path gpx = file("a.gpx", """
                <gpx xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="36.0005" lon="-105"><name>7</name></wpt>
                <rte><rtept lat="36" lon="-105.1"/><rtept lat="36.1" lon="-105.1"/></rte>
                <trk><trkseg><trkpt lat="36" lon="-105"/><trkpt lat="36.001" lon="-105"/></trkseg><trkseg/>
                <trkseg><trkpt lat="36.002" lon="-105"/><trkpt lat="36.003" lon="-105"/></trkseg></trk></gpx>""");
        step("new", "--crs EPSG:32613");
        JsonNode result = step("import", "--width 2 --cog", gpx, "--anomalies", gpx);
        assertThat(List.of(
                        result.get("transects").asInt(), result.get("anomalies").asInt()))
                .containsExactly(2, 1);
        assertThat(result.get("length").asDouble()).isCloseTo(2 * 110.959 * 0.9996, within(0.01));
    }

    @Test
    void xmlReadersLoadNoExternalEntity() {
        String entity = "<!DOCTYPE kml [<!ENTITY own SYSTEM \""
                + file("own.txt", "private words").toUri() + "\">]>";
        Path kml = file(
                "a.kml",
                entity + "<kml><Placemark><name>&own;</name><Polygon><outerBoundaryIs><LinearRing>"
                        + "<coordinates>1,1 1.01,1 1,1.01 1,1</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>");
        assertThat(refusal("new", "--boundary", kml))
                .contains("a.kml", "entities")
                .doesNotContain("private words");
    }

    @Test
    void aDxfPolylineFollowsItsArcs() {
        String halfDisc = "0 LWPOLYLINE 8 site 90 2 70 1 10 100 20 0 42 1 10 -100 20 0";
        Path dxf = file("a.dxf", ("0 SECTION 2 ENTITIES " + halfDisc + " 0 SPLINE 8 site 0 ENDSEC 0 EOF").split(" "));
        JsonNode result = step("new", "--units m --boundary", dxf);
        assertThat(result.get("area").asDouble()).isCloseTo(Math.PI / 2, withinPercentage(0.01));
        assertThat(Layers.extent(saved()).getEnvelopeInternal().getMaxY()).isCloseTo(100, within(1e-6));
        assertThat(warnings(result)).contains("SPLINE");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2",
                "-ot Float64 -co COMPRESS=DEFLATE -co TILED=YES",
                "-mo AREA_OR_POINT=Point"
            })
    void gridsAreReadNorthUpWithTheirCornersAndNoData(String options) {
        step("new", "--boundary", areas());
        Path ascii = file(
                "a.asc",
                "ncols 3",
                "nrows 2",
                "xllcenter 500005",
                "yllcenter 4000005",
                "cellsize 10",
                "NODATA_value -1",
                "1 2 -1",
                "4 5 6");
        List<List<String>> expected = Stream.of(
                        "500005 4000005 4",
                        "500015 4000005 5",
                        "500025 4000005 6",
                        "500005 4000015 1",
                        "500015 4000015 2")
                .map(row -> List.of(row.split(" ")))
                .toList();
        step("grid", "", ascii);
        assertThat(csv("grid").rows()).isEqualTo(expected);
        Programs.gdal(
                (Object[]) ("gdal_translate -a_srs EPSG:32613 " + options + " " + ascii + " " + folder.resolve("a.tif"))
                        .split(" +"));
        step("grid", "--estimate", folder.resolve("a.tif"));
        assertThat(csv("estimate").rows()).isEqualTo(expected);
        assertThat(step("delineate", "--threshold 4.5").get("area").asDouble()).isCloseTo(0.02, within(1e-9));
    }

    @Test
    void aGridInAnotherSystemIsResampled() {
        step("new", "--boundary", areas());
        Path ascii =
                file("a.asc", "ncols 2", "nrows 1", "xllcorner 500000", "yllcorner 4000000", "cellsize 100", "1 2");
        Programs.gdal(
                "gdalwarp",
                "-s_srs",
                "EPSG:32613",
                "-t_srs",
                "EPSG:4326",
                "-ts",
                80,
                30,
                ascii,
                folder.resolve("a.tif"));
        assertThat(warnings(step("grid", "", folder.resolve("a.tif")))).contains("resampled");
        Raster raster = saved().data("grid", Surface.class).orElseThrow().raster();
        assertThat(List.of(raster.valueAt(500090, 4000050), raster.valueAt(500110, 4000050)))
                .containsExactly(1.0, 2.0);
    }
}
