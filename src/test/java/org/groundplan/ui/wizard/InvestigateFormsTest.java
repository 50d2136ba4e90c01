package org.groundplan.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.site.Table;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;

class InvestigateFormsTest extends FormTest {
    @Thorough
    @Test
    void aRehearsalTakesGridsCountsAndDigs() {
        rectangle(3000, 3000);
        open(
                "rehearse",
                "target",
                "900x700",
                "target-density",
                "300",
                "background",
                "50",
                "spacing",
                "150",
                "width",
                "6",
                "method",
                "kriging",
                "realizations",
                "2",
                "grids",
                "8",
                "digs",
                "60");
        apply();
        Table runs = current().require("rehearsal").data().attributes();
        assertThat(runs.column("outside_high").numbers()).hasSize(2).doesNotContain(Double.NaN);
        type("segment-length", "150", "digs", "");
        apply();
        assertThat(current()
                        .require("rehearsal")
                        .data()
                        .attributes()
                        .column("items_captured")
                        .number(0))
                .isGreaterThan(0.5);
    }

    @Test
    void gridsArePlannedThenCheckedAndBothAreUndone() {
        juniper();
        open("plan-grids", "share", "0.1%");
        assertThat(text("count")).isEmpty();
        assertThat(form.applicable()).extracting(Parameter::key).doesNotContain("allocation", "at", "min-separation");
        assertThat(apply().summary()).contains("grids of 100 × 100 ft, at random");

        open("check-survey");
        assertThat(form.applicable()).extracting(Parameter::key).doesNotContain("seed-radius", "separator");
        assertThat(apply().isDoubtful()).isTrue();
        type("max-speed", "20mph");
        assertThat(apply().isDoubtful()).isFalse();
        type("min-coverage", "90%");
        assertThat(notice()).contains("Faults of the survey");
        Outcome failed = apply();
        assertThat(failed.isDoubtful()).isTrue();
        assertThat(failed.summary()).startsWith("The survey fails on grid coverage. It passes on speed. To fill it in");

        workspace().undo();
        assertThat(current().has("mend-lines")).isFalse();
        workspace().undo();
        workspace().undo();
        assertThat(current().has("planned-grids")).isFalse();
    }
}
