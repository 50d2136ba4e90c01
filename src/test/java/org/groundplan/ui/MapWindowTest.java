package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Areas;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layers;
import org.groundplan.site.RegionNames;
import org.groundplan.site.Site;
import org.groundplan.site.Tracks;
import org.groundplan.support.Programs;
import org.groundplan.support.Thorough;
import org.groundplan.support.TileServer;
import org.groundplan.ui.common.Selection;
import org.groundplan.ui.map.MapCanvas;
import org.groundplan.workspace.Folders;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The map as a place to work, by mouse. */
class MapWindowTest extends WindowTest {
    private static final double X = 1_415_500;
    private static final double Y = 1_264_500;

    private Selection selection() {
        return onUi(() -> window.selection()).orElseThrow();
    }

    private void openMappedRange() {
        juniper();
        step("krige", "--window 700 --cell 150");
        step("delineate", "--threshold 80 --min-area 5");
        openSite();
    }

    @Test
    void aTypedPositionLeadsToAGpxThatGdalFindsThere() throws IOException {
        click("new-site");
        type("field-at", "37 30 N, 104 30 W");
        pick("field-units", "US survey feet");
        awaitText("verdict", "Colorado South");
        click("run");
        Coordinate middle = onUi(((MapCanvas) node("map"))::shown)
                .assumptions()
                .find(AssumptionKeys.POSITION)
                .orElseThrow();
        try (TileServer server = new TileServer()) {
            Files.createDirectories(Folders.home());
            Files.writeString(
                    Folders.home().resolve("web-maps.txt"), "osm | Our own map | " + server.address() + " | 19 | Ours");
            click("web-maps");
            assertThat(server.asked).isEmpty();
            clickInPopup("Our own map");
            await("tiles", () -> !server.asked.isEmpty());
        }
        drawOnMap(
                middle.x - 1500,
                middle.y - 1000,
                middle.x + 1500,
                middle.y - 1000,
                middle.x + 1500,
                middle.y + 1000,
                middle.x - 1500,
                middle.y + 1000);
        awaitText("cursor-degrees", "°N 104.50");
        click("next");
        type("field-target", "1,200 x 800");
        awaitText("verdict", "Still to fill in: “Target density” and “Background density”");
        type("field-target-density", "200");
        type("field-background", "20");
        type("field-probability", "95");
        runWizard();

        click("step-export");
        pick("field-format", "GPX file (.gpx)");
        choose("run", folder.resolve("plan.shp"));
        Matcher extent = Pattern.compile("Extent: \\((.*), (.*)\\) - \\((.*), (.*)\\)")
                .matcher(Programs.gdal("ogrinfo", "-so", folder.resolve("plan.gpx"), "tracks", "routes"));
        assertThat(extent.find()).isTrue();
        // The drawn rectangle reaches 0.0052° of longitude and 0.0027° of latitude each way.
        double[] edges = IntStream.rangeClosed(1, 4)
                .mapToDouble(i -> Double.parseDouble(extent.group(i)))
                .toArray();
        assertThat(edges).containsExactly(new double[] {-104.5052, 37.4973, -104.4948, 37.5027}, within(0.002));
    }

    @Test
    void aBadStretchIsLeftOutMappedAgainRestyledComparedSavedReopenedAndUndone() {
        openMappedRange();
        Site original = current();
        click("select-box");
        dragOnMap(X - 200, Y - 400, X, Y, X + 200, Y + 400);
        awaitText("selection", "lines");
        double length = Swath.totalLength(((Tracks) selection().shapes()).swaths());
        click("leave-out");
        type("answer", "Loose cable");
        click("confirm");
        node("stale-regions");
        assertThat(Swath.totalLength(Layers.swaths(current(), "transects")))
                .isCloseTo(Swath.totalLength(Layers.swaths(original, "transects")) - length, within(1e-3));

        click("step-map-density");
        type("field-window", "700");
        click("keep-earlier");
        runWizard();
        click("show-anomalies");
        awaitIdle();
        assertThat(onUi(() -> find("preview-badge"))).isNull();

        layerMenu("estimate", "Style…");
        pick("field-ramp", "Heat");
        type("field-contours", "100");
        runWizard();
        layerMenu("estimate", "Compare…");
        runWizard();
        click("close-panel");
        click("compare-side-by-side");
        await("two maps", () -> Comparison.shownOn(current()).orElseThrow().view() == Comparison.View.SIDE_BY_SIDE);
        click("save");
        awaitIdle();
        Site edited = current();
        Site replayed = Workspace.replay(
                        CATALOG, edited.history().stream().map(Request::of).toList(), Progress.NONE)
                .site();
        assertThat(replayed.layers()).isEqualTo(edited.layers());

        for (int step = original.history().size(); step < edited.history().size(); step++) {
            click("undo");
        }
        awaitIdle();
        assertThat(current()).isEqualTo(original);

        robot.interact(stage::hide);
        startWindow();
        openSite();
        assertThat(current().layers()).isEqualTo(edited.layers());
        node("compare-bar");
        menu("_Data", "Put data back…");
        runWizard();
        assertThat(Layers.swaths(current(), "transects")).isEqualTo(Layers.swaths(original, "transects"));
        click("undo");
        awaitIdle();
        assertThat(current().layers()).isEqualTo(edited.layers());
    }

