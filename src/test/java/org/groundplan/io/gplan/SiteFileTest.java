package org.groundplan.io.gplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Swath;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.site.Figure;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.Photo;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.site.Surface;
import org.groundplan.site.WebMap;
import org.groundplan.support.CommandTest;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.SampleSite;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;

class SiteFileTest extends CommandTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/sites/version-1.gplan");

    @Test
    void holdsEveryKindOfLayerAndTheHistoryToTheLastBit() throws IOException {
        Path image = folder.resolve("scan.png");
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
        Workspace workspace = SampleSite.RANGE.open(CATALOG, folder, Progress.NONE);
        Path samples =
                file("soil.csv", "x,y,depth,lead,crew", "1415000,1265000,1.5,0.1,Zoë", "1415100,1265000,2,7,=1+1");
        Stream.of(
                        Request.of("variogram"),
                        Request.of("krige").with("cell", "400"),
                        Request.of("delineate"),
                        Request.of("image")
                                .with("file", image.toString())
                                .with("point", "0,0=1415000,1265000")
                                .with("point", "8,0=1416000,1265100"),
                        Request.of("import").with("samples", samples.toString()))
                .forEach(request -> workspace.run(request, Progress.NONE));
        workspace.saveAs(site());
        assertThat(saved()).isEqualTo(workspace.site());
        assertThat(saved().layers().stream()
                        .map(layer -> layer.data().getClass())
                        .distinct())
                .hasSize(LayerData.class.getPermittedSubclasses().length);
    }

    @Test
    void opensAFileOfFormatVersionOneWhole() {
        Site site = new SiteFile(VERSION_1).read();
        assertThat(site.name()).isEqualTo("Étang range");
        assertThat(site.system().epsg()).isEqualTo(32613);
        assertThat(site.layers())
                .extracting(Layer::name)
                .containsExactlyInAnyOrder(
                        "boundary",
                        "no-go",
                        "plan",
                        "transects",
                        "recorded-tracks",
                        "anomalies",
                        "samples",
                        "windows",
                        "variogram",
                        "estimate",
                        "variance",
                        "regions");
        assertThat(site.history())
                .extracting(Step::analysis)
                .containsExactly(
                        "new",
                        "draw",
                        "draw",
                        "draw",
                        "plan",
                        "import",
                        "variogram",
                        "krige",
                        "delineate",
                        "import",
                        "layer");
        assertThat(Layers.extent(site).getArea()).isEqualTo(600 * 400 - 50 * 50);
        assertThat(Swath.totalLength(Layers.swaths(site, "transects"))).isCloseTo(6 * 400, within(1e-6));
        assertThat(Layers.points(site, "samples").locations().depth(1)).isEqualTo(2.5);
        assertThat(Layers.points(site, "samples").attributes().column("crew").text(0))
                .isEqualTo("Zoë");
        assertThat(site.data("estimate", Surface.class).orElseThrow().raster().grid())
                .isEqualTo(new Grid(500_000, 4_000_000, 50, 12, 8));
        assertThat(site.require("estimate").style().opacity()).isEqualTo(0.7);
    }

    @Test
    void opensAFileOfFormatVersionTwoWhole() {
        Site site = new SiteFile(VERSION_1.resolveSibling("version-2.gplan")).read();
        assertThat(site.history()).extracting(Step::analysis).containsExactly("new", "draw", "import", "next-samples");
        assertThat(site.layers())
                .extracting(Layer::name)
                .containsExactlyInAnyOrder("boundary", "samples", "sampling-map", "new-samples");
        List<Surface.Slice> slices =
                site.data("sampling-map", Surface.class).orElseThrow().slices();
        assertThat(slices).extracting(Surface.Slice::bottom).containsExactly(1.0, 2.0);
        // The distance from the first cell's centre in the lower layer to the sample at (5, 5, 0.5).
        assertThat(slices.get(1).raster().value(0)).isEqualTo(1);
    }

    @Test
    void opensAFileOfFormatVersionThreeWhole() {
        Site site = new SiteFile(VERSION_1.resolveSibling("version-3.gplan")).read();
        assertThat(site.history())
                .extracting(Step::analysis)
                .containsExactly("new", "draw", "import", "variogram", "verify", "image", "tiles");
        assertThat(site.data("image", Photo.class).orElseThrow().levels().get(0).at(1, 1))
                .isEqualTo(0xFF336699);
        assertThat(site.data("tiles", WebMap.class).orElseThrow().credit()).isEqualTo("© Example");
        Step verify = site.history().get(4);
        assertThat(verify.made()).containsExactlyInAnyOrder("verify-ground", "verify-sample", "verify-result");
        assertThat(verify.findings().figures())
                .contains(new Figure.Measure("count", "Size of the sample", 12, Quantity.COUNT));
        assertThat(verify.findings().charts().get(0).series().get(0).marks())
                .hasSize(25)
                .startsWith(Series.Mark.at(0, 0));
        assertThat(site.history().get(3).findings().tables()).isNotEmpty();
    }

    @Test
    void refusesANewerVersionByName() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(site()))) {
            zip.putNextEntry(new ZipEntry("manifest.json"));
            zip.write("{\"format\":\"groundplan-site\",\"version\":99,\"novelty\":1}".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(refusal("history", "")).contains("site.gplan", "newer Groundplan", "99");
    }

    @Test
    void aChangedOrMissingByteIsRefusedOrHarmless() throws IOException {
        byte[] whole = Files.readAllBytes(VERSION_1);
        Site original = new SiteFile(VERSION_1).read();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            file("site.gplan", bytes);
            try {
                assertThat(saved()).isEqualTo(original);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("site.gplan");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(150);
    }

    @Test
    void aFailingWriteLeavesTheEarlierFileAndNoLitter() throws IOException {
        Files.copy(VERSION_1, site());
        assertThatThrownBy(() -> OutputFiles.write(site(), out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("site.gplan", "No space left");
        assertThat(site()).hasSameBinaryContentAs(VERSION_1);
        assertThat(folder.toFile().list()).containsExactly("site.gplan");
    }
}
