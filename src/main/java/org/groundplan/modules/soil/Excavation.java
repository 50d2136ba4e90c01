package org.groundplan.modules.soil;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Numbers;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.numeric.Quantiles;
import org.groundplan.sampling.cleanup.CleanUp;
import org.groundplan.sampling.cleanup.SimulatedBlocks;
import org.groundplan.site.Analytes;
import org.groundplan.site.Areas;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Geometry;

/** The figures, the chart and the layers of a planned clean-up. */
record Excavation(Arguments arguments, MapInput data, SoilBlocks soil, SimulatedBlocks blocks, CleanUp plan) {
    static final LayerKey<Areas> OUTLINE = new LayerKey<>("excavation", Areas.class);

    private static final int LEVELS = 16;

    Outcome report(Outcome.Builder findings) {
        Site site = arguments.site();
        Earthworks works = works();
        double[] depths = soil.digDepths(plan.dug());
        double area = IntStream.range(0, depths.length)
                .filter(cell -> depths[cell] > 0)
                .mapToDouble(soil::area)
                .sum();
        double volume = works.volume(blocks.amountOf(plan.dug()));
        double pit = works.volume(IntStream.range(0, depths.length)
                .mapToDouble(cell -> soil.area(cell) * depths[cell] / soil.thickness())
                .sum());
        double overburden = MapInput.hasDepths(site) ? Math.max(0, pit - volume) : 0;
        double low = works.volume(plan.needed().at(0.05));
        double high = works.volume(plan.needed().at(0.95));
        double moving = overburden * arguments.find(Earthworks.PRICE_OF_COVER).orElse(0.0);
        String unit = " (" + works.volumeUnit() + ")";
        findings.figure("area", "Area to dig", site.unit().toArea(area), Quantity.AREA)
                .figure("volume", "Volume to remove" + unit, volume, Quantity.PLAIN)
                .figure("volumeLow", "Volume, 90% interval low" + unit, low, Quantity.PLAIN)
                .figure("volumeHigh", "Volume, 90% interval high" + unit, high, Quantity.PLAIN)
                .figure("mappedVolume", "Volume by SADA's method" + unit, works.volume(plan.onTheMap()), Quantity.PLAIN)
                .figure("tonnage", "Weight (" + works.weightUnit() + ")", works.weight(volume), Quantity.PLAIN)
                .figure(
                        "chance",
                        arguments.has(Remediate.GOAL)
                                ? "Chance that the goal is met"
                                : "Chance that nothing above the level is left",
                        plan.chance(),
                        Quantity.FRACTION)
                .chart(chart());
        if (MapInput.hasDepths(site)) {
            findings.figure("overburden", "Clean overburden" + unit, overburden, Quantity.PLAIN);
        }
        if (works.cost(1) + moving > 0) {
            findings.figure("cost", site.assumptions().inCurrency("Cost"), works.cost(volume) + moving, Quantity.PLAIN)
                    .figure(
                            "costLow",
                            site.assumptions().inCurrency("Cost, 90% interval low"),
                            works.cost(low) + moving,
                            Quantity.PLAIN)
                    .figure(
                            "costHigh",
                            site.assumptions().inCurrency("Cost, 90% interval high"),
                            works.cost(high) + moving,
                            Quantity.PLAIN);
        }
        String sentence = "Remove " + rounded(volume) + " " + works.volumeUnit() + " from "
                + Quantity.AREA.format(site.unit().toArea(area), site.unit())
                + (overburden > 0 ? ", under " + rounded(overburden) + " " + works.volumeUnit() + " of clean soil" : "")
                + Prices.phrase(Numbers.significant(works.cost(volume) + moving, 3), site) + ". ";
        String interval = rounded(low) + " to " + rounded(high) + " " + works.volumeUnit();
        return findings.build(
                withLayers(depths),
                sentence
                        + (arguments.has(Remediate.GOAL)
                                ? ofGoal(interval, findings)
                                : ofThreshold(interval, findings)));
    }

    private String ofGoal(String interval, Outcome.Builder findings) {
        Function<BitSet, Double> mean = dug -> Arrays.stream(blocks.meansAfter(dug, arguments.get(Remediate.AFTER)))
                .average()
                .orElseThrow();
        findings.figure("meanBefore", labelled("Mean now"), mean.apply(new BitSet()), Quantity.PLAIN)
                .figure("meanAfter", labelled("Mean afterwards"), mean.apply(plan.dug()), Quantity.PLAIN);
        if (!arguments.has(Remediate.CONFIDENCE) && plan.chance() < 0.9) {
            findings.doubtful()
                    .warn(
                            "Digging until the expected mean meets the goal leaves a large chance that the true one does not. Ask for a confidence (--confidence).");
        }
        return "The mean then meets " + format(arguments.get(Remediate.GOAL)) + " with a chance of " + chance()
                + ". With 90% probability it takes " + interval + ".";
    }

