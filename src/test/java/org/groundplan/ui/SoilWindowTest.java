package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import org.groundplan.site.Layers;
import org.junit.jupiter.api.Test;

/** The soil scientist's path, by mouse. */
class SoilWindowTest extends WindowTest {
    @Test
    void aLaboratorysLongTableLeadsToAVolume() {
        step("new", "--soil --units m --boundary", file("boundary.csv", "x,y", "0,0", "60,0", "60,60", "0,60"));
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, 36).boxed().flatMap(i -> {
            String sample = "S" + i + "," + (5 + i % 6 * 10) + "," + (5 + i / 6 * 10);
            return Stream.of(
                    sample + ",Lead," + (100 + 100 * (i % 6) + random.nextInt(5)) + ",mg/kg",
                    sample + ",Arsenic," + (i < 4 ? "<2" : 3 + i % 7) + ",mg/kg");
        });
        Path results = file(
                "lab.csv",
                Stream.concat(Stream.of("sample,x,y,analyte,result,unit"), rows).toArray(String[]::new));
        openSite();
        assertThat(onUi(((Labeled) node("step-load-survey"))::getText)).isEqualTo("Load results");
        click("step-load-survey");
        choose("browse-samples", results);
        awaitText("verdict", "36 samples");
        runWizard();
        click("next");
        awaitText("verdict", "mg/kg. Its upper 95% confidence limit");
        click("step-volume");
        type("field-threshold", "450");
        type("field-depth", "0.5");
        awaitText("verdict", "m³");
        assertThat(runWizard()).contains("450 mg/kg");
        // Lead passes 450 at x = 40, so a third of the site must go.
        assertThat(Layers.areas(current(), "excavation").shapes().get(0).getArea())
                .isCloseTo(1200, within(100.0));
        click("undo");
        awaitIdle();
        assertThat(current().has("excavation")).isFalse();
    }
}
