package org.groundplan.modules.soil;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.sampling.means.KaplanMeier;
import org.groundplan.sampling.means.LimitAdvice;
import org.groundplan.sampling.means.MeanTest;
import org.groundplan.sampling.means.Results;
import org.groundplan.sampling.means.TestResults;
import org.groundplan.sampling.means.UpperLimit;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Runs the test that a set of samples was designed for, and states its result. */
@Internal
public final class TestMean implements LiveAnalysis {
    static final Parameter<String> AREA = NamedGround.parameter("area", "Area to judge", "The whole site")
            .help("One named area of the boundary. By default, it is all but the reference area.")
            .onlyIf(arguments -> NamedGround.areas(arguments.site()).size() > 1)
            .build();
    static final Parameter<String> REFERENCE = NamedGround.parameter("reference", "Reference area", "")
            .help("Draw it as one more area of the site, and name it.")
            .required()
            .onlyIf(Question::hasReference)
            .build();

    private static final LayerKey<Table> RESULT = new LayerKey<>("mean-test", Table.class);
    private static final Parameter<Double> THRESHOLD = MapInput.threshold(
                    Parameter.of("threshold", "Threshold", NumberType.ANY))
            .help("The action level.")
            .required()
            .onlyIf(arguments ->
                    !Question.hasReference(arguments) && arguments.get(Question.PARAMETER) != Question.PRECISION)
            .build();
    private static final Parameter<Double> MARGIN = Parameter.of(
                    "difference", "Substantial difference", NumberType.ANY.atLeast(0))
            .help(
                    "How much higher than the reference area would matter. No test can show that two areas are exactly alike.")
            .required()
            .unit(MapInput::unit)
            .onlyIf(Question::hasReference)
            .build();

    @Override
    public String id() {
        return "test-mean";
    }

    @Override
    public String title() {
        return "Test the samples";
    }

    @Override
    public String summary() {
        return "Tests whether the results show the ground to be under a threshold, or no higher than a reference area.";
    }

    @Override
    public String example() {
        return "works.gplan --value lead --threshold 200";
    }

