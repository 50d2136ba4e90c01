package org.groundplan.modules.mapping;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.analysis.data.SurveyWindows;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Quantity;
import org.groundplan.survey.Flags;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.WindowDensities;
import org.locationtech.jts.geom.Polygon;

/** The rule by which windows are flagged and turned into regions. */
final class FlaggingRule {
    private enum Correction {
        NONE("None, as in VSP"),
        SIMULATION("By simulation"),
        BONFERRONI("Bonferroni's");

        private final String label;

        Correction(String label) {
            this.label = label;
        }
    }

    private static final Parameter<Double> BACKGROUND = Parameter.of(
                    "background", "Background density", NumberType.DENSITY)
            .help("Windows significantly above it are flagged. By default, it is estimated from the survey.")
            .assumedIfStated(AssumptionKeys.BACKGROUND)
            .build();
    private static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold", "Or critical density", NumberType.DENSITY)
            .help("Every window above it is flagged, with no test.")
            .insteadOf(BACKGROUND)
            .build();
    private static final Parameter<Double> SIGNIFICANCE = Parameter.of(
                    "significance",
                    "Significance level",
                    NumberType.FRACTION.atLeast(0.001).atMost(0.5))
            .help("Of each window's test or, with a correction, of all tests together.")
            .byDefault("0.05")
            .onlyIf(arguments -> !arguments.has(THRESHOLD))
            .build();
    private static final Parameter<Correction> CORRECTION = Parameter.of(
                    "correction", "Correction", Types.choice(Correction.class, correction -> correction.label))
            .help(
                    "For the many tests: with it, a site of background alone gets any flag only as often as the level says.")
            .byDefault("none")
            .onlyIf(arguments -> !arguments.has(THRESHOLD))
            .build();
    private static final Parameter<Double> BLOCK = Parameter.of("block", "Block size", NumberType.LENGTH)
            .help("A square of this side stands on each flag, and squares that overlap form a region.")
            .advanced()
            .build();

    static final List<Parameter<?>> PARAMETERS = List.of(
            BACKGROUND,
            THRESHOLD,
            SIGNIFICANCE,
            CORRECTION,
            RegionLayer.MIN_AREA,
            BLOCK,
            SurveyParameters.REACH,
            SurveyParameters.GROUND,
            SharedParameters.SEED);

    private final Survey survey;
    private final Arguments arguments;
    private final Outcome.Builder findings;
    private final double density;
    private final double block;

    FlaggingRule(Survey survey, Arguments arguments, Outcome.Builder findings) {
        this.survey = survey;
        this.arguments = arguments;
        this.findings = findings;
        double usual = WindowDensities.proposeDiameter(survey);
        density = arguments
                .find(THRESHOLD)
                .orElseGet(() -> findings.givenOrProposed(
                        arguments,
                        BACKGROUND,
                        () -> SiteSurvey.background(survey, arguments.site().unit(), findings)));
        block = findings.givenOrProposed(arguments, BLOCK, () -> usual / 2);
    }

    /** The critical density; empty if windows are flagged by a significance test instead. */
    Optional<Double> threshold() {
        return arguments.find(THRESHOLD);
    }

    /** The rule in words. */
    String describe() {
        return (arguments.has(THRESHOLD) ? "above " : "significantly above a background of ")
                + Quantity.DENSITY.format(density, arguments.site().unit());
    }

    /** The indices of the windows that are flagged. */
    int[] flagged(SurveyWindows windows, Progress progress) {
        if (arguments.has(THRESHOLD)) {
            return Flags.above(windows.densities(), density);
        }
        double background = density / windows.unit().squaresPerArea();
        return Flags.significant(windows.windows(), background, level(windows.windows(), background, progress));
    }

    /** The regions of some flags, with the mean and peak of all windows centred in each. */
    List<Region> regions(SurveyWindows windows, int[] flagged) {
        Locations centres = windows.windows().centres();
        List<Polygon> patches =
                Flags.blocks(centres.select(flagged), block, survey.site().shape());
        return Flags.regions(RegionLayer.largeEnough(patches, arguments), centres, windows.densities());
    }

    private double level(WindowDensities windows, double background, Progress progress) {
        double level = arguments.get(SIGNIFICANCE);
        Correction correction = arguments.get(CORRECTION);
        if (correction == Correction.NONE) {
            findings.warn("Each window is tested alone, so background alone flags up to " + Numbers.percent(level)
                    + " of them. A correction prevents that (--correction).");
            return level;
        }
        if (correction == Correction.SIMULATION && background * survey.surveyedArea() <= Flags.MOST_SIMULATED) {
            return Flags.simulatedLevel(
                    survey, windows, background, level, arguments.get(SharedParameters.SEED), progress);
        }
        if (correction == Correction.SIMULATION) {
            findings.warn("The survey is too large to simulate, so Bonferroni's stricter correction was used.");
        }
        return level / windows.size();
    }
}
