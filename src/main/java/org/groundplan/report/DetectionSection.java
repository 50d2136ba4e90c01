package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import org.groundplan.site.Layers;

/** The section of a survey plan that says what the design can find, and what it cannot. */
record DetectionSection(Outline outline, Draft draft) {
    void write() {
        List<Result> designs = outline.resultsIn(Section.DESIGN);
        Optional<TransectDesign> transects = TransectDesign.in(outline).filter(TransectDesign::hasTarget);
        transects.ifPresent(this::writeDetection);
        if (designs.stream().anyMatch(Result::isOfSoil)) {
            draft.text(
                    "Hot spots.",
                    "A sample shows only the soil at its own location and depth. A hot spot that is smaller than the gaps between the samples can be missed, even where the mean is known well.");
        }
        if (designs.stream().anyMatch(design -> !design.isOfSoil())) {
            if (transects.isEmpty() && hasLayer(designs, Layers.PLAN)) {
                draft.text("The probability of detecting a target area was not worked out for these transects.");
            }
            writeLimitsOfASurvey();
        }
        if (!Layers.areas(outline.site(), Layers.NO_GO).shapes().isEmpty()) {
            draft.text("No-go areas.", "They are not entered, so nothing in them is detected.");
        }
    }

    private static boolean hasLayer(List<Result> designs, String name) {
        return designs.stream()
                .flatMap(design -> design.layers().stream())
                .anyMatch(layer -> layer.name().equals(name));
    }

    private void writeDetection(TransectDesign design) {
        draft.opening(design.detection());
        draft.charts(design.result().charts().stream()
                .filter(chart -> !CostSection.isOfCost(chart))
                .toList());
        draft.text(
                "Fainter or smaller target areas.",
                "They are detected less often. "
                        + design.ofFainterTarget()
                                .map(sentence -> sentence + " ")
                                .orElse("") + "One that is narrower than the spacing of " + design.figure("spacing")
                        + " can lie wholly between two transects.");
        draft.text(
                "Patchy ground.",
                "Where geology or debris makes the background patchy, false alarms are more frequent than stated. Only digs can tell such a patch from a target area.");
    }

    private void writeLimitsOfASurvey() {
        draft.text(
                "Single items.",
                "Only the surveyed ground is seen, so single items elsewhere are not found. A survey that finds no target area does not show that the ground is clear.");
        draft.text("Deep or small items.", "Whatever the instrument cannot detect is missed, even on surveyed ground.");
    }
}
