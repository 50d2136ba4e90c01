package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.layers.NewSampleLayer;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Seeds;
import org.groundplan.sampling.means.MeanTest;
import org.groundplan.sampling.means.Precision;
import org.groundplan.sampling.points.RandomDesigns;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Says how many samples a decision on a mean needs, and places them. */
@Internal
public final class SampleSize implements LiveAnalysis {
    private static final int MOST_PLACED = 20_000;

    private static final Parameter<Double> DEVIATION = Parameter.of("sd", "Standard deviation", NumberType.ANY.above(0))
            .help(
                    "Of single results, or of single increments, from a pilot survey or a site like this one. Guess high.")
            .required()
            .unit(SampleSize::unit)
            .build();
    private static final Parameter<Double> DIFFERENCE = Parameter.of(
                    "difference", "Width of the grey region (Δ)", NumberType.ANY.above(0))
            .help(
                    "How far under the threshold a site should still pass. Against a reference area it is the excess to rule out, and for a precision the half-width.")
            .required()
            .unit(SampleSize::unit)
            .build();
    private static final Parameter<Double> BETA = Parameter.of(
                    "beta",
                    "Chance to fail clean ground (β)",
                    NumberType.PROBABILITY.atLeast(1e-4).atMost(0.5))
            .help(
                    "Beta, the false acceptance rate. For a precision, it is the chance that the interval comes out wider.")
            .byDefault("0.1")
            .build();
    private static final Parameter<Integer> INCREMENTS = Parameter.of(
                    "increments", "Increments in a sample", Types.integer(2, 1000))
            .help("They are mixed into one sample, which is analysed once.")
            .byDefault("30")
            .onlyIf(Question.is(Question.INCREMENTAL))
            .build();
    private static final Parameter<Double> LAB_DEVIATION = Parameter.of(
                    "lab-sd", "Analytical standard deviation", NumberType.ANY.atLeast(0))
            .help("That of subsampling and analysis, which mixing does not reduce.")
            .byDefault("0")
            .unit(SampleSize::unit)
            .onlyIf(Question.is(Question.INCREMENTAL))
            .build();
    private static final Parameter<Boolean> PLACE = Parameter.of("place", "Place the samples", Types.FLAG)
            .help("At random, as the tests assume, and outside no-go areas. They become the layer of new samples.")
            .suggest(site -> Optional.of("true").filter(any -> Layers.hasBoundary(site)))
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<String> AREA = TestMean.AREA.toBuilder()
            .onlyIf(arguments -> arguments.isOn(PLACE))
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<String> REFERENCE = TestMean.REFERENCE.toBuilder()
            .onlyIf(arguments -> arguments.isOn(PLACE))
            .section(Parameter.UNDER_CHART)
            .build();

    @Override
    public String id() {
        return "sample-size";
    }

    @Override
    public String title() {
        return "How many samples";
    }

    @Override
    public String summary() {
        return "Gives the number of samples that shows a mean to be low enough, or estimates it to a precision, and places them.";
    }

    @Override
    public String example() {
        return "--sd 40 --difference 20 --alpha 0.05 --beta 0.1";
    }

