package org.groundplan.report;

import java.util.List;
import org.groundplan.core.Words;
import org.groundplan.site.Layers;

/** The section that says what an investigation report or a soil report does not show. */
record LimitsSection(Outline outline, Draft draft) {
    void write() {
        if (outline.purpose() == Purpose.SOIL) {
            writeOfSoil();
        } else {
            writeOfASurvey();
        }
        if (!Layers.areas(outline.site(), Layers.NO_GO).shapes().isEmpty()) {
            draft.text("No-go areas.", "Where a map covers them, it is estimated from the ground around them.");
        }
        List<String> warned = outline.sections().stream()
                .filter(section -> outline.resultsIn(section).stream()
                        .anyMatch(result -> !result.source().warnings().isEmpty()))
                .flatMap(section -> outline.numberOf(section).stream())
                .map(String::valueOf)
                .toList();
        if (!warned.isEmpty()) {
            draft.text(
                    "Warnings.",
                    "Further limits of single results are in the warnings of "
                            + (warned.size() == 1 ? "section " : "sections ") + Words.list(warned, "and") + ".");
        }
    }

    private void writeOfASurvey() {
        draft.text(
                "Ground that was not surveyed.",
                "Densities between the surveyed strips and plots are estimates. A target area that is small or faint can be missed, and single items can lie anywhere.");
        draft.text(
                "What the instrument sees.",
                "Only anomalies that the survey could detect are counted. Items that are too deep or too small for the instrument are in none of the numbers.");
        draft.text(
                "What the anomalies are.",
                outline.site().has(Layers.DIGS)
                        ? "Only digs that were drawn at random represent the anomalies that were not dug. The crew's identifications are taken as right."
                        : "Without digs, the survey cannot tell munitions from geology or harmless debris.");
        if (has(Topic.KRIGED_MAP)) {
            draft.text(
                    "The map.",
                    "Interpolation smooths the peaks and widens the edges of dense ground. Its stated errors hold for each cell by itself, and take the fitted model as right.");
        }
        if (has(Topic.CLASSES) || has(Topic.OVERRIDDEN_CLASSES)) {
            draft.text(
                    "The classes.",
                    "They are proposals from the counts and the digs, except where the team gives its own reason. Low use does not mean that there are no munitions.");
        }
    }

    private void writeOfSoil() {
        draft.text(
                "Between the samples.",
                "A hot spot that is smaller than the gaps between the samples can be missed, and no interval allows for that. Nothing is shown about depths or analytes that were not sampled.");
        draft.text(
                "The laboratory's results.",
                "They are taken as reported. Their errors count as variation of the ground.");
        if (has(Topic.SUMMARY) || has(Topic.TEST)) {
            draft.text(
                    "Means and tests.",
                    "They hold if the samples were placed at random or on a grid. A mean under a threshold does not rule out hot spots above it.");
        }
        if (has(Topic.VOLUME)) {
            draft.text(
                    "Volumes.",
                    "They are of soil in place, with upright sides and no bulking. Their intervals take the statistical model as right.");
        }
        draft.text("Thresholds.", "They were given by the user. This report is not an assessment of risk.");
    }

    private boolean has(Topic topic) {
        return outline.results().stream().anyMatch(result -> result.topic() == topic);
    }
}
