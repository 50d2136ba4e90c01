package org.groundplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.groundplan.site.Layers;
import org.groundplan.site.Surface;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Programs;
import org.groundplan.support.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other projects read as GDAL, or their format's documentation, says that they should. */
class ReferenceFilesTest extends CommandTest {
    private static double gdalSum(Path file, String layer, String expression) {
        String printed = Programs.gdal(
                "ogrinfo",
                "-q",
                "-dialect",
                "sqlite",
                "-sql",
                "SELECT " + expression + " AS total FROM " + layer,
                file);
        return Double.parseDouble(
                printed.substring(printed.lastIndexOf('=') + 1).strip());
    }

    @ParameterizedTest
    @CsvSource({
        "AreaRProjStrata, '', geometry",
        "StAndrew, --units m, geometry",
        "TentsmuirUnproj, '', 'ST_Transform(SetSRID(geometry, 4326), 32630)'"
    })
    void boundariesHaveGdalsArea(String name, String options, String geometry) {
        Path file = Reference.file("files/" + name + ".shp");
        double hectares = gdalSum(file, name, "ST_Area(ST_Union(ST_MakeValid(" + geometry + ")))") / 1e4;
        assertThat(step("new", options + " --boundary", file).get("area").asDouble())
                .isCloseTo(hectares, withinPercentage(1e-5));
    }

    @Test
    void aLatinOneTableIsReadWithoutAnIndex() {
        step("new", "--units m --boundary", Reference.file("files/latin1.shp"));
        assertThat(Layers.areas(saved(), "boundary").name(0)).isEqualTo("Ñandú");
    }

    @ParameterizedTest
    @CsvSource({"cerknicko-jezero, 7", "track-with-empty-segment, 1"})
    void gpxTracksHaveGdalsLength(String name, int segments) {
        Path file = Reference.file("files/" + name + ".gpx");
        step("new", "--units m");
        JsonNode result = step("import", "--width 1 --cog", file);
        Path projected = folder.resolve("tracks.geojson");
        Programs.gdal(
                "ogr2ogr",
                "-t_srs",
                "EPSG:" + saved().system().epsg(),
                "-explodecollections",
                projected,
                file,
                "tracks");
        double length = gdalSum(projected, "tracks", "total(ST_Length(geometry))");
        assertThat(result.get("transects").asInt()).isEqualTo(segments);
        assertThat(result.get("length").asDouble()).isCloseTo(length, within(0.01));
    }

    @Test
    void aGeosoftFileHasALineForEachKeyword() {
        step("new", "--units m");
        assertThat(step("import", "--width 0.1 --cog", Reference.file("files/triplet_located.XYZ"))
                        .get("transects")
                        .asInt())
                .isEqualTo(30);
        assertThat(csv("transects").size()).isEqualTo(180);
    }

    @Test
    void gslibsFilesAreReadAsSamplesAndAsAGrid() {
        step("new", "--units m");
        assertThat(step("import", "--value Primary --samples", Reference.file("gslib/cluster.dat"))
                        .get("samples")
                        .asInt())
                .isEqualTo(140);
        assertThat(csv("samples").rows().get(0)).containsExactly("39.5", "18.5", "0.06", "0.22", "1.619");
        assertThat(step("grid", "", Reference.file("gslib/kt3d.out"))
                        .get("cells")
                        .asInt())
                .isEqualTo(2500);
        assertThat(saved().data("grid", Surface.class).orElseThrow().raster().valueAt(1.5, 0.5))
                .isEqualTo(2.689245);
    }
}
