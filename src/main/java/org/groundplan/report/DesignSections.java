package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groundplan.io.document.Block;

/** The sections of a survey plan that say what is to be done and why: the objective, the assumptions and the design. */
record DesignSections(Outline outline, Draft draft) {
    /** The options of the designs that describe the ground or the instrument, and so are assumptions. */
    private static final Set<String> ASSUMED = Set.of(
            "target",
            "fragmentation",
            "aim-points",
            "aim-spacing",
            "target-density",
            "density-at",
            "distribution",
            "target-bearing",
            "background",
            "width",
            "false-negatives",
            "variogram",
            "hot-spot",
            "sd",
            "difference",
            "threshold",
            "alpha",
            "beta",
            "confidence");

    void writeObjective() {
        List<Result> designs = outline.resultsIn(Section.DESIGN);
        if (designs.isEmpty()) {
            draft.text("The site has no current plan for field work.");
        }
        for (Result design : designs) {
            Optional<TransectDesign> transects = TransectDesign.of(design);
            draft.add(new Block.Prose(
                    Block.Tone.STATEMENT,
                    "",
                    transects.map(TransectDesign::objective).orElseGet(() -> aim(design))));
            draft.text(transects
                    .map(lines -> lines.extent() + CostSection.sentence(design.source()))
                    .orElse(design.lead()));
            ConclusionSection.pointToWarnings(design, outline, draft);
        }
    }

    void writeAssumptions() {
        boolean hasAny = false;
        for (Result design : outline.resultsIn(Section.DESIGN)) {
            List<List<String>> assumed = new StepSettings(design.source()).pairs(ASSUMED::contains);
            if (!assumed.isEmpty() && !hasAny) {
                draft.opening(
                        "The design rests on the values below. They are the planner's assumptions, and the survey will do worse than stated if the ground is less favourable.");
            }
            if (!assumed.isEmpty()) {
                draft.pairs(design.heading() + ": assumed values", assumed);
                hasAny = true;
            }
        }
        if (!hasAny) {
            draft.text("The design assumes no values for the ground.");
        }
        if (TransectDesign.in(outline).filter(TransectDesign::hasTarget).isPresent()) {
            draft.text(
                    "Background anomalies are taken to lie at random, with the same density everywhere. The target area is taken to be an ellipse that is equally likely to lie anywhere on the site.");
        }
    }

    void writeDesign() {
        List<Result> designs = outline.resultsIn(Section.DESIGN);
        for (Result design : designs) {
            Result shown = TransectDesign.of(design)
                    .map(lines -> design.withLead(lines.reasons())
                            .showing(key -> !TransectDesign.OF_DETECTION.contains(key))
                            .charting(any -> false))
                    .orElse(design)
                    .showing(key -> !CostSection.KEYS.contains(key)
                            && !(CrewSection.LISTS.contains(key)
                                    && design.source().table(key).isPresent()));
            if (designs.size() > 1) {
                draft.subsection(design.heading());
            }
            new Exhibit(shown, draft).writeBody();
        }
    }

    private static String aim(Result design) {
        return "The work is to "
                + switch (design.topic()) {
                    case COVER -> "locate every detectable anomaly in the delineated regions.";
                    case STAGES, BEST_TRANSECTS -> "make the map of anomaly density more precise.";
                    case NEXT_TRANSECTS, NEXT_DIGS, NEXT_STEP ->
                        "settle where the target areas are, and how far they reach.";
                    case GAPS -> "close the gaps in which a target area could lie uncrossed.";
                    case GRIDS -> "locate every detectable anomaly in a number of grids.";
                    case DIG_LIST -> "estimate what share of the anomalies is munitions-related.";
                    case SAMPLE_SIZE -> "take enough samples to judge the soil with known error rates.";
                    case FIRST_SAMPLES, NEXT_SAMPLES -> "measure the soil's concentrations at planned locations.";
                    case ITEMS_OF_INTEREST -> "put an upper bound on the items of interest in the ground.";
                    case VERIFICATION -> "verify that remediated ground is clean.";
                    default -> "survey the planned ground.";
                };
    }
}
