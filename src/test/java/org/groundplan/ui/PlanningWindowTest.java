package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Layers;
import org.groundplan.site.Step;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;

class PlanningWindowTest extends WindowTest {
    @Test
    void fromAPolygonToAClickedCurveToAPlan() {
        step("new", "--units ft");
        openSite();
        click("step-draw-site");
        drawOnMap(500, 500, 4500, 500, 4500, 3000, 500, 3000);
        click("next");
        type("field-target", "1200x800");
        type("field-target-density", "200");
        type("field-background", "100");
        type("field-probability", "150");
        awaitText("error-probability", "below 1");
        type("field-probability", "0.8");
        assertThat(awaitText("verdict", "That of a false alarm")).doesNotContain("VSP", "warning");
        pick("field-rule", "VSP's rule: test each window by itself");
        type("field-probability", "0.99");
        awaitText("verdict", "99% by VSP's rule");

        clickChart("chart-1", 600);

        assertThat(runWizard()).contains("false alarm", "transects");
        Step step = current().stepOf("plan").orElseThrow();
        double spacing = Numbers.parse(step.option("spacing").orElseThrow());
        assertThat(spacing).isCloseTo(600, within(10.0));
        assertThat(step.option("probability")).isEmpty();
        List<Swath> plan = Layers.swaths(current(), "plan");
        assertThat(Math.abs(plan.get(1).line().start().y - plan.get(0).line().start().y))
                .isCloseTo(spacing + 6, within(1e-6));
        click("undo");
        awaitIdle();
        assertThat(current().has("plan")).isFalse();
    }

    @Thorough
    @Test
    void aBudgetIsClickedOnTheFindersCurve() {
        click("sample-easy");
        awaitText("verdict", "or more of each one's items");
        clickChart("chart-1", 40);
        runWizard();
        assertThat(Layers.areas(current(), "regions").union().getArea() / 43_560)
                .isCloseTo(40, within(1.5));
    }
}
