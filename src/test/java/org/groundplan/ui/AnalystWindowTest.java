package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.groundplan.geostat.VariogramText;
import org.groundplan.site.Chart;
import org.groundplan.site.Layers;
import org.groundplan.ui.wizard.ChartView;
import org.junit.jupiter.api.Test;

class AnalystWindowTest extends WindowTest {
    @Test
    void theToolsForSoil() {
        click("sample-alder-works");
        awaitText("verdict", "Mapped");
        ChartView chart = (ChartView) scrolledTo("chart-1");
        Chart.Handle nugget = onUi(() -> chart.chart().handles().get(0));
        robot.drag(onUi(() -> chart.localToScreen(
                        chart.painter().screenX(0), chart.painter().screenY(nugget.y()))))
                .dropBy(0, -25);
        unfold("more-maps");
        type("field-threshold", "300");
        runWizard();
        assertThat(VariogramText.parse(current()
                                .stepOf("estimate")
                                .orElseThrow()
                                .option("variogram")
                                .orElseThrow())
                        .nugget())
                .isGreaterThan(nugget.y());
        node("layer-probability");

        click("next");
        // The preview's histogram moves the fields under it.
        awaitText("verdict", "exceed");
        pick("field-rule", "Design reliability");
        assertThat(runWizard()).contains("less than 95% sure to be under 300");
        double marked = Layers.areas(current(), "regions").union().getArea();
        click("step-draw-site");
        click("mode-cut");
        drawOnMap(431_250, 5_702_250, 431_350, 5_702_250, 431_350, 5_702_350);
        assertThat(marked - Layers.areas(current(), "regions").union().getArea())
                .isCloseTo(5000, withinPercentage(8));

        openFromMenu("Values by region");
        assertThat(runWizard()).contains("median lead");
        openFromMenu("Compare with ground truth");
        choose("browse-file", JUNIPER.resolveSibling("alder-works").resolve("true-lead.asc"));
        clickChart("chart-1", 0.5);
        assertThat(runWizard()).contains("reliability of 50%");
        openFromMenu("Cross-validate");
        awaitText("verdict", "predicted to");
        unfold("method-and-neighbours");
        pick("field-method", "Inverse distance");
        assertThat(runWizard()).contains("predicted to").doesNotContain("z-score");
    }

    @Test
    void theToolsForASurvey() {
        juniper();
        openSite();
        click("step-draw-site");
        click("mode-nuisance");
        drawOnMap(1_416_500, 1_266_200, 1_418_100, 1_266_200, 1_418_100, 1_267_600, 1_416_500, 1_267_600);
        openFromMenu("Estimate background");
        assertThat(runWizard()).contains("The background is 4");
        openFromMenu("Flag windows");
        pick("field-correction", "Bonferroni's");
        assertThat(runWizard()).contains("in 2 regions");
        openFromMenu("Compare window sizes");
        type("field-sizes", "250; 800");
        assertThat(runWizard()).contains("800 ft");
        awaitText("small-maps", "250 ft");
        openFromMenu("Fit variogram");
        node("chart-1");
        unfold("advanced");
        type("field-direction", "0; 90");
        runWizard();
        node("layer-directional-variograms");
    }
}
