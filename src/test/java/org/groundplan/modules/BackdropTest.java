package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.groundplan.geometry.Warp;
import org.groundplan.site.Photo;
import org.groundplan.site.WebMap;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Programs;
import org.groundplan.support.TileServer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class BackdropTest extends CommandTest {
    /** An image of 200 × 100 whose red and green are each pixel's column and row. */
    private Path image(String name) throws IOException {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 200 * 100).forEach(i -> image.setRGB(i % 200, i / 200, (i % 200) << 16 | (i / 200) << 8));
        ImageIO.write(image, "png", folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    /** The column and row of the file that the saved site shows at a place. */
    private List<Integer> pixelAt(double x, double y) {
        Photo photo = saved().data("image", Photo.class).orElseThrow();
        int colour = photo.levels().get(0).at(photo.warp().x(x, y), photo.warp().y(x, y));
        return List.of(colour >> 16 & 0xFF, colour >> 8 & 0xFF);
    }

    @Test
    void aWorldFileGivesTheCentreOfTheFirstPixel() throws IOException {
        rectangle(3000, 600);
        file("air.pgw", "10", "0", "0", "-5,0", "105", "497.5");
        step("image", "", image("air.png"));
        assertThat(saved().require("image").data().envelope()).isEqualTo(new Envelope(100, 2100, 0, 500));
        assertThat(pixelAt(100 + 10 * 37.05, 500 - 5 * 81.95)).containsExactly(37, 81);
        assertThat(saved().layers().get(0).name()).isEqualTo("image");
        assertThat(saved().stepOf("image").orElseThrow().inputs()).hasSize(2);

        step("layer", "image --opacity 1");
        step("picture", "--dpi 96", folder.resolve("map.png"));
        assertThat(ImageIO.read(folder.resolve("map.png").toFile()).getRGB(150, 110) & 0xFF)
                .isZero();
        assertThat(refusal("export", "image", folder.resolve("image.csv"))).contains("as a picture");
    }

    @Test
    void aGeoTiffInAnotherSystemLiesWhereGdalPutsIt() throws IOException {
        Path tiff = folder.resolve("air.tif");
        Programs.gdal(
                "gdal_translate",
                "-a_srs",
                "EPSG:4326",
                "-a_ullr",
                -105.2,
                40.1,
                -104.8,
                39.9,
                "-co",
                "COMPRESS=LZW",
                image("air.png"),
                tiff);
        step("new", "--crs EPSG:32613");
        step("image", "", tiff);
        String[] place = Programs.gdalReading(
                        "-104.89998 40.05998\n", "gdaltransform", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:32613")
                .split(" ");
        assertThat(pixelAt(Double.parseDouble(place[0]), Double.parseDouble(place[1])))
                .containsExactly(150, 20);
    }

    @Test
    void controlPointsTurnAndScaleAnImage() throws IOException {
        rectangle(1000, 1000);
        Path scan = image("scan.png");
        assertThat(refusal("image", "", scan)).contains("world file", "two control points");
        // Its columns run north and its rows east, two feet each.
        step("image", "--point 0,0=100,100 --point 200,0=100,500", scan);
        assertThat(pixelAt(100 + 2 * 60.5, 100 + 2 * 30.5)).containsExactly(30, 60);
        JsonNode four = step(
                "image",
                "--point 0,0=100,100 --point 200,0=100,500 --point 0,100=300,100 --point 200,100=308,500",
                scan);
        assertThat(four.get("misfit").asDouble()).isCloseTo(2, within(1e-6));
        // At first it lies from 0, 750 to 1000, 250.
        step("image", "--link", "LINESTRING (0 750, 100 100)", "--link", "LINESTRING (1000 750, 100 500)", scan);
        assertThat(pixelAt(100 + 2 * 60.5, 100 + 2 * 30.5)).containsExactly(30, 60);
        assertThat(saved().has("image-2")).isFalse();
        assertThat(refusal("image", "--point 0,0=0,0 --point 10,10=50,50 --point 20,20=100,100", scan))
                .contains("one line");
        assertThat(refusal("image", "", file("broken.png", "no image"))).contains("broken.png");
    }

    @Test
    void aWebMapIsReprojectedAndNoCommandAsksItsServer() throws IOException {
        try (TileServer server = new TileServer()) {
            step("new", "--units m");
            assertThat(refusal("tiles", "--credit Test --around -105,40 file:///{z}/{x}/{y}"))
                    .contains("https://");
            step("tiles", "--credit Test --around -105,40", server.address());
            step("report", "", folder.resolve("report.html"));
            assertThat(server.asked).isEmpty();
        }
        assertThat(saved().system().epsg()).isEqualTo(32613);
        // 105° W, 40° N in that zone, and in Web Mercator; a ten-millionth of the world is 4 m at most.
        Warp warp = saved().data("tiles", WebMap.class).orElseThrow().warp();
        assertThat(warp.x(500_000, 4_427_757.22)).isCloseTo(75 / 360.0, within(1e-8));
        assertThat(warp.y(500_000, 4_427_757.22)).isCloseTo(0.5 - 4_865_942.28 / 40_075_016.686, within(1e-8));
    }
}
