package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.loss.LossMap;
import org.groundplan.site.Analytes;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;

/** Copula kriging: what to expect in each cell, and whether to remediate it. */
public final class MapCopula implements LiveAnalysis {
    private static final LayerKey<Surface> EXCEEDANCE = new LayerKey<>("exceedance", Surface.class);
    private static final String DECISION = "remediate";

    @Override
    public String id() {
        return "copula-map";
    }

    @Override
    public String title() {
        return "Decide by expected loss";
    }

    @Override
    public String summary() {
        return "Maps the expected value, the chance of exceeding a threshold and the expected loss of each decision, and outlines the ground to remediate.";
    }

    @Override
    public String method() {
        return "Each cell gets the decision, to remediate or to leave, with the smaller expected loss under the fitted distribution and spatial correlation (the copula model), which is taken as right (Marchant and others 2013).";
    }

    @Override
    public String example() {
        return "works.gplan --threshold 300 --alpha 5 --cell 25 --blocks";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public String action() {
        return "Keep the maps";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.MARCHANT);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(EXCEEDANCE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                MapInput.VALUE,
                MapInput.VERTICAL,
                LossParameters.THRESHOLD.toBuilder().required().build(),
                LossParameters.PRICE,
                LossParameters.ALPHA,
                LossParameters.BLOCKS,
                SiteCopulaModel.MARGINAL,
                SiteCopulaModel.REFIT));
        all.addAll(SamplingGrid.PARAMETERS);
        all.add(SharedParameters.SEED.toBuilder()
                .onlyIf(arguments -> arguments.isOn(LossParameters.BLOCKS))
                .build());
        return all;
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SamplingGrid grid = new SamplingGrid(arguments, findings);
        SiteCopulaModel model = SiteCopulaModel.of(data, arguments, findings, progress);
        double threshold = arguments.get(LossParameters.THRESHOLD);
        LossMap map = LossParameters.map(arguments, model.field(findings), grid, findings, progress);

        Metadata metadata = model.metadata(arguments).with(ResultKeys.THRESHOLDS, List.of(threshold));
        List<Layer> layers = layers(map, grid, data, arguments, progress).stream()
                .map(layer -> layer.described(metadata))
                .toList();
        Site mapped = LayerGroups.replacing(model.addTo(site), EXCEEDANCE, layers);

        int[] inside = grid.inside();
        long marked =
                Arrays.stream(inside).filter(i -> map.at(i).shouldRemediate()).count();
        double missed = Arrays.stream(inside)
                .filter(i -> !map.at(i).shouldRemediate())
                .mapToDouble(i -> map.at(i).exceeding())
                .sum();
        double loss = LossParameters.money(arguments, grid) * map.select(inside).loss();
        findings.figure("area", "Area to remediate", marked * grid.cellArea(), Quantity.AREA)
                .figure("missedArea", "Expected area left above the threshold", missed * grid.cellArea(), Quantity.AREA)
                .figure("loss", "Expected loss", loss, Quantity.PLAIN);
        return findings.build(
                mapped,
                "Remediate " + grid.describe((double) marked) + ", which is "
                        + Numbers.percent(marked / (double) inside.length)
                        + " of the site, at an expected loss of "
                        + site.assumptions().money(loss) + ". Of the rest, "
                        + Quantity.AREA.format(Numbers.significant(missed * grid.cellArea(), 2), site.unit())
                        + " can be expected to be above " + Analytes.format(site, data.variable(), threshold) + ".");
    }

    private static List<Layer> layers(
            LossMap map, SamplingGrid grid, MapInput data, Arguments arguments, Progress progress) {
        double price = arguments.get(LossParameters.PRICE);
        String above = "Chance above " + Numbers.readable(arguments.get(LossParameters.THRESHOLD));
        Layer expected = grid.layer(
                "expected-value",
                "Expected " + data.name(),
                Quantity.PLAIN,
                i -> map.at(i).mean());
        Layer ifRemediated = grid.layer(
                "loss-if-remediated",
                "Loss if remediated",
                Quantity.DENSITY,
                i -> price * map.at(i).lossIfRemediated());
        Layer ifLeft = grid.layer(
                "loss-if-left",
                "Loss if left",
                Quantity.DENSITY,
                i -> price * map.at(i).lossIfLeft());
        Layer decision = grid.layer(
                DECISION,
                "Remediate (1) or leave (0)",
                Quantity.COUNT,
                i -> map.at(i).shouldRemediate() ? 1 : 0);
        Layer chance = grid.layer(
                EXCEEDANCE.name(), above, Quantity.FRACTION, i -> map.at(i).exceeding());
        return List.of(
                expected.with(ResultKeys.STATISTIC, Statistic.VALUE).hidden(),
                ifRemediated.qualified(data.name()).hidden(),
                ifLeft.qualified(data.name()).hidden(),
                decision.qualified(data.name()).hidden(),
                chance.with(ResultKeys.STATISTIC, Statistic.EXCEEDANCE)
                        .qualified(data.name(), MappingMethod.COPULA.inProse()),
                outline(arguments.site(), decision, progress).qualified(data.name()));
    }

    /** The cells to remediate, at any depth, as polygons. */
    private static Layer outline(Site site, Layer decision, Progress progress) {
        List<Region> regions =
                new Delineation(((Surface) decision.data()).raster(), Layers.extent(site)).regions(0.5, 0, progress);
        Table table = Table.of(
                Column.counting("part", "No.", regions.size()),
                Column.of(
                        "area",
                        "Area",
                        Quantity.AREA,
                        regions,
                        region -> site.unit().toArea(region.area())));
        return Layer.of(
                        "remediation-areas",
                        "Ground to remediate",
                        new Areas(regions.stream().map(Region::outline).toList(), table),
                        Hue.PINK)
                .from(decision.origin().sources());
    }
}
