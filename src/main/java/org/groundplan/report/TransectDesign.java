package org.groundplan.report;

import java.util.Optional;
import java.util.Set;
import org.groundplan.core.Numbers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Step;

/** A plan of evenly spaced transects, in the sentences of a survey plan. */
record TransectDesign(Result result) {
    /** The figures that the section on detection gives. */
    static final Set<String> OF_DETECTION =
            Set.of("probability", "falseAlarm", "traversal", "margin", "criticalCount", "target");

    /** The report's plan of this kind; empty if it has none, or its step kept no figures. */
    static Optional<TransectDesign> in(Outline outline) {
        return outline.resultsIn(Section.DESIGN).stream()
                .flatMap(result -> of(result).stream())
                .findFirst();
    }

    static Optional<TransectDesign> of(Result result) {
        boolean isOne = result.topic() == Topic.TRANSECTS
                && result.source().number("spacing").isPresent();
        return isOne ? Optional.of(new TransectDesign(result)) : Optional.empty();
    }

    boolean hasTarget() {
        return result.source().number("probability").isPresent();
    }

    String objective() {
        if (!hasTarget()) {
            return "The survey is to measure the density of anomalies along transects " + figure("spacing")
                    + " apart. No target area was described, so the plan makes no claim about what it will detect.";
        }
        return "The survey is to find any target area of " + figure("target") + " or larger that has at least "
                + density() + ", above a background of " + setting("background")
                + ". It detects such an area with a probability of " + probability() + ".";
    }

    String extent() {
        ReportedStep step = result.source();
        return "The design has "
                + Numbers.count(Math.round(step.number("transects").orElse(0.0)), "transect") + ", " + figure("spacing")
                + " apart and "
                + Quantity.distance(
                        step.number("length").orElse(0.0), step.site().unit()) + " long in all. With a swath of "
                + setting("width") + ", they cover "
                + figure("coverage") + " of the site.";
    }

    String reasons() {
        Step step = result.source().step();
        String spacing = step.option("probability").isPresent()
                ? "The spacing is the widest at which the target area is detected with a probability of "
                        + setting("probability") + "."
                : "The spacing was chosen by the planner.";
        boolean isProposed = step.option("bearing").isEmpty() || step.proposed().contains("bearing");
        String bearing = isProposed
                ? " The bearing is the one that needs the fewest turns."
                : " The bearing was chosen by the planner.";
        String start = step.option("centred").equals(Optional.of("true"))
                ? " The lines are centred on each area."
                : " The first line was placed at random, so that every part of the site had the same chance of being crossed.";
        return spacing + " It is measured between the edges of two swaths." + bearing + start;
    }

    String detection() {
        return "A transect crosses the assumed target area with a probability of " + figure("traversal")
                + ", and the survey detects it with a probability of " + probability() + ". It counts as detected when "
                + figure("criticalCount") + " or more anomalies are found along " + setting("window")
                + " of one transect. Over ground of the same size with no target, the background alone gives such a count, a false alarm, with a probability of "
                + figure("falseAlarm") + ".";
    }

    /** What the chart against density gives for a target of half the assumed density; empty if it has no such point. */
    Optional<String> ofFainterTarget() {
        double half = result.source()
                        .step()
                        .option("target-density")
                        .map(Numbers::parse)
                        .orElse(0.0)
                / 2;
        return result.charts().stream()
                .filter(chart -> chart.x().quantity() == Quantity.DENSITY
                        && !chart.series().isEmpty())
                .flatMap(chart -> chart.series().get(0).marks().stream())
                .filter(mark -> half > 0 && Math.abs(mark.x() - half) < 1e-6 * half)
                .findFirst()
                .map(mark -> "One with half the assumed density is detected with a probability of " + percent(mark.y())
                        + ".");
    }

    String figure(String key) {
        return result.source().display(key).orElse("–");
    }

    private String density() {
        boolean isAverage = result.source().step().option("density-at").equals(Optional.of("average"));
        return setting("target-density").replaceFirst(" ", " anomalies ")
                + (isAverage ? " on average" : " at its centre");
    }

    private String probability() {
        return percent(result.source().number("probability").orElse(0.0));
    }

    /** A simulation cannot show a certainty. */
    private static String percent(double probability) {
        return Numbers.percent(Math.min(probability, 1 - 1e-6));
    }

    private String setting(String key) {
        return new StepSettings(result.source()).value(key).orElse("–");
    }
}