    private String ofThreshold(String interval, Outcome.Builder findings) {
        double threshold = arguments.get(Remediate.THRESHOLD);
        double left = works().volume(Arrays.stream(blocks.amountsAbove(threshold, plan.dug()))
                .average()
                .orElseThrow());
        findings.figure(
                "volumeLeft", "Expected left above the level (" + works().volumeUnit() + ")", left, Quantity.PLAIN);
        if (!arguments.has(Remediate.CONFIDENCE)
                && left > 0.1 * works().volume(plan.needed().median())) {
            findings.doubtful()
                    .warn(
                            "The samples show how much soil is above the level better than where it is. Sample the edges as you dig, or ask for a confidence (--confidence).");
        }
        return "With 90% probability, " + interval + " are above " + format(threshold) + ". About " + rounded(left)
                + " " + works().volumeUnit() + " of that lie outside the outline.";
    }

    /** A share of realizations cannot show a certainty. */
    private String chance() {
        int count = arguments.get(SoilBlocks.REALIZATIONS);
        return plan.chance() == 1
                ? "over " + Numbers.percent(1 - Math.min(0.5, 3.0 / count))
                : Numbers.percent(plan.chance());
    }

    private Chart chart() {
        boolean isGoal = arguments.has(Remediate.GOAL);
        Parameter<Double> chosen = isGoal ? Remediate.GOAL : Remediate.THRESHOLD;
        double level = arguments.get(chosen);
        double from = isGoal ? arguments.get(Remediate.AFTER) : 0;
        int[] order = isGoal ? blocks.ranked(blocks::mean) : new int[0];
        Earthworks works = works();
        boolean isPriced = works.cost(1) > 0;
        DoubleUnaryOperator shown = amount -> isPriced ? works.cost(works.volume(amount)) : works.volume(amount);
        List<Series.Mark> marks = IntStream.rangeClosed(0, LEVELS)
                .mapToDouble(step -> from + (level - from) * (0.4 + 1.6 * step / LEVELS))
                .mapToObj(at -> {
                    Quantiles needed = new Quantiles(
                            isGoal ? blocks.amountsToMeet(at, from, order) : blocks.amountsAbove(at, new BitSet()));
                    return Series.Mark.at(at, shown.applyAsDouble(needed.median()))
                            .between(shown.applyAsDouble(needed.at(0.05)), shown.applyAsDouble(needed.at(0.95)));
                })
                .toList();
        return Chart.of(
                        isPriced ? "Cost, with its 90% interval" : "Volume, with its 90% interval",
                        new Chart.Axis(labelled(isGoal ? "Goal for the mean" : "Clean-up level"), Quantity.PLAIN),
                        new Chart.Axis(
                                isPriced
                                        ? arguments.site().assumptions().inCurrency("Cost of the soil")
                                        : "Volume (" + works.volumeUnit() + ")",
                                Quantity.PLAIN),
                        List.of(new Series("", Series.Kind.LINE, Hue.BLUE, marks)))
                .withRule(level, Numbers.readable(level))
                .picking(chosen.key());
    }

    private Site withLayers(double[] depths) {
        Site site = arguments.site();
        List<Double> floors = Arrays.stream(depths)
                .filter(depth -> depth > 0)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        List<Geometry> outlines = floors.stream()
                .map(floor -> soil.outline(cell -> depths[cell] == floor))
                .toList();
        Table table = Table.of(
                Column.of("depth", "Dig to", Quantity.LENGTH, floors, floor -> Numbers.significant(floor, 12)),
                Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        outlines,
                        outline -> site.unit().toArea(outline.getArea())));
        Layer outline = OUTLINE.layer("Ground to dig", new Areas(outlines, table), Hue.RED)
                .qualified(data.name());
        Metadata metadata = data.metadata(arguments);
        Layer map = arguments
                .find(Remediate.THRESHOLD)
                .map(level -> {
                    double[] chances = blocks.chancesAbove(level);
                    return Layer.of(
                                    "excavation-map",
                                    "Chance above " + format(level),
                                    soil.surface(block -> chances[block], Quantity.FRACTION),
                                    Hue.BLUE)
                            .with(ResultKeys.STATISTIC, Statistic.EXCEEDANCE);
                })
                .orElseGet(() -> Layer.of(
                                "excavation-map",
                                "Expected " + data.name(),
                                soil.surface(blocks::mean, Quantity.PLAIN),
                                Hue.BLUE)
                        .with(ResultKeys.STATISTIC, Statistic.VALUE));
        List<Layer> layers = Stream.of(
                        floors.size() > 1
                                ? outline.colouredBy("depth").with(StyleKeys.RAMP, StyleKeys.Ramp.HEAT)
                                : outline,
                        floors.size() > 1 ? map.hidden() : map)
                .map(layer -> layer.described(metadata).from(data.sources()))
                .toList();
        return LayerGroups.replacing(site.hiding(Layers.ESTIMATE).hiding(Layers.REGIONS), OUTLINE, layers);
    }

    private Earthworks works() {
        return new Earthworks(arguments, soil.thickness());
    }

    private String format(double value) {
        return Analytes.format(arguments.site(), data.variable(), value);
    }

    private String labelled(String label) {
        return Analytes.labelled(arguments.site(), data.variable(), label);
    }

    private static String rounded(double value) {
        return Numbers.readable(Numbers.significant(value, 3));
    }
}
