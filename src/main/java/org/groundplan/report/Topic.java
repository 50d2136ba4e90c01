package org.groundplan.report;

import java.util.Arrays;
import java.util.EnumSet;
import org.groundplan.site.Step;

/** What the result of each built-in analysis is about, in the order in which a section presents them. */
enum Topic {
    TRANSECTS("plan", Kind.DESIGN, "Transects"),
    COVER("cover-regions", Kind.DESIGN, "Full coverage of the regions"),
    STAGES("when-to-stop", Kind.DESIGN, "Evenly spaced transects, to a stopping rule"),
    BEST_TRANSECTS("optimize-transect", Kind.DESIGN, "Transects placed for the most precise map"),
    NEXT_TRANSECTS("next-transects", Kind.DESIGN, "Transects to outline the target areas"),
    NEXT_STEP("next-step", Kind.DESIGN, "The next round of field work"),
    GRIDS("plan-grids", Kind.DESIGN, "Grids"),
    DIG_LIST("dig-list", Kind.DESIGN, "Random digs"),
    NEXT_DIGS("next-digs", Kind.DESIGN, "Digs to confirm the target areas"),
    SAMPLE_SIZE("sample-size", Kind.DESIGN, "Number of samples"),
    FIRST_SAMPLES("place-samples", Kind.DESIGN, "Sample locations"),
    NEXT_SAMPLES("next-samples", Kind.DESIGN, "Locations of further samples"),
    DETECTION("detection", Kind.PERFORMANCE, "Probability of detection"),
    SURVEY_CHECK("check-survey", Kind.CHECK, "Quality checks of the survey"),
    GAPS("traversal", Kind.PERFORMANCE, "Gaps between the transects"),
    REHEARSAL("rehearse", Kind.PERFORMANCE, "Performance in simulated surveys"),
    DESIGN_VARIANCE("design-variance", Kind.PERFORMANCE, "Expected precision of the map"),
    SHAPES("transect-shape", Kind.PERFORMANCE, "Straight and weaving transects compared"),
    SUMMARY("summary", Kind.STATISTICS, "Summary statistics"),
    TEST("test-mean", Kind.STATISTICS, "Hypothesis test"),
    KRIGED_MAP("krige", Kind.MAP, "Interpolated map"),
    KERNEL_MAP("kernel", Kind.MAP, "Kernel density map"),
    LOADED_MAP("grid", Kind.MAP, "Imported map"),
    EXCEEDANCES("any-above", Kind.MAP, "Probability that any threshold is exceeded"),
    SECTION("section", Kind.MAP, "Vertical section"),
    VARIOGRAM("variogram", Kind.MAP, "Variogram"),
    CROSS_VALIDATION("cross-validate", Kind.MAP, "Cross-validation"),
    BACKGROUND("background", Kind.MAP, "Background density"),
    WINDOWS("windows", Kind.MAP, "Densities along the transects"),
    WINDOW_SIZE("window-size", Kind.MAP, "Choice of the window size"),
    COPULA("copula-fit", Kind.MAP, "Distribution and spatial correlation"),
    VOLUME("remediate", Kind.REGIONS, "Volume of soil to remove"),
    FINDER("find-targets", Kind.REGIONS, "Target areas"),
    REGIONS("delineate", Kind.REGIONS, "Delineated regions"),
    EDITED_REGIONS("edit-regions", Kind.REGIONS, "Regions as edited by the team"),
    FLAGS("flag", Kind.REGIONS, "Flagged windows"),
    SCAN("scan", Kind.REGIONS, "Clusters by the scan statistic"),
    REGION_VALUES("region-statistics", Kind.REGIONS, "Values inside and outside the regions"),
    LOSS("copula-map", Kind.REGIONS, "Remediation by least expected loss"),
    AREA_ABOVE("copula-simulate", Kind.REGIONS, "Area above the threshold"),
    TRUTH("truth", Kind.REGIONS, "Comparison with ground truth"),
    CLASSES("classify", Kind.REGIONS, "The class of each area, and its evidence"),
    OVERRIDDEN_CLASSES("override-class", Kind.REGIONS, "The class of each area, and its evidence"),
    DIG_ESTIMATES("dig-summary", Kind.DIGS, "Estimated numbers of items"),
    ITEMS_OF_INTEREST("toi", Kind.STATEMENT, "Upper bound on the items of interest"),
    VERIFICATION("verify", Kind.STATEMENT, "Verification of the clean-up"),
    SIMULATION("simulate", Kind.OTHER, "The simulated ground"),
    COMPARISON("compare", Kind.OTHER, "Comparison of two results"),

    /** The result of a plug-in, which is headed by the plug-in's own title. */
    UNKNOWN("", Kind.OTHER, "");

    /** The kinds of result, each of which has its section. */
    enum Kind {
        /** Field work that is planned. */
        DESIGN,
        /** What a design can find. */
        PERFORMANCE,
        CHECK,
        STATISTICS,
        MAP,
        REGIONS,
        DIGS,
        STATEMENT,
        OTHER
    }

    private final String analysis;
    private final Kind kind;
    private final String heading;

    Topic(String analysis, Kind kind, String heading) {
        this.analysis = analysis;
        this.kind = kind;
        this.heading = heading;
    }

    static Topic of(Step step) {
        return Arrays.stream(values())
                .filter(topic -> topic.analysis.equals(step.analysis()))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** The id of the analysis. */
    String analysis() {
        return analysis;
    }

    Kind kind() {
        return kind;
    }

    String heading() {
        return heading;
    }

    /** Whether its results are about soil, even where no layer names an analyte. */
    boolean isOfSoil() {
        return kind == Kind.STATISTICS
                || EnumSet.of(
                                SAMPLE_SIZE,
                                FIRST_SAMPLES,
                                NEXT_SAMPLES,
                                EXCEEDANCES,
                                SECTION,
                                COPULA,
                                VOLUME,
                                LOSS,
                                AREA_ABOVE)
                        .contains(this);
    }
}
