package org.groundplan.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.vector.Features;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.groundplan.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class GdalReadsExportsTest extends CommandTest {
    private static List<Geometry> shapes(Path file) throws ParseException {
        List<Geometry> shapes = new ArrayList<>();
        for (String line : Programs.gdal("ogrinfo", "-al", "-q", file).lines().toList()) {
            if (line.matches("\\s*(MULTI)?(POLYGON|LINESTRING|POINT)( Z)? \\(.*")) {
                shapes.add(new WKTReader().read(line));
            }
        }
        return shapes;
    }

    @Test
    void regionsKeepTheirHolesAttributesAndSystem() throws ParseException {
        juniper();
        step("krige", "--cell 200");
        JsonNode table = step("delineate", "--threshold 35").get("regionTable");
        Path file = export("regions", "regions.shp");

        List<Geometry> read = shapes(file);
        List<Geometry> own = Layers.areas(saved(), "regions").shapes();
        assertThat(read).hasSameSizeAs(own).allMatch(Geometry::isValid);
        assertThat(Shapes.allRings(read.get(0))).hasSizeGreaterThan(3).hasSameSizeAs(Shapes.allRings(own.get(0)));
        assertThat(read.get(0).norm().equalsExact(own.get(0).norm(), 1e-6)).isTrue();
        JsonNode first = parse(Programs.gdal("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", file))
                .at("/features/0/properties");
        for (String name : List.of("region", "area", "mean", "peak", "anomalies")) {
            assertThat(first.get(name).asDouble())
                    .as(name)
                    .isCloseTo(table.get(0).get(name).asDouble(), withinPercentage(1e-9));
        }
        assertThat(Programs.gdal("gdalsrsinfo", "-e", file)).contains("EPSG:2258");
    }

    @Test
    void linesPointsAndAnEmptyLayerAreRead() throws ParseException {
        juniper();
        JsonNode plan = step("plan", "--spacing 500 --width 6 --bearing 20");
        List<Geometry> lines = shapes(export("plan", "plan.shp"));
        assertThat(lines).hasSize(plan.get("transects").asInt());
        assertThat(lines.stream().mapToDouble(Geometry::getLength).sum())
                .isCloseTo(plan.get("length").asDouble(), within(1e-3));
        assertThat(shapes(export("anomalies", "a.shp")).get(7).getCoordinate())
                .isEqualTo(Layers.points(saved(), "anomalies").locations().coordinate(7));
        step("krige", "--cell 500");
        step("delineate", "--threshold 9999");
        assertThat(Programs.gdal("ogrinfo", "-al", "-so", export("regions", "none.shp")))
                .contains("Geometry: Polygon", "Feature Count: 0");
    }

    @ParameterizedTest
    @CsvSource({"gpkg, ''", "shp.zip, ''", "geojson, ''", "kml, ''", "kmz, ''", "dxf, ''", "gpx, routes"})
    void everyVectorFormatPutsLinesPointsAndAreasInTheirPlace(String extension, String routes) throws ParseException {
        step("new", "--boundary", JUNIPER.resolve("boundary.shp"));
        step("plan", "--spacing 900 --width 6");
        step("import", "--value lead --samples", file("s.csv", "x,y,lead,crew", "1415000,1265000,12.5,<b>&Zoë</b>"));
        for (String layer : List.of("plan", "samples", "boundary")) {
            Path file = export(layer, layer + "." + extension);
            Path back = folder.resolve(layer + "-back.geojson");
            String source = extension.equals("dxf") ? "-a_srs" : "-t_srs";
            String table = routes.isEmpty() ? "-skipfailures" : layer.equals("samples") ? "waypoints" : routes;
            Programs.gdal("ogr2ogr", source, "EPSG:2258", "-dim", "XY", back, file, table);
            Features own = Features.of(saved().require(layer).data(), Crs.of(saved()));
            Geometry expected = Shapes.FACTORY.buildGeometry(
                    (List.of("dxf", "gpx").contains(extension) ? own.outlined() : own).shapes());
            Geometry read = Shapes.FACTORY.buildGeometry(shapes(back));
            assertThat(read.getDimension()).isEqualTo(expected.getDimension());
            assertThat(read.getNumPoints()).isEqualTo(expected.getNumPoints());
            assertThat(read.getArea()).isCloseTo(expected.getArea(), within(100.0));
            assertThat(DiscreteHausdorffDistance.distance(read, expected))
                    .as(layer)
                    .isLessThan(0.03);
            if (layer.equals("samples") && !extension.equals("dxf")) {
                assertThat(back).content(StandardCharsets.UTF_8).contains("12.5", "&Zoë");
            }
        }
    }

    @Test
    void tablesAreReadByGdalToo() {
        juniper();
        int rows = Layers.points(saved(), "anomalies").size();
        assertThat(Programs.gdal(
                        "ogrinfo",
                        "-al",
                        "-so",
                        "-oo",
                        "X_POSSIBLE_NAMES=x",
                        "-oo",
                        "Y_POSSIBLE_NAMES=y",
                        export("anomalies", "a.csv")))
                .contains("Geometry: Point", "Feature Count: " + rows);
        assertThat(Programs.gdal("ogrinfo", "-al", "-geom=summary", export("boundary", "b.csv")))
                .contains("POLYGON : 10 points, 1 inner rings");
    }

    @Test
    void aLocalGridCannotBeWrittenInDegrees() {
        rectangle(100, 100);
        assertThat(refusal("export", "boundary", folder.resolve("a.kml"))).contains("local grid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"density.tif", "density.asc"})
    void aGridHasEachValueAtItsPlace(String name) {
        juniper();
        int cells = step("krige", "--cell 300").get("cells").asInt();
        Path file = export("estimate", name);
        PlainCsv expected = csv("estimate");
        assertThat(expected.header()).containsExactly("x", "y", "value");
        assertThat(expected.size()).isEqualTo(cells);

        String places = expected.rows().stream()
                .map(row -> row.get(0) + " " + row.get(1) + "\n")
                .collect(Collectors.joining());
        double[] read = Programs.gdalReading(places, "gdallocationinfo", "-geoloc", "-valonly", file)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(read).containsExactly(expected.column("value"), within(1e-4));
        assertThat(Programs.gdal("gdallocationinfo", "-geoloc", "-valonly", file, 1_414_000, 1_263_700)
                        .strip())
                .as("in the hole")
                .isEqualTo("-9999");
        assertThat(Programs.gdal("gdalinfo", file))
                .contains("NoData Value=-9999", "ID[\"EPSG\",2258]", "Origin = (1412000.0")
                .doesNotContain("Warning");
    }

    @Test
    void textStaysTextInAnyScript() throws IOException {
        step("new", "--units ft");
        step("draw", "--shape", "POLYGON ((0 0, 9 0, 9 9, 0 0))", "--name", "=Étang 射場, \"north\"");
        assertThat(Programs.gdal("ogrinfo", "-al", export("boundary", "b.shp")))
                .contains("=Étang 射場, \"north\"", "0.3048");
        assertThat(Files.readString(export("boundary", "b.csv"))).contains("\"'=Étang 射場, \"\"north\"\"\"");
    }
}