    @Override
    public String action() {
        return "Keep the result";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Question.PARAMETER, AnalyteSamples.VALUE, THRESHOLD, MARGIN, Question.ALPHA, AREA, REFERENCE);
    }

    @Override
    public String method() {
        return "The ground is presumed dirty, and passes if a one-sided test rejects that: Student's, Welch's, the sign test or Wilcoxon's rank-sum test"
                + " (Gilbert 1987). Non-detects go by Kaplan and Meier (1958), or in the last two count against the site. The samples must have been placed at random or on a grid.";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.GILBERT, Citations.KAPLAN_MEIER);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(RESULT);
    }

    /** The ground to judge and then, if the test has one, the reference area. */
    static List<NamedGround> grounds(Arguments arguments) {
        Optional<NamedGround> reference =
                Question.hasReference(arguments) ? NamedGround.chosen(REFERENCE, arguments) : Optional.empty();
        NamedGround chosen = NamedGround.chosen(AREA, arguments)
                .orElseGet(() -> new NamedGround("The site", Layers.extent(arguments.site())));
        NamedGround judged = reference
                .map(other -> new NamedGround(chosen.name(), Shapes.difference(chosen.shape(), other.shape())))
                .orElse(chosen);
        if (judged.shape().getArea() == 0) {
            throw REFERENCE.invalid(
                    "It leaves no other ground to judge. Draw the reference area as one more area of the site.");
        }
        return Stream.concat(Stream.of(judged), reference.stream()).toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Question question = arguments.get(Question.PARAMETER);
        AnalyteSamples all = AnalyteSamples.of(arguments, question != Question.INCREMENTAL, findings);
        List<NamedGround> grounds = grounds(arguments);
        List<AnalyteSamples> groups = grounds.stream()
                .map(ground -> Layers.hasBoundary(site) ? all.on(ground.shape()) : all)
                .toList();
        for (int i = 0; i < groups.size(); i++) {
            check(question, grounds.get(i), groups.get(i), findings);
        }
        AnalyteSamples own = groups.get(0);
        findings.count("count", "Samples", own.size());
        String sentence = question == Question.PRECISION
                ? interval(own, arguments, findings)
                : decide(question, groups, grounds.get(0).name(), arguments, findings);
        Layer layer = RESULT.layer(
                        "Result of the test",
                        Table.of(Column.ofTexts("statement", "Statement", List.of(sentence))),
                        Hue.BLUE)
                .qualified(all.analyte().name())
                .from(List.of(Layers.BOUNDARY, Layers.SAMPLES));
        return findings.build(site.with(layer), sentence);
    }

    private static void check(Question question, NamedGround ground, AnalyteSamples samples, Outcome.Builder findings) {
        boolean needsMean = question != Question.SIGN && question != Question.RANK_SUM;
        if (samples.size() < 3 || (needsMean && !samples.all().hasSpread())) {
            throw new InputException(
                    ground.name() + " has " + Numbers.count(samples.size(), "sample") + " of "
                            + samples.analyte().name()
                            + ". A test needs three, and one of means needs two detected results that differ. The sign test does not.");
        }
        if (question != Question.INCREMENTAL && samples.areCrowded(samples.declusteredMean(ground.shape()))) {
            findings.doubtful()
                    .warn(
                            ground.name()
                                    + ": the samples crowd into high or low ground, and the test takes them as placed at random. Do not rely on it.");
        }
    }

    private static String interval(AnalyteSamples samples, Arguments arguments, Outcome.Builder findings) {
        Results results = samples.all();
        double mean = new KaplanMeier(results).mean();
        double half = UpperLimit.T.of(results, 1 - arguments.get(Question.ALPHA) / 2, 0) - mean;
        if (LimitAdvice.of(results).limit() != UpperLimit.T) {
            findings.doubtful()
                    .warn(
                            "The results are few or do not look normal, so the true mean is above this interval more often than it states.");
        }
        findings.figure("mean", samples.labelled("Mean"), mean, Quantity.PLAIN)
                .figure("halfWidth", samples.labelled("Half-width"), half, Quantity.PLAIN);
        return "The mean of " + samples.analyte().name() + " is " + Numbers.readable(mean) + " ± "
                + samples.format(half) + ", with " + Numbers.percent(1 - arguments.get(Question.ALPHA))
                + " confidence.";
    }

    private static String decide(
            Question question,
            List<AnalyteSamples> groups,
            String where,
            Arguments arguments,
            Outcome.Builder findings) {
        AnalyteSamples samples = groups.get(0);
        Results own = samples.all();
        double level = arguments.get(Question.hasReference(arguments) ? MARGIN : THRESHOLD);
        double confidence = 1 - arguments.get(Question.ALPHA);
        MeanTest test = question.test().orElseThrow();
        double p = switch (test) {
            case MEAN -> TestResults.mean(own, level);
            case SIGN -> TestResults.sign(own, level);
            case TWO_MEANS -> TestResults.twoMeans(own, groups.get(1).all(), level);
            case RANK_SUM -> TestResults.rankSum(own, groups.get(1).all(), level);
        };
        boolean passes = p <= 1 - confidence;
        findings.flag("passed", "Passes", passes).figure("p", "p-value", p, Quantity.PLAIN);
        if (own.detects().length > 0) {
            findings.figure("mean", samples.labelled("Mean"), new KaplanMeier(own).mean(), Quantity.PLAIN);
        }
        if (passes) {
            warnOfSkew(test, samples, level, confidence, findings);
        } else {
            findings.doubtful();
        }
        String name = samples.analyte().name();
        String claim = switch (test) {
            case MEAN -> "the mean of " + name + " is under " + samples.format(level);
            case SIGN -> "the median of " + name + " is under " + samples.format(level);
            case TWO_MEANS, RANK_SUM ->
                name + " is less than " + samples.format(level) + " above that of the reference area";
        };
        return where + (passes ? " passes: the samples show" : " does not pass: the samples do not show") + ", with "
                + Numbers.percent(confidence)
                + " confidence, that " + claim + " (p = " + Numbers.readable(Numbers.significant(p, 2)) + ")."
                + (passes ? " That does not rule out hot spots." : " It may be dirty, or the samples too few.");
    }

    /** A pass is in doubt if the limit that suits the results would not give it, or if the mean is high though most results are low. */
    private static void warnOfSkew(
            MeanTest test, AnalyteSamples samples, double level, double confidence, Outcome.Builder findings) {
        Results results = samples.all();
        if (!results.hasSpread()) {
            return;
        }
        LimitAdvice advice = LimitAdvice.of(results);
        double limit = advice.limit().of(results, confidence, 1);
        if (test == MeanTest.MEAN && limit >= level) {
            findings.doubtful()
                    .warn("Student's test takes the results as normal. "
                            + advice.limit().label() + " suits them better, since " + advice.reason()
                            + ", and its upper limit of " + samples.format(limit) + " is not under the threshold.");
        } else if (test == MeanTest.SIGN && new KaplanMeier(results).mean() >= level) {
            findings.doubtful()
                    .warn(
                            "Most results are low, but their mean is not under the threshold. Exposure depends on the mean.");
        } else if (test == MeanTest.TWO_MEANS && advice.limit() == UpperLimit.CHEBYSHEV) {
            findings.doubtful()
                    .warn(
                            "The site's results are few or skewed, so this test passes dirty ground more often than it states.");
        }
    }
}
