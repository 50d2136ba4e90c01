package org.groundplan.modules.closeout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Numbers;
import org.groundplan.sampling.acceptance.CellCount;
import org.groundplan.sampling.acceptance.CountModel;
import org.groundplan.sampling.acceptance.Hypergeometric;
import org.groundplan.sampling.acceptance.ItemCount;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.SampleKeys;

/**
 * The limit on items of interest that a survey of low-density ground is to show, and the statistical model that judges
 * it.
 */
final class ItemLimit {
    static final SampleLayers LAYERS = new SampleLayers("toi", "Low-density", Hue.GREEN, Hue.BLUE);

    private static final String PRIOR = "Prior knowledge";
    private static final ValueType<Integer> ITEMS = Types.integer(0, 1_000_000_000);

    static final Parameter<Integer> MAX_ITEMS = LAYERS.planned(
                    Parameter.of("max-items", "Maximum acceptable items", ITEMS), SampleKeys.MOST_ITEMS, "")
            .help("The items of interest on all of the ground, with any that are found.")
            .build();
    static final Parameter<Double> MAX_RATE = LAYERS.planned(
                    Parameter.of("max-rate", "Or maximum items per area", NumberType.DENSITY.atMost(1e6)),
                    SampleKeys.HIGHEST_RATE,
                    "")
            .help("The same for each acre or hectare.")
            .insteadOf(MAX_ITEMS)
            .build();
    static final Parameter<Double> CLEAN = LAYERS.planned(
                    Parameter.of("clean", "Or minimum share clean", NumberType.FRACTION.above(0)),
                    SampleKeys.CLEAN_SHARE,
                    "")
            .help(
                    "For ground that is presumed clean: the share of its cells, each the size of a transect, that hold no item of interest.")
            .insteadOf(MAX_ITEMS)
            .build();
    static final Parameter<Double> CONFIDENCE = LAYERS.confidence(arguments -> !ItemsOfInterest.judges(arguments))
            .help("By default, it is 0.95.")
            .build();
    private static final Parameter<Integer> PRIOR_MAX = LAYERS.planned(
                    Parameter.of("prior-max", "Prior: expected at most", ITEMS), SampleKeys.PRIOR_MOST, "")
            .help(
                    "The number of items, or of unclean cells, that you believe is not exceeded. By default, every number is taken as equally likely.")
            .section(PRIOR)
            .build();
    private static final Parameter<Double> PRIOR_PROBABILITY = LAYERS.planned(
                    Parameter.of("prior-probability", "Prior: probability of that", NumberType.PROBABILITY),
                    SampleKeys.PRIOR_PROBABILITY,
                    "")
            .help("How sure you are of that before the survey.")
            .section(PRIOR)
            .build();
    private static final Parameter<Double> PRIOR_SHAPE = LAYERS.planned(
                    Parameter.of(
                            "prior-shape",
                            "Shape of the prior",
                            NumberType.ANY.atLeast(0.05).atMost(1000)),
                    SampleKeys.PRIOR_SHAPE,
                    "")
            .help(
                    "With 1, which is taken if it is left out, no items is the likeliest number. Larger shapes are surer that the number is near yours.")
            .onlyIf(arguments -> !arguments.has(CLEAN))
            .section(PRIOR)
            .build();
    private static final Parameter<Boolean> LIKELIHOOD = LAYERS.planned(
                    Parameter.of("likelihood", "Use no prior (maximum likelihood)", Types.FLAG),
                    SampleKeys.LIKELIHOOD_ONLY,
                    "")
            .help(
                    "The statement then rests on the survey alone, and is wrong at most as often as its confidence allows.")
            .section(PRIOR)
            .build();
    private static final Parameter<Double> MISSES = LAYERS.planned(
                    Parameter.of("false-negatives", "False-negative rate", NumberType.FRACTION.below(1)),
                    SampleKeys.FALSE_NEGATIVES,
                    "")
            .help("The share of the items in a transect that the crew would not find. By default, it is none.")
            .onlyIf(arguments -> !arguments.has(CLEAN))
            .advanced()
            .build();

