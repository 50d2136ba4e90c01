package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Layers;
import org.junit.jupiter.api.Test;

class CloseOutWindowTest extends WindowTest {
    @Test
    void fromASampleToItsVerdictAndTheReport() {
        rectangle(3000, 2000);
        openSite();
        robot.clickOn("_Close out").clickOn("Verify a clean-up…");
        awaitText("verdict", "95% confident that at least 99%");
        assertThat(runWizard()).startsWith("Check ");
        List<Swath> sample = Layers.swaths(current(), "verify-sample");
        choose("save-chart-1", folder.resolve("chart.png"));

        unfold("after-the-survey");
        type("field-found", "0");
        assertThat(runWizard()).contains("passes");
        assertThat(Layers.swaths(current(), "verify-sample")).isNotEmpty().isEqualTo(sample);

        click("step-report");
        choose("run", folder.resolve("report.html"));
        awaitText("verdict", "Wrote the report");
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("The verification passes");
        assertThat(folder.resolve("chart.png")).isNotEmptyFile();
        click("undo");
        click("undo");
        await("the site without its sample", () -> !current().has("verify-sample"));
    }
}
