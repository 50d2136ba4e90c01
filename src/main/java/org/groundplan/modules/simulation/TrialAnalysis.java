package org.groundplan.modules.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.numeric.Seeds;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.survey.simulation.Analyst;
import org.groundplan.survey.simulation.Score;
import org.groundplan.survey.targets.Assumptions;
import org.groundplan.survey.targets.Verdict;

/** How each simulated survey is analysed and scored, for rehearsals and studies alike. */
final class TrialAnalysis {
    private static final String SECTION = "Analysis";

    enum Method {
        FINDER("The target finder"),
        KRIGING("Kriged windows, as VSP");

        private final String label;

        Method(String label) {
            this.label = label;
        }
    }

    static final Parameter<Method> METHOD = Parameter.of(
                    "method", "Analyse with", Types.choice(Method.class, method -> method.label))
            .help("The finder takes the target's size and density as its assumptions, and estimates the background.")
            .byDefault("finder")
            .build();
    static final Predicate<Arguments> KRIGES = arguments -> arguments.get(METHOD) == Method.KRIGING;
    private static final Parameter<Double> CAPTURE = Parameter.of(
                    "capture", "Share of items to capture", NumberType.PROBABILITY)
            .help("The share of each target's items that the finder's regions are to hold.")
            .byDefault("0.95")
            .onlyIf(KRIGES.negate())
            .section(SECTION)
            .build();
    private static final Parameter<Double> BUDGET = Parameter.of(
                    "budget", "Or a fixed area to mark", NumberType.AREA.above(0))
            .help("The finder's regions then take this much.")
            .onlyIf(KRIGES.negate())
            .section(SECTION)
            .build();
    private static final Parameter<Double> WINDOW = SurveyParameters.WINDOW.toBuilder()
            .help("By default, it is 0.9 times the target's breadth.")
            .onlyIf(KRIGES)
            .section(SECTION)
            .build();
    private static final Parameter<Double> THRESHOLD = Parameter.of("threshold", "Threshold", NumberType.DENSITY)
            .help("By default, a cell is marked where its estimate is 1.645 standard deviations above the background.")
            .onlyIf(KRIGES)
            .section(SECTION)
            .build();

    /** An option that only studies have, to repeat those of Flagg (2016). */
    static final Parameter<Boolean> LONG_GAUSSIAN =
            Parameter.of("long-gaussian", "Long Gaussian range", Types.FLAG).build();

    static final List<Parameter<?>> ANALYSIS = List.of(
            CAPTURE,
            BUDGET,
            WINDOW,
            THRESHOLD,
            RegionLayer.MIN_AREA.toBuilder().section(SECTION).build());

    /** One number of a trial, in a site's units. */
    record Measure(String key, String label, Quantity quantity, ToDoubleFunction<Trial> value) {
        static Measure ofScore(String key, String label, Quantity quantity, ToDoubleFunction<Score> value) {
            return new Measure(key, label, quantity, trial -> value.applyAsDouble(trial.score()));
        }
    }

    private TrialAnalysis() {}

    static Analyst analyst(Arguments arguments) {
        double squares = arguments.site().unit().squaresPerArea();
        double least = squares * arguments.get(RegionLayer.MIN_AREA);
        if (!KRIGES.test(arguments)) {
            double seen = (1 - arguments.get(SimulationSetup.MISSES))
                    * arguments.get(SimulationSetup.TARGET_DENSITY)
                    / squares;
            return new Analyst.Finder(
                    new Assumptions(
                            arguments.get(SimulationSetup.TARGET), seen, Assumptions.USUAL_TARGETS, Optional.empty()),
                    arguments.get(CAPTURE),
                    arguments.find(BUDGET).map(area -> area * squares),
                    least);
        }
        Optional<Double> threshold = arguments.find(THRESHOLD).map(density -> density / squares);
        double background = threshold.isPresent()
                ? 0
                : (1 - arguments.get(SimulationSetup.MISSES)) * arguments.get(SimulationSetup.BACKGROUND) / squares;
        return new Analyst.Kriged(
                arguments
                        .find(WINDOW)
                        .orElseGet(() ->
                                0.9 * arguments.get(SimulationSetup.TARGET).minor()),
                background,
                threshold,
                least,
                arguments.isOn(LONG_GAUSSIAN));
    }

    /** The seed of the realization with a number. */
    static long seedOf(long seed, int number) {
        return Seeds.stream(seed, number).nextLong();
    }

    /** The measures that are reported for a score on a site with this number of targets. */
    static List<Measure> measures(LengthUnit unit, int targets, boolean loop) {
        List<Measure> measures = new ArrayList<>(List.of(
                Measure.ofScore("items_captured", "Items captured", Quantity.FRACTION, Score::captured),
                Measure.ofScore("area", "Ground marked", Quantity.AREA, score -> unit.toArea(score.area())),
                Measure.ofScore("true_area_captured", "True area captured", Quantity.FRACTION, Score::trueAreaCaptured),
                Measure.ofScore("false_positive_share", "Marked needlessly", Quantity.FRACTION, Score::falseShare),
                Measure.ofScore("regions", "Regions", Quantity.PLAIN, Score::regions),
                Measure.ofScore("mean_error", "Mean distance of a missed item", Quantity.LENGTH, Score::meanError),
                Measure.ofScore(
                        "worst_error", "Greatest distance of a missed item", Quantity.LENGTH, Score::worstError),
                Measure.ofScore("nuisance_marked", "Nuisance marked", Quantity.FRACTION, Score::nuisance),
                Measure.ofScore(
                        "walked",
                        unit.isMetric() ? "Kilometres walked" : "Miles walked",
                        Quantity.PLAIN,
                        score -> score.walked() / Quantity.longUnit(unit))));
        IntStream.range(0, targets)
                .forEach(i -> measures.add(Measure.ofScore(
                        "target_" + (i + 1) + "_captured",
                        "Of target " + (i + 1),
                        Quantity.FRACTION,
                        score -> i < score.byTarget().size() ? score.byTarget().get(i) : Double.NaN)));
        measures.add(Measure.ofScore(
                "least_captured",
                "Of the worst target",
                Quantity.FRACTION,
                score -> score.byTarget().stream().min(Double::compare).orElse(Double.NaN)));
        measures.add(new Measure("found", "Verdict \"found\"", Quantity.FRACTION, trial -> trial.says(Verdict.FOUND)));
        measures.add(new Measure("none", "Verdict \"none\"", Quantity.FRACTION, trial -> trial.says(Verdict.NONE)));
        if (loop) {
            measures.addAll(LoopSetup.measures(unit));
        }
        return measures;
    }
}