    static final List<Parameter<?>> KINDS = List.of(MAX_ITEMS, MAX_RATE, CLEAN);
    static final List<Parameter<?>> MODEL = List.of(PRIOR_MAX, PRIOR_PROBABILITY, PRIOR_SHAPE, LIKELIHOOD, MISSES);

    static final SampleSetting<Double> CONFIDENCE_SETTING = new SampleSetting<>(CONFIDENCE, SampleKeys.CONFIDENCE);
    static final List<SampleSetting<?>> SETTINGS = List.of(
            CONFIDENCE_SETTING,
            new SampleSetting<>(MAX_ITEMS, SampleKeys.MOST_ITEMS),
            new SampleSetting<>(MAX_RATE, SampleKeys.HIGHEST_RATE),
            new SampleSetting<>(CLEAN, SampleKeys.CLEAN_SHARE),
            new SampleSetting<>(PRIOR_MAX, SampleKeys.PRIOR_MOST),
            new SampleSetting<>(PRIOR_PROBABILITY, SampleKeys.PRIOR_PROBABILITY),
            new SampleSetting<>(PRIOR_SHAPE, SampleKeys.PRIOR_SHAPE),
            new SampleSetting<>(LIKELIHOOD, SampleKeys.LIKELIHOOD_ONLY),
            new SampleSetting<>(MISSES, SampleKeys.FALSE_NEGATIVES));

    private final Arguments arguments;
    private final SampleFrame frame;
    private final LengthUnit unit;
    private final CountModel model;
    private final double confidence;

    ItemLimit(Arguments arguments, SampleFrame frame, Outcome.Builder findings) {
        this.arguments = arguments;
        this.frame = frame;
        unit = arguments.site().unit();
        if (KINDS.stream().filter(arguments::has).count() > 1) {
            throw CLEAN.invalid("Give a number of items, a rate or a share, and only one of them.");
        }
        if (arguments.has(PRIOR_MAX) != arguments.has(PRIOR_PROBABILITY)
                || (arguments.has(PRIOR_SHAPE) && !isInformed())) {
            throw (isInformed() ? PRIOR_PROBABILITY : PRIOR_MAX)
                    .invalid("A prior needs both the number that you expect and its chance.");
        }
        if (isInformed() && arguments.isOn(LIKELIHOOD)) {
            throw LIKELIHOOD.invalid("That takes no prior. Leave out one or the other.");
        }
        confidence = findings.givenOrProposed(arguments, CONFIDENCE, () -> 0.95);
        model = isOfCells() ? cells() : items(findings);
    }

    CountModel model() {
        return model;
    }

    double confidence() {
        return confidence;
    }

    /** The settings that a sample planned for this limit must keep, so that its results can be judged. */
    Metadata metadata() {
        return SampleSetting.of(SETTINGS, arguments).with(SampleKeys.CONFIDENCE, confidence);
    }

    boolean isOfCells() {
        return arguments.has(CLEAN);
    }

    boolean isInformed() {
        return arguments.has(PRIOR_MAX);
    }

    /** The number of units in the frame: a whole number of cells, or the area divided by that of a transect. */
    double units() {
        return isOfCells() ? frame.population() : frame.units();
    }

    /** The share of the ground that {@code count} units cover, at most 1. */
    double share(long count) {
        return Math.min(1, count / units());
    }

    /** The most items, or unclean cells, that are acceptable; empty if only an upper bound is asked for. */
    Optional<Long> most() {
        return arguments
                .find(MAX_ITEMS)
                .map(Integer::longValue)
                .or(() -> arguments.find(MAX_RATE).map(rate -> (long) Math.floor(rate * frame.area() + 1e-9)))
                .or(() -> arguments.find(CLEAN).map(new Hypergeometric(frame.population())::allowed));
    }

