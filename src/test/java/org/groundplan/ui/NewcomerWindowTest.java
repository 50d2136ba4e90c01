package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.groundplan.io.gplan.SiteFile;
import org.groundplan.io.shapefile.Shapefile;
import org.groundplan.site.Layers;
import org.groundplan.site.Step;
import org.groundplan.support.Thorough;
import org.groundplan.support.TileServer;
import org.groundplan.ui.map.MapCanvas;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class NewcomerWindowTest extends WindowTest {
    @Test
    void fromTwoDroppedFilesToAShapefileInFiveClicks() {
        robot.interact(() -> window.drop(List.of(JUNIPER.resolve("survey.cog"), JUNIPER.resolve("survey.anomaly"))));
        click("answer-3");
        await(
                "the cursor in the width",
                () -> find("field-width") != null && find("field-width").isFocused());
        robot.write("6", 0);
        for (String next : List.of("field-window", "field-threshold", "field-layer")) {
            click("next");
            node(next);
        }
        choose("run", folder.resolve("regions.shp"));
        assertThat(Shapefile.read(folder.resolve("regions.shp")).shapes())
                .hasSameSizeAs(Layers.areas(current(), "regions").shapes())
                .hasSizeGreaterThan(2);
    }

    @Thorough
    @Test
    void anOutOfDateLayerIsMadeAgainWithWhatWasChosenButNotWhatWasProposed() {
        juniper();
        step("krige", "--cell 120");
        Step first = new SiteFile(site()).read().stepOf("estimate").orElseThrow();
        step(
                "draw",
                "--as hole --shape",
                "POLYGON ((1416500 1266200, 1418100 1266200, 1418100 1267600, 1416500 1266200))");
        openSite();
        click("layer-estimate");
        click("make-again");
        runWizard();
        Step second = current().stepOf("estimate").orElseThrow();
        assertThat(second.option("cell")).contains("120");
        assertThat(second.option("variogram")).isNotEqualTo(first.option("variogram"));
        assertThat(current().isOutOfDate(current().require("estimate"))).isFalse();
    }

    @Thorough
    @Test
    void aSiteIsRenamedAndTheRenamingUndone() {
        rectangle(3000, 2000);
        openSite();
        menu("_File", "Rename the site…");
        type("field-name", "North range");
        runWizard();
        assertThat(onUi(stage::getTitle)).contains("North range");
        menu("_File", "Rename the site…");
        await(
                "the cursor in the name",
                () -> find("field-name") != null && find("field-name").isFocused());
        robot.write("South", 0).push(KeyCode.ENTER);
        await("the name typed over the last", () -> current().name().equals("South"));
        awaitIdle();
        menu("_Edit", "Undo");
        await("the name before", () -> current().name().equals("North range"));
    }

    @Thorough
    @Test
    void helpOpensForTheStepAndLeadsIntoTheManual() {
        rectangle(3000, 2000);
        openSite();
        click("step-plan-transects");
        click("help");
        assertThat(helpTexts()).contains("Swath width", "--width");
        robot.clickOn(robot.lookup(".help-link").<Node>query());
        assertThat(helpTexts()).contains("Design > Detection probability").doesNotContain("--width");
    }

    private List<String> helpTexts() {
        WaitForAsyncUtils.waitForFxEvents();
        return robot.lookup(".help-text").queryAllAs(Text.class).stream()
                .map(Text::getText)
                .toList();
    }

    @Thorough
    @Test
    void aWebMapThatCameWithASiteIsOffUntilAskedFor() throws IOException {
        try (TileServer server = new TileServer()) {
            step("new", "--crs EPSG:32613");
            step("draw", "--shape", "POLYGON ((499000 4427000, 501000 4427000, 501000 4429000, 499000 4427000))");
            step("tiles", "--max-zoom 14 --credit Test", server.address());
            step("layer", "tiles --opacity 1");
            openSite();
            awaitText("tile-notice", "is off");
            assertThat(server.asked).isEmpty();
            click("allow-tiles");
            // 105° W, 40° N lies in column 3413 and row 6202 of level 14.
            MapCanvas map = map();
            await(
                    "the tile",
                    () -> map.snapshot(null, null)
                                    .getPixelReader()
                                    .getArgb((int) map.view().screenX(500_000), (int)
                                            map.view().screenY(4_427_757))
                            == (0xFF000000 | (3413 % 256) << 16 | (6202 % 256) << 8 | 14));
            assertThat(server.asked).doesNotHaveDuplicates().hasSizeLessThan(20);
        }
    }
}
