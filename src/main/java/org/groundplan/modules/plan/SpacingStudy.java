package org.groundplan.modules.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.SizeType;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Column;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;
import org.groundplan.survey.detection.Crossing;
import org.groundplan.survey.detection.Detection;
import org.groundplan.survey.detection.Search;
import org.groundplan.survey.detection.Target;
import org.groundplan.survey.layout.LinePattern;

/** The detection of one assumed target over a range of spacings, and the spacing that is chosen from it. */
final class SpacingStudy {
    private static final int CURVE_POINTS = 50;
    private static final double USUAL_PROBABILITY = 0.95;

    /**
     * The share of the ground under one set of a grid's lines above which treating the two sets as independent
     * overstates detection.
     */
    private static final double DENSE_GRID = 0.2;

    private final Arguments arguments;
    private final Target target;
    private final Search search;
    private final LinePattern pattern;
    private final Detection detection;
    private final double[] spacings;
    private final OptionalDouble chosen;
    private final boolean converged;

    /** One spacing on the curve. */
    record Point(double spacing, Detection.Estimate detected, Detection.Estimate falseAlarm, double crossed) {}

    /** Simulates to the stated error, and passes the curve so far to {@code eachRound}. */
    SpacingStudy(Arguments arguments, LinePattern pattern, Consumer<List<Point>> eachRound, Progress progress) {
        this.arguments = arguments;
        this.pattern = pattern;
        target = TargetParameters.target(arguments);
        search = TargetParameters.search(arguments);
        detection = new Detection(target, search, pattern, arguments.get(SharedParameters.SEED), progress);
        double end = arguments.find(TargetParameters.MAX_SPACING).orElseGet(this::proposeEnd);
        spacings = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> Numbers.significant(end * i / CURVE_POINTS, 12))
                .toArray();
        converged = detection.refine(
                spacings, arguments.get(TargetParameters.ERROR), () -> eachRound.accept(curve()), progress);
        chosen = arguments
                .find(TargetParameters.SPACING)
                .map(OptionalDouble::of)
                .orElseGet(() -> detection.spacingFor(wanted()));
    }

    /** The spacing given or solved for; empty if none reaches the wanted probability. */
    OptionalDouble spacing() {
        return chosen;
    }

    double[] spacings() {
        return spacings.clone();
    }

    Detection detection() {
        return detection;
    }

    LinePattern pattern() {
        return pattern;
    }

    List<Point> curve() {
        List<Point> points = new ArrayList<>();
        for (double spacing : spacings) {
            Point point = at(spacing);
            // With a fixed rule, wider lines never do better. This only removes differences far inside the margin.
            if (!points.isEmpty() && search.heldFalseAlarm().isEmpty()) {
                Point last = points.get(points.size() - 1);
                point = new Point(
                        spacing,
                        atMost(point.detected, last.detected),
                        atMost(point.falseAlarm, last.falseAlarm),
                        point.crossed);
            }
            points.add(point);
        }
        return points;
    }

    /** A sentence that says that no spacing reaches the wanted probability, and what full cover gives. */
    String noSpacing() {
        return "No spacing detects this target with a probability of " + Numbers.percent(wanted())
                + ": even full cover gives only "
                + Numbers.percent(detection.probability(0).value()) + ".";
    }

    /** Adds the figures at the chosen spacing, the curve and the warnings, and returns the result in words. */
    String report(List<Point> curve, Outcome.Builder findings) {
        Point point = at(chosen.orElse(0));
        int count = detection.criticalCount(point.spacing);
        findings.figure("spacing", "Spacing", chosen.orElse(Double.NaN), Quantity.LENGTH)
                .figure("probability", "Probability of detection", point.detected.value(), Quantity.FRACTION)
                .figure("falseAlarm", "Probability of a false alarm", point.falseAlarm.value(), Quantity.FRACTION)
                .figure("traversal", "Probability of traversal", point.crossed, Quantity.FRACTION)
                .figure("margin", "Simulation error, ±", point.detected.margin(), Quantity.FRACTION)
                .count("criticalCount", "Critical count in a window", count)
                .note(
                        "target",
                        "Target",
                        SizeType.describe(target.shape(), arguments.site().unit()))
                .table("curve", "", table(curve));
        findings.givenOrProposed(arguments, TargetParameters.WINDOW, search::window);
        findings.resolved(TargetParameters.DETECTION_RULE, TargetParameters.rule(arguments));
        search.heldFalseAlarm().ifPresent(rate -> findings.resolved(TargetParameters.HELD_FALSE_ALARM, rate));
        if (!arguments.has(TargetParameters.SPACING)) {
            findings.givenOrProposed(arguments, TargetParameters.PROBABILITY, this::wanted);
        }
        warn(point, findings);
        if (chosen.isEmpty()) {
            return noSpacing();
        }
        return "Lines " + Quantity.LENGTH.format(point.spacing, arguments.site().unit())
                + " apart detect the target with a probability of "
                + Numbers.percent(Math.min(point.detected.value(), 1 - 1e-6))
                + (search.heldFalseAlarm().isEmpty() ? " by VSP's rule" : "")
                + ". That of a false alarm is " + Numbers.percent(point.falseAlarm.value()) + ".";
    }

    /** The curve, a row for each spacing. */
    static Table table(List<Point> curve) {
        return Table.of(
                Column.of("spacing", "Spacing", Quantity.LENGTH, curve, Point::spacing),
                Column.of("probability", "Detected", Quantity.FRACTION, curve, point -> point.detected.value()),
                Column.of("low", "Detected, low", Quantity.FRACTION, curve, point -> point.detected.low()),
                Column.of("high", "Detected, high", Quantity.FRACTION, curve, point -> point.detected.high()),
                Column.of("falseAlarm", "False alarm", Quantity.FRACTION, curve, point -> point.falseAlarm.value()),
                Column.of("traversal", "Crossed", Quantity.FRACTION, curve, Point::crossed));
    }

    private void warn(Point point, Outcome.Builder findings) {
        if (!converged) {
            findings.warn("The simulation stopped at its limit before it reached the error that you asked for.");
        }
        if (point.falseAlarm.value() > 0.25 && point.falseAlarm.value() > point.detected.value() / 3) {
            findings.warn(
                    "Under VSP's rule, ground with no target gives a detection "
                            + Numbers.percent(point.falseAlarm.value())
                            + " of the time, so a detection says little about whether a target is there. For a design in which it does, choose the rule that controls the false alarms (--rule controlled).");
        }
        if (pattern.crossRatio() > 0 && search.width() > DENSE_GRID * (point.spacing + search.width())) {
            findings.warn(
                    "The two sets of lines overlap much at this spacing. They are treated as independent, so the probabilities are somewhat high.");
        }
    }

    private Point at(double spacing) {
        return new Point(
                spacing,
                detection.probability(spacing),
                detection.falseAlarm(spacing),
                Crossing.probability(target, pattern, spacing, search.width()));
    }

    private double wanted() {
        return arguments.find(TargetParameters.PROBABILITY).orElse(USUAL_PROBABILITY);
    }

    /**
     * The widest spacing on the chart, which is wide enough to show the curve fall and to include the chosen spacing.
     * It stays fixed while the user picks spacings within the usual range.
     */
    private double proposeEnd() {
        double usual = Numbers.significant(target.shape().major() * (pattern.crossRatio() > 0 ? 2 : 1.25), 2);
        double needed = arguments
                .find(TargetParameters.SPACING)
                .orElseGet(() -> detection.spacingFor(wanted()).orElse(0));
        return needed <= usual ? usual : Numbers.roundStep(needed);
    }

    private static Detection.Estimate atMost(Detection.Estimate estimate, Detection.Estimate ceiling) {
        return new Detection.Estimate(Math.min(estimate.value(), ceiling.value()), estimate.margin());
    }
}
