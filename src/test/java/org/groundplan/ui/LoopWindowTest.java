package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;

@Thorough
class LoopWindowTest extends WindowTest {
    @Test
    void aManagerIsLedFromASurveyToDigsAndThenToClasses() {
        rectangle(3000, 2000);
        step("simulate", "--target 900x600 --target-density 400 --background 80 --target-at 1000,1000 --spacing 150");
        openSite();
        menu("_Investigate", "Where we stand…");
        awaitText("verdict", "Next, dig 100 anomalies");
        runWizard();
        menu("Desi_gn", "Simulate the digs…");
        runWizard();
        menu("_Investigate", "Where we stand…");
        pick("field-take", "None: only keep the regions");
        assertThat(runWizard()).contains("Found", "with 90% confidence");
        menu("_Investigate", "Classify the ground…");
        awaitText("verdict", "High-use area");
        click("run");
        awaitIdle();
        robot.moveTo(onMap(2800, 1900));
        awaitText("cursor-value", "Low-use area");
        robot.push(KeyCode.SHORTCUT, KeyCode.Z);
        await("the undoing", () -> !current().has("use-areas"));
    }
}
