package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.groundplan.core.Numbers;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.support.Thorough;
import org.groundplan.ui.wizard.ChartView;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

@Thorough
class EditingWindowTest extends WindowTest {
    private List<Coordinate> corners() {
        awaitIdle();
        Coordinate[] ring = Layers.extent(current()).getCoordinates();
        return Arrays.asList(ring).subList(1, ring.length);
    }

    @Test
    void cornersCanBeMovedAddedTypedAndRemovedAndEachUndone() {
        rectangle(1000, 800);
        openSite();
        click("step-draw-site");
        robot.drag(onMap(1000, 800)).dropTo(onMap(900, 600));
        assertThat(corners()).hasSize(4).anyMatch(corner -> corner.distance(new Coordinate(900, 600)) < 5);
        robot.drag(onMap(500, 0)).dropTo(onMap(500, 200));
        assertThat(corners()).hasSize(5);
        type("corner-x", "512.25");
        type("corner-y", "100");
        click("move-corner");
        assertThat(corners()).contains(new Coordinate(512.25, 100));
        robot.rightClickOn(onMap(0, 800));
        assertThat(corners()).hasSize(4).doesNotContain(new Coordinate(0, 800));
        click("undo");
        assertThat(corners()).contains(new Coordinate(0, 800));
        robot.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(corners()).doesNotContain(new Coordinate(0, 800));
    }

    @Test
    void anAreaCanBeTypedAndAnotherImported() {
        step("new", "--crs", JUNIPER.resolve("boundary.prj"));
        openSite();
        click("step-draw-site");
        for (String corner : List.of("1421000 1263000", "1422000 1263000", "1422000 1264000")) {
            type("corner-x", corner.split(" ")[0]);
            type("corner-y", corner.split(" ")[1]);
            click("add-corner");
        }
        click("finish-shape");
        assertThat(corners()).hasSize(3).contains(new Coordinate(1422000, 1264000));
        click("import-areas");
        choose("browse-file", JUNIPER.resolve("boundary.shp"));
        assertThat(runWizard()).contains("911.7 acres in 2 areas");
    }

    @Test
    void theMapZoomsAtTheCursorPansMeasuresAndFits() {
        rectangle(1000, 800);
        openSite();
        Point2D corner = onMap(0, 0);
        double across = onMap(1000, 0).distance(corner);
        robot.moveTo(corner).scroll(12, VerticalDirection.UP);
        assertThat(onMap(0, 0).distance(corner)).isLessThan(2);
        assertThat(onMap(1000, 0).distance(corner)).isNotCloseTo(across, withinPercentage(5));
        robot.drag(corner).dropBy(50, -40);
        assertThat(onMap(0, 0).distance(corner.add(50, -40))).isLessThan(2);
        click("fit");
        assertThat(onMap(0, 0).distance(corner)).isLessThan(1);
        click("measure");
        robot.clickOn(onMap(100, 100)).clickOn(onMap(400, 500));
        String measured = awaitText("remark", "bearing 37°");
        assertThat(Numbers.parse(measured.split(" ")[1])).isCloseTo(500, within(4.0));
    }

    @Test
    void layersCanBeHiddenRenamedFadedReorderedAndListed() {
        juniper();
        openSite();
        click("show-anomalies");
        awaitIdle();
        click("layer-anomalies");
        click("rename-layer");
        robot.write("Picks_2", 0).push(KeyCode.ENTER);
        awaitText("layer-anomalies", "Picks_2");
        click("opacity");
        awaitIdle();
        int position = current().layers().indexOf(current().require("anomalies"));
        click("lower-layer");
        click("layer-table");
        awaitText("attributes", "response");
        awaitIdle();
        Layer layer = current().require("anomalies");
        assertThat(layer.style().visible()).isFalse();
        assertThat(layer.style().opacity()).isCloseTo(0.5, within(0.1));
        assertThat(current().layers().indexOf(layer)).isLessThan(position);
    }

    @Test
    void aStepSaysWhatItNeedsAndAFieldWhatIsWrong() {
        rectangle(1000, 800);
        openSite();
        Site before = current();
        click("step-delineate");
        awaitText("need", "needs a kriged map");
        click("step-plan-transects");
        type("field-width", "-3");
        awaitText("error-width", "above 0");
        click("step-load-survey");
        choose("browse-cog", file("far.cog", "90000,90000", "90000,91000"));
        type("field-width", "6");
        click("run");
        awaitText("verdict", "far.cog lies off the site");
        assertThat(current()).isSameAs(before);
    }

    @Test
    void theVariogramCanBeEditedAndFittedAgain() {
        click("sample-juniper-flat");
        awaitText("figure-model", "gaussian");
        pick("field-variogram", "Spherical");
        awaitText("figure-model", "spherical");
        type("field-nugget", "50");
        runWizard();
        assertThat(current()
                        .stepOf("estimate")
                        .orElseThrow()
                        .option("variogram")
                        .orElseThrow())
                .startsWith("spherical(nugget=50,");
        click("refit");
        awaitText("figure-model", "spherical(nugget=0");
    }

    @Test
    void theVariogramsRingsCanBeDraggedAndRegionsCutByHand() {
        click("sample-alder-works");
        awaitText("verdict", "Mapped");
        ChartView chart = (ChartView) scrolledTo("chart-1");
        Chart.Handle nugget = onUi(() -> chart.chart().handles().get(0));
        robot.drag(onUi(() -> chart.localToScreen(
                        chart.painter().screenX(0), chart.painter().screenY(nugget.y()))))
                .dropBy(0, -25);
        runWizard();
        assertThat(current()
                        .metadata(LayerKey.ESTIMATE, ResultKeys.VARIOGRAM)
                        .orElseThrow()
                        .nugget())
                .isGreaterThan(nugget.y());

        click("next");
        type("field-threshold", "300");
        runWizard();
        double marked = Layers.areas(current(), "regions").union().getArea();
        click("step-draw-site");
        click("mode-cut");
        drawOnMap(431_250, 5_702_250, 431_350, 5_702_250, 431_350, 5_702_350);
        assertThat(marked - Layers.areas(current(), "regions").union().getArea())
                .isCloseTo(5000, withinPercentage(8));
    }

    @Test
    void droppedFilesFillTheWizardAndChangesAreNotDiscardedUnasked() {
        step("new", "--boundary", JUNIPER.resolve("boundary.shp"));
        openSite();
        robot.interact(() -> window.drop(List.of(JUNIPER.resolve("survey.anomaly"), JUNIPER.resolve("survey.cog"))));
        type("field-width", "6");
        assertThat(runWizard()).contains("1,385 anomalies");
        robot.push(KeyCode.SHORTCUT, KeyCode.W);
        click("answer-2");
        assertThat(current().has("anomalies")).isTrue();
        robot.push(KeyCode.SHORTCUT, KeyCode.W);
        click("answer-3");
        node("new-site");
        assertThat(saved().has("anomalies")).isTrue();
    }
}
