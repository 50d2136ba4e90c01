package org.groundplan.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundplan.io.document.Block;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.Layers;

/** The section that opens an investigation report or a soil report with its answers. */
record ConclusionSection(Outline outline, Draft draft) {
    /** The results that answer a report's question, the weightiest first. */
    private static final List<Topic> ANSWERS = List.of(
            Topic.FINDER,
            Topic.TEST,
            Topic.SUMMARY,
            Topic.VOLUME,
            Topic.EDITED_REGIONS,
            Topic.REGIONS,
            Topic.FLAGS,
            Topic.EXCEEDANCES,
            Topic.LOSS,
            Topic.AREA_ABOVE,
            Topic.CLASSES,
            Topic.OVERRIDDEN_CLASSES,
            Topic.DIG_ESTIMATES,
            Topic.ITEMS_OF_INTEREST,
            Topic.VERIFICATION,
            Topic.SURVEY_CHECK);

    /** The results whose map sums a report up, the best first. */
    private static final List<Topic> MAPS = List.of(
            Topic.OVERRIDDEN_CLASSES,
            Topic.CLASSES,
            Topic.VOLUME,
            Topic.EDITED_REGIONS,
            Topic.REGIONS,
            Topic.FINDER,
            Topic.LOSS,
            Topic.EXCEEDANCES);

    void write() {
        // The finder's sentence has the bound on the items outside the regions, which allows for the digs' own
        // estimate.
        boolean isBounded = inOrder(List.of(Topic.FINDER)).stream()
                .flatMap(search -> search.figures().stream())
                .anyMatch(figure -> figure.key().equals("outsideItemsHigh"));
        List<Result> answers = inOrder(ANSWERS).stream()
                .filter(answer -> !isBounded || answer.topic() != Topic.DIG_ESTIMATES)
                .toList();
        if (answers.stream().allMatch(answer -> answer.topic() == Topic.SURVEY_CHECK)) {
            draft.text(
                    outline.purpose() == Purpose.SOIL
                            ? "The site has no current summary, test or volume, so this report draws no conclusion about the soil."
                            : "The site has no current delineation, so this report draws no conclusion about target areas.");
        }
        for (Result answer : answers) {
            String where = outline.sectionOf(answer)
                    .flatMap(outline::numberOf)
                    .map(number -> " (section " + number + ")")
                    .orElse("");
            draft.add(new Block.Prose(Block.Tone.STATEMENT, answer.heading() + where + ".", answer.lead()));
            pointToWarnings(answer, outline, draft);
        }
        if (outline.purpose() == Purpose.INVESTIGATION && outline.site().has(Layers.REGIONS)) {
            draft.text((outline.site().has(Layers.DIGS)
                            ? ""
                            : "No anomaly has been dug, so dense ground may be geology or harmless debris. ")
                    + "Ground outside the regions has not been shown to be clear.");
        }
        List<String> excluded = Exclusion.of(outline.site()).stream()
                .map(each -> ExclusionTable.describe(outline.site(), each))
                .toList();
        if (!excluded.isEmpty()) {
            draft.text("Data left out.", "These results do not use " + String.join("; ", excluded) + ".");
        }
        inOrder(MAPS).stream().findFirst().ifPresent(result -> new Exhibit(result, draft).writeMainMap());
    }

    /** Says where a result's warnings are or, if the report does not have that section, gives them here. */
    static void pointToWarnings(Result result, Outline outline, Draft draft) {
        List<String> warnings = result.source().warnings();
        Optional<Integer> section = outline.sectionOf(result).flatMap(outline::numberOf);
        if (section.isEmpty()) {
            warnings.forEach(draft::warn);
        } else if (!warnings.isEmpty()) {
            draft.add(new Block.Prose(
                    Block.Tone.WARNING,
                    "",
                    "Read the " + (warnings.size() == 1 ? "warning" : warnings.size() + " warnings") + " in section "
                            + section.get() + " before relying on this."));
        }
    }

    private List<Result> inOrder(List<Topic> topics) {
        return outline.results().stream()
                .filter(result -> topics.contains(result.topic()) && result.kind() != Topic.Kind.DESIGN)
                .sorted(Comparator.comparingInt(result -> topics.indexOf(result.topic())))
                .toList();
    }
}