    /** A count in words, such as "51 items of interest". */
    String counted(long count) {
        return isOfCells()
                ? Numbers.count(count, "unclean transect")
                : Numbers.count(count, "item of interest", "items of interest");
    }

    /** The statement that the team may make if the survey finds nothing. */
    String planned() {
        return statement(
                isOfCells() ? Statements.cleanShare(arguments.get(CLEAN), frame, unit) : items(most().orElseThrow()));
    }

    /** The statement of an upper bound, which includes the items that were found. */
    String shown(long bound, int found) {
        String claim = isOfCells() ? Statements.cleanShare(1 - bound / units(), frame, unit) : items(bound);
        return statement(claim
                + (found == 0
                        ? ""
                        : ", counting the " + Numbers.readable(found) + (isOfCells() ? " found unclean" : " found")));
    }

    /** A chart of the probability of each count, before the survey and after one that finds {@code found}. */
    Chart priorChart(double share, int found) {
        long last = Math.max(10, Math.max(most().orElse(0L) * 6 / 5, model.upperBound(0, 0, 0.99)));
        Chart chart = Chart.of(
                "What is assumed",
                new Chart.Axis(isOfCells() ? "Unclean transects" : "Items of interest", Quantity.COUNT),
                new Chart.Axis("Chance of that number", Quantity.FRACTION),
                List.of(
                        Statements.curve("Before the survey", Hue.GREY, last, count -> chanceOf(count, 0, 0)),
                        Statements.curve(
                                found == 0 ? "If none is found" : "After it",
                                Hue.BLUE,
                                last,
                                count -> chanceOf(count, share, found))));
        return most().map(limit -> chart.withRule(limit, "Limit")).orElse(chart);
    }

    private double chanceOf(long count, double share, int found) {
        return model.confidence(share, found, count) - model.confidence(share, found, count - 1);
    }

    private String items(long count) {
        String items = count == 0
                ? "is no item of interest"
                : (count == 1 ? "is" : "are") + " no more than " + counted(count) + " ("
                        + Statements.rate(count / frame.area(), unit) + ")";
        return "there " + items + " on " + frame.ground(unit);
    }

    /** The statement of a claim, followed by any assumptions that it rests on. */
    private String statement(String claim) {
        List<String> assumed = new ArrayList<>();
        if (isInformed()) {
            assumed.add("there was a " + Statements.percent(arguments.get(PRIOR_PROBABILITY)) + " chance of at most "
                    + counted(arguments.get(PRIOR_MAX)) + " beforehand");
        } else if (model instanceof CellCount) {
            assumed.add("every share was equally likely beforehand");
        }
        arguments
                .find(MISSES)
                .filter(missed -> missed > 0 && !isOfCells())
                .ifPresent(missed -> assumed.add(
                        "the crew finds " + Statements.percent(1 - missed) + " of the items in a transect"));
        return Statements.confident(
                confidence, claim + (assumed.isEmpty() ? "" : ", assuming that " + String.join(" and that ", assumed)));
    }

    private CountModel cells() {
        int population = frame.population();
        if (!isInformed()) {
            return arguments.isOn(LIKELIHOOD) ? new Hypergeometric(population) : new CellCount(population, 1);
        }
        if (arguments.get(PRIOR_MAX) >= population) {
            throw PRIOR_MAX.invalid(
                    "The ground has only " + Numbers.count(population, "cell") + ", so that is certain.");
        }
        return CellCount.informed(population, arguments.get(PRIOR_MAX), arguments.get(PRIOR_PROBABILITY));
    }

    private CountModel items(Outcome.Builder findings) {
        double detection = 1 - arguments.find(MISSES).orElse(0.0);
        if (!isInformed()) {
            return ItemCount.flat(detection);
        }
        double shape = findings.givenOrProposed(arguments, PRIOR_SHAPE, () -> 1.0);
        return ItemCount.informed(shape, arguments.get(PRIOR_MAX), arguments.get(PRIOR_PROBABILITY), detection);
    }
}
