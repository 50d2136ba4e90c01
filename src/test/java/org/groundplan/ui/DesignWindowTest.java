package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundplan.site.Layers;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

@Thorough
class DesignWindowTest extends WindowTest {
    @Test
    void aSearchIsWatchedAndStoppedAndThenComparedWithALineDrawnByHand() {
        click("sample-meander-square");
        awaitText("verdict", "Before the new transects");
        node("field-range");
        pick("field-start", "At a point");
        click("draw-start-point");
        clickAt(onMap(200, 100));
        unfold("advanced");
        type("field-effort", "40");
        click("run");
        awaitText("verdict", "Searching");
        node("preview-badge");
        clickMeanwhile("settle");
        awaitText("verdict", "0 is known) falls from 0.864");
        assertThat(current().stepOf("plan").orElseThrow().option("stop-after")).isPresent();
        assertThat(Layers.swaths(current(), "plan").get(0).line().start().distance(new Coordinate(200, 100)))
                .isLessThan(5);

        menu("Desi_gn", "Judge a design…");
        awaitText("verdict", "Planned transects");
        unfold("compare-with-another-design");
        click("draw-against-line");
        clickAt(onMap(200, 100));
        clickAt(onMap(200, 1000));
        assertThat(runWizard()).contains("The first is better");
        click("undo");
        awaitIdle();
        assertThat(current().has("other-lines")).isFalse();
    }
}
