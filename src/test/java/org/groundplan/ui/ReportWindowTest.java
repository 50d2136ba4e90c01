package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportWindowTest extends WindowTest {
    @Test
    void aManagerWritesAParagraphChoosesSectionsAndOpensTheReport() {
        rectangle(3000, 600);
        step("plan", "--spacing 200 --width 6");
        openSite();

        click("step-report");
        click("see-report-text");
        type("field-site", "A former range.");

        click("see-report");
        click("field-section-crew");
        Path file = folder.resolve("plan.html");
        choose("browse-file", file);
        assertThat(runWizard()).contains("Wrote the survey plan");
        click("open-file");

        await("the file to be opened", () -> shownFiles.equals(List.of(file)));
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .contains("A former range.", "The design, and why")
                .doesNotContain("for the crew");
        click("undo");
        assertThat(current().has("report-text")).isFalse();
    }
}
