package org.groundplan.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.junit.jupiter.api.Test;

class AnalystFormsTest extends FormTest {
    @Test
    void theToolsForSoil() {
        alderWorks();
        open("krige", "threshold", "300", "cell", "20");
        apply();

        open("delineate", "rule", "probability");
        assertThat(apply().summary()).contains("less than 95% sure to be under 300");
        open("region-statistics");
        assertThat(apply().summary()).contains("median lead");
        open("truth", "file", ALDER.resolve("true-lead.asc").toString(), "reliability", "0.5");
        assertThat(apply().summary()).contains("reliability of 50%");
        open("cross-validate", "method", "inverse-distance");
        assertThat(form.applicable()).extracting(Parameter::key).doesNotContain("variogram");
        assertThat(apply().summary()).contains("predicted to").doesNotContain("z-score");
    }

    @Test
    void theToolsForASurvey() {
        juniper();
        step(
                "draw",
                "--as nuisance --shape",
                "POLYGON ((1416500 1266200, 1418100 1266200, 1418100 1267600, 1416500 1267600, 1416500 1266200))");

        open("background");
        assertThat(apply().summary()).contains("The background is 4");
        open("flag", "correction", "bonferroni");
        assertThat(apply().summary()).contains("in 2 regions");
        open("variogram", "direction", "0; 90");
        assertThat(apply().site().has("directional-variograms")).isTrue();
        open("traversal", "target", "220x150", "augment", "0.97");
        assertThat(apply().summary()).contains("was crossed", "added in the gaps");
    }

    @Test
    void fillingOneOfTwoRivalFieldsEmptiesTheOtherAndEachFaultIsAtItsField() {
        rectangle(3000, 2000);
        open("plan", "target", "1200x800", "probability", "150");

        assertThat(text("spacing")).isEmpty();
        assertThat(form.problems())
                .extracting(ParameterException::key)
                .containsExactlyInAnyOrder("target-density", "background", "probability");
    }
}