    @Test
    @Thorough
    void theTableAndTheMapFollowEachOtherAndRegionsAreEditedWhereTheyLie() {
        openMappedRange();
        Areas regions = Layers.areas(current(), "regions");
        Coordinate first = regions.shapes().get(0).getInteriorPoint().getCoordinate();
        Coordinate third = regions.shapes().get(2).getInteriorPoint().getCoordinate();
        clickAt(onMap(first.x, first.y));
        assertThat(awaitText("values", "Kriging variance")).contains("Anomaly density", "acres");
        click("delete-regions");
        rightClick(onMap(third.x, third.y), "Rename…");
        type("answer", "Butts");
        click("confirm");
        await(
                "the name",
                () -> RegionNames.label(Layers.areas(current(), "regions"), 1).equals("Region 3 (Butts)"));

        click("show-anomalies");
        layerMenu("anomalies", "Show its table");
        click("select-lasso");
        dragOnMap(X - 900, Y - 900, X + 900, Y - 900, X + 900, Y + 900);
        Locations all = Layers.points(current(), "anomalies").locations();
        Geometry lasso = selection().ground().orElseThrow();
        assertThat(lasso.getArea()).isCloseTo(1800 * 1800 / 2.0, withinPercentage(5));
        awaitText(
                "table-title",
                Arrays.stream(all.coordinates())
                                .filter(at -> lasso.intersects(Shapes.FACTORY.createPoint(at)))
                                .count() + " selected");

        type("table-filter", "response > 100");
        double[] responses = Layers.points(current(), "anomalies")
                .attributes()
                .column("response")
                .numbers();
        awaitText(
                "table-title",
                Arrays.stream(responses).filter(value -> value > 100).count() + " of 1,385 rows");
        TableView<?> table = (TableView<?>) node("attributes");
        for (int time = 0; time < 2; time++) {
            robot.clickOn(onUi(() -> table.lookupAll(".column-header .label").stream()
                    .filter(label -> "response".equals(((Labeled) label).getText()))
                    .findFirst()
                    .orElseThrow()));
        }
        double highest = Arrays.stream(responses).max().orElseThrow();
        await("the highest first", () -> responses[(Integer) table.getItems().get(0)] == highest);
        robot.interact(() -> table.scrollTo(0));
        robot.clickOn(onUi(() -> table.lookupAll(".table-row-cell").stream()
                .filter(row -> ((TableRow<?>) row).getIndex() == 0)
                .findFirst()
                .orElseThrow()));
        awaitText("selection", "1 anomaly");
        assertThat(responses[selection().rows().nextSetBit(0)]).isEqualTo(highest);
    }

    @Test
    @Thorough
    void aToolIsFoundByAWordGroupsFoldAndALocalSiteIsPlaced() {
        rectangle(3000, 2000);
        step("plan", "--spacing 500 --width 6");
        openSite();
        click("fold-plan");
        await("the folded group", () -> find("layer-route") == null);
        click("find-tool");
        robot.write("known points", 0).push(KeyCode.ENTER);
        click("draw-first");
        clickAt(onMap(0, 0));
        type("field-first-at", "38.45, -104.8");
        assertThat(runWizard()).contains("38.452", "104.794");
        click("go-to");
        robot.write("38.46N 104.8W", 0).push(KeyCode.ENTER);
        awaitText("remark", "from the site");
        // A hundredth of a degree of latitude is 1,110 m there.
        assertThat(onUi(map()::view).centreY()).isCloseTo(1110 / 0.3048, within(15.0));
    }
}
