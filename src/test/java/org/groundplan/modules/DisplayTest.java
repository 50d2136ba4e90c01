package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.document.PngOutput;
import org.groundplan.render.Appearance;
import org.groundplan.render.ColourScale;
import org.groundplan.render.Colouring;
import org.groundplan.render.MapPainter;
import org.groundplan.render.Palette;
import org.groundplan.render.Picture;
import org.groundplan.render.Viewport;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layer;
import org.groundplan.support.CommandTest;
import org.groundplan.support.PlainCsv;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Styles, comparisons and edits of regions, as far as they show in pictures and tables. */
class DisplayTest extends CommandTest {
    private static final int MARGIN = 12;
    private static final int DARKEST = 0xFF440154;
    private static final int BRIGHTEST = 0xFFFDE725;

    /** A site of 100 × 100 ft whose map is a multiple of x. */
    private void mapped(double slope, int cell, String options) {
        if (!Files.exists(site())) {
            rectangle(100, 100);
        }
        String row = IntStream.range(0, 100 / cell)
                .mapToObj(column -> String.valueOf(slope * cell * (column + 0.5)))
                .collect(Collectors.joining(" "));
        Path grid = file(
                "map.asc",
                "ncols " + 100 / cell,
                "nrows " + 100 / cell,
                "xllcorner 0",
                "yllcorner 0",
                "cellsize " + cell,
                (row + "\n").repeat(100 / cell));
        step("grid", "--estimate " + options, grid);
    }