    @Override
    public String action() {
        return "Keep this design";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                Question.PARAMETER,
                DEVIATION,
                DIFFERENCE,
                Question.ALPHA,
                BETA,
                INCREMENTS,
                LAB_DEVIATION,
                PLACE,
                AREA,
                REFERENCE,
                SharedParameters.SEED);
    }

    @Override
    public String method() {
        return "The site is presumed dirty until the samples show otherwise. The number is the least whose power reaches 1 − β, for independent, normal"
                + " results: by the non-central t or the binomial distribution, and for the rank-sum test by Noether's approximation (Gilbert 1987).";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.GILBERT);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return arguments.isOn(PLACE) ? List.of(LayerKey.NEW_SAMPLES) : List.of();
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.OPTIONAL;
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("Give the deviation and the difference, and the power of the decision is charted here.");
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Question question = arguments.get(Question.PARAMETER);
        double alpha = arguments.get(Question.ALPHA);
        double beta = arguments.get(BETA);
        int increments = question == Question.INCREMENTAL ? arguments.get(INCREMENTS) : 1;
        double deviation = Math.hypot(arguments.get(DEVIATION) / Math.sqrt(increments), arguments.get(LAB_DEVIATION));
        double shortfall = arguments.get(DIFFERENCE) / deviation;
        int count = question.test()
                .map(test -> test.samples(shortfall, alpha, beta))
                .orElseGet(() -> Precision.samples(shortfall, alpha, beta));
        if (count > MeanTest.MOST_SAMPLES) {
            throw DIFFERENCE.invalid(
                    "It is so small beside the deviation that over a million samples would be needed.");
        }
        double power = question.test()
                .map(test -> test.power(count, shortfall, alpha))
                .orElseGet(() -> Precision.chance(count, shortfall, alpha));
        Outcome.Builder findings = Outcome.builder()
                .count(
                        "samples",
                        Question.hasReference(arguments)
                                ? "Samples in each area"
                                : increments > 1 ? "Replicates" : "Samples",
                        count)
                .figure(
                        "power",
                        question == Question.PRECISION ? "Chance of that precision" : "Power",
                        power,
                        Quantity.FRACTION)
                .chart(chart(question, count, deviation, arguments));
        if (question != Question.SIGN && question != Question.RANK_SUM && increments == 1 && count < 30) {
            findings.warn(
                    "So few samples are enough only if the results are about normal. Those of contaminated soil are often skewed, and then need more.");
        }
        Site changed = arguments.isOn(PLACE) ? placed(site, count, increments, arguments, findings) : site;
        return findings.build(changed, sentence(question, count, power, arguments));
    }

    private static Optional<String> unit(Arguments arguments) {
        return arguments.site().has(Layers.SAMPLES) ? MapInput.unit(arguments) : Optional.empty();
    }

    private static String sentence(Question question, int count, double power, Arguments arguments) {
        String difference = Numbers.readable(arguments.get(DIFFERENCE))
                + unit(arguments).map(name -> " " + name).orElse("");
        String alpha = Numbers.percent(arguments.get(Question.ALPHA));
        String passes = " passes with a chance of " + Numbers.percent(power);
        String samples = "Take " + Numbers.count(count, "sample");
        return switch (question) {
            case PRECISION ->
                samples + ". The " + Numbers.percent(1 - arguments.get(Question.ALPHA))
                        + " interval of the mean is then within ±" + difference + " with a chance of "
                        + Numbers.percent(power) + ".";
            case TWO_MEANS, RANK_SUM ->
                samples + " on the site, and as many in the reference area. A site that is like that area" + passes
                        + ", and one that is " + difference + " higher with at most " + alpha + ".";
            case MEAN, SIGN, INCREMENTAL ->
                (question == Question.INCREMENTAL
                                ? "Take " + count + " replicates of " + arguments.get(INCREMENTS) + " increments each"
                                : samples)
                        + ". A site whose " + (question == Question.SIGN ? "median" : "mean") + " is " + difference
                        + " under the threshold" + passes + ", and one at the threshold with at most " + alpha + ".";
        };
    }

    private static Chart chart(Question question, int count, double deviation, Arguments arguments) {
        double alpha = arguments.get(Question.ALPHA);
        double difference = arguments.get(DIFFERENCE);
        String unit = unit(arguments).map(name -> " (" + name + ")").orElse("");
        if (question == Question.PRECISION) {
            return Chart.of(
                            "Precision of the mean",
                            new Chart.Axis("Half-width of the interval" + unit, Quantity.PLAIN),
                            new Chart.Axis("Chance to reach it", Quantity.FRACTION),
                            List.of(Series.curve(
                                    "",
                                    Hue.BLUE,
                                    0,
                                    1.5 * difference,
                                    width -> Precision.chance(count, width / deviation, alpha))))
                    .withRule(difference, Numbers.readable(difference));
        }
        MeanTest test = question.test().orElseThrow();
        double presumed = test.hasReference() ? difference : 0;
        return Chart.of(
                        "Power of the decision",
                        new Chart.Axis(
                                (test.hasReference()
                                                ? "True mean minus the reference"
                                                : "True value minus the threshold")
                                        + unit,
                                Quantity.PLAIN),
                        new Chart.Axis("Chance to pass", Quantity.FRACTION),
                        List.of(Series.curve(
                                "",
                                Hue.BLUE,
                                presumed - 1.6 * difference,
                                presumed + 0.5 * difference,
                                truth -> test.power(count, (presumed - truth) / deviation, alpha))))
                .withRule(presumed - difference, "Should pass")
                .withRule(presumed, "Should fail");
    }

    /** Increments are spread one to a stratum, as field guidance has it, which can only make the replicates agree better. */
    private static Site placed(Site site, int count, int increments, Arguments arguments, Outcome.Builder findings) {
        if (!Layers.hasBoundary(site)) {
            throw PLACE.invalid("The site has no boundary to place them in.");
        }
        if ((long) count * increments > MOST_PLACED) {
            throw PLACE.invalid("At most " + Numbers.readable(MOST_PLACED) + " can be placed.");
        }
        List<Coordinate> places = new ArrayList<>();
        List<String> groups = new ArrayList<>();
        SplittableRandom random = Seeds.stream(arguments.get(SharedParameters.SEED));
        for (NamedGround ground : TestMean.grounds(arguments)) {
            Geometry open = Layers.accessible(site, ground.shape(), 0);
            if (open.getArea() == 0) {
                throw new InputException("No-go areas cover all of \"" + ground.name() + "\".");
            }
            if (open.getArea() < 0.999 * ground.shape().getArea()) {
                findings.warn("No-go areas are not sampled, so the decision will say nothing of them.");
            }
            RandomDesigns designs = new RandomDesigns(open, random);
            for (int replicate = 1; replicate <= (increments > 1 ? count : 1); replicate++) {
                List<Coordinate> own = increments > 1 ? designs.stratified(increments) : designs.simple(count);
                places.addAll(own);
                groups.addAll(
                        Collections.nCopies(own.size(), increments > 1 ? "Replicate " + replicate : ground.name()));
            }
        }
        Points points =
                new Points(Locations.ofCoordinates(places), Table.of(Column.ofTexts("group", "Belongs to", groups)));
        Layer layer = NewSampleLayer.of(site, points, List.of(Layers.BOUNDARY, Layers.NO_GO));
        return LayerGroups.replacing(
                site,
                LayerKey.NEW_SAMPLES,
                List.of(increments > 1 ? layer.labelledBy("").colouredBy("group") : layer));
    }
}