    /** The colour that the saved site's map has at a place. */
    private int colourAt(double x, double y) {
        Viewport view = Viewport.fitting(new Envelope(0, 100, 0, 100), 400, 400, 0);
        Path file = folder.resolve("map.png");
        PngOutput.write(
                new Picture("", 400, 400, pen -> new MapPainter(saved()).paint(pen, view, Palette.LIGHT)), 96, file);
        try {
            return ImageIO.read(file.toFile()).getRGB(MARGIN + (int) view.screenX(x), MARGIN + (int) view.screenY(y));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aRangeALogarithmAndBreaksDecideTheColours() {
        mapped(1, 10, "");
        assertThat(List.of(colourAt(5, 50), colourAt(95, 50))).containsExactly(DARKEST, BRIGHTEST);
        step("style", "estimate --min 25 --max 45");
        assertThat(List.of(colourAt(15, 50), colourAt(35, 50), colourAt(55, 50)))
                .containsExactly(DARKEST, ColourScale.at(0.5), BRIGHTEST);
        step("style", "estimate --min 5 --max 405 --log");
        assertThat(colourAt(15, 50)).isEqualTo(ColourScale.at(0.25));
        step("style", "estimate --reset --breaks 30,60 --reverse");
        assertThat(List.of(colourAt(25, 50), colourAt(35, 50), colourAt(55, 50), colourAt(65, 50)))
                .containsExactly(BRIGHTEST, ColourScale.at(0.5), ColourScale.at(0.5), DARKEST);
        assertThat(refusal("style", "estimate --min 500")).contains("must end above");
        assertThat(refusal("style", "estimate --min 0 --log")).contains("above zero");
        assertThat(refusal("style", "boundary --label-by owner")).contains("name and area");
    }

    @Test
    void aStyleOutlivesANewMapPutsNothingOutOfDateAndIsInTheReport() {
        mapped(1, 10, "");
        step("delineate", "--threshold 50");
        step("style", "estimate --ramp greys --contours 22.5");
        step("style", "regions --colour #123456 --fill solid");
        assertThat(saved().isOutOfDate(saved().require("regions"))).isFalse();
        assertThat(colourAt(90, 20)).isEqualTo(0xFF123456);
        step("report", "", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content()
                .containsIgnoringCase("#123456")
                .contains(">22.5<", ">Contours<");
        mapped(2, 10, "");
        assertThat(colourAt(5, 50)).isEqualTo(0xFFF7F7F7);
    }

    @Test
    void samplesShareTheScaleOfTheirMapAndAChanceRunsToCertainty() {
        rectangle(100, 100);
        step(
                "import",
                "--value lead --samples",
                file("lab.csv", "x,y,lead,zinc", "20,20,10,10", "80,20,40,40", "20,80,100,100", "80,80,60,60"));
        step("krige", "--threshold 150 --variogram exponential(nugget=100,sill=900,range=80)");
        step("style", "estimate --min 0 --max 400");
        assertThat(colourAt(20, 80)).isEqualTo(ColourScale.at(0.25));
        step("style", "samples --colour-by zinc");
        assertThat(colourAt(20, 80)).isEqualTo(BRIGHTEST);
        Layer chance = saved().require("probability");
        assertThat(Colouring.valuesOf(chance).max().orElseThrow()).isLessThan(0.1);
        assertThat(Colouring.of(chance).orElseThrow().scale()).isEqualTo(new ColourScale(0, 1));
    }

    @Test
    void twoMapsAreSubtractedAndShareOneScaleOnEitherSideOfASwipe() {
        mapped(1, 10, "");
        mapped(3, 5, "--earlier keep");
        JsonNode difference = step("compare", "estimate-kept-1 estimate");
        assertThat(difference.get("mean").asDouble()).isCloseTo(100, within(1e-9));
        assertThat(saved().data(Comparison.DIFFERENCE).orElseThrow().raster().valueAt(42.5, 50))
                .isCloseTo(85, within(1e-9));
        step("style", "difference --view swipe");
        DoubleFunction<Integer> colourOf = value -> ColourScale.at((value - 5) / (292.5 - 5));
        assertThat(List.of(colourAt(42, 30), colourAt(57, 30)))
                .containsExactly(colourOf.apply(45), colourOf.apply(172.5));
        step("style", "difference --view side-by-side");
        assertThat(List.of(colourAt(27, 30), colourAt(77, 30)))
                .containsExactly(colourOf.apply(55), colourOf.apply(157.5));
        step("picture", "", folder.resolve("both.png"));
    }

    @Test
    void mapsOfDifferentThingsAreNotCompared() {
        alderWorks();
        step("krige", "--cell 50");
        assertThat(refusal("compare", "estimate variance")).contains("not of the same thing");
        step("krige", "--cell 50 --value arsenic --earlier keep");
        assertThat(refusal("compare", "estimate-kept-1 estimate")).contains("not of the same thing");
        assertThat(refusal("compare", "boundary estimate")).contains("two maps");
    }

    @Test
    void regionsAreComparedByTheGroundGainedAndLostAndLookDifferent() {
        mapped(1, 10, "");
        step("delineate", "--threshold 50");
        step("delineate", "--threshold 30 --earlier keep");
        step("edit-regions", "--cut", "POLYGON ((90 0, 100 0, 100 100, 90 100, 90 0))");
        step("layer", "regions-kept-1 --visible true");
        Map<String, Appearance> looks = Appearance.of(saved());
        assertThat(looks.get("regions").colour())
                .isNotEqualTo(looks.get("regions-kept-1").colour());
        JsonNode change = step("compare", "regions-kept-1 regions");
        assertThat(Stream.of("gained", "lost", "shared")
                        .mapToDouble(key -> 43_560 * change.get(key).asDouble())
                        .toArray())
                .containsExactly(new double[] {2000, 1000, 4000}, within(1e-6));
        assertThat(csv("region-change").rows())
                .extracting(row -> row.get(0))
                .containsExactly("Gained", "Lost", "In both");
    }

    @Test
    void editedRegionsKeepTheirNumbersEverywhere() {
        juniper();
        step("krige", "");
        step("delineate", "--threshold 80 --min-area 5");
        PlainCsv before = csv("regions");
        step("edit-regions", "--delete 1 --rename 3 --name", "Old butts");
        assertThat(csv("regions").column("region")).containsExactly(2, 3);
        assertThat(csv("regions").column("mean")).containsExactly(before.column("mean")[1], before.column("mean")[2]);
        assertThat(step("region-statistics", "").get("statistics").findValuesAsText("region"))
                .containsExactly("0", "2", "3");
        assertThat(step("classify", "").get("ledger").toString())
                .contains("Region 3 (Old butts)")
                .doesNotContain("Region 1");
        assertThat(refusal("edit-regions", "--merge 1,2")).contains("no region 1");

        step("edit-regions", "--merge 2,3");
        assertThat(csv("regions").column("anomalies"))
                .containsExactly(
                        new double[] {before.column("anomalies")[1] + before.column("anomalies")[2]}, within(1e-6));
        Coordinate gone = new Coordinate(before.column("x")[0], before.column("y")[0]);
        step(
                "edit-regions",
                "--add",
                Shapes.FACTORY.createPoint(gone).buffer(200).toText());
        assertThat(csv("regions").rows())
                .extracting(row -> row.get(0) + row.get(1))
                .containsExactly("2Old butts", "4");
    }
}
