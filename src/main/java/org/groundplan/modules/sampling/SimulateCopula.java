package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geostat.copula.CopulaField;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Quantiles;
import org.groundplan.numeric.Seeds;
import org.groundplan.site.Analytes;
import org.groundplan.site.Chart;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Statistic;
import org.groundplan.site.Surface;

/** Draws whole maps that agree with the samples and the copula model. */
public final class SimulateCopula implements Analysis {
    private static final String STEM = "realization-";
    private static final LayerKey<Surface> FIRST = new LayerKey<>(STEM + 1, Surface.class);
    private static final int MOST_CELLS = 5000;

    private static final Parameter<Integer> COUNT = Parameter.of(
                    "realizations", "Realizations", Types.integer(20, 10_000))
            .help("How many maps to draw.")
            .byDefault("200")
            .build();
    private static final Parameter<Integer> KEEP = Parameter.of("keep", "Keep as layers", Types.integer(0, 20))
            .help("How many of them to keep.")
            .byDefault("2")
            .build();

    @Override
    public String id() {
        return "copula-simulate";
    }

    @Override
    public String title() {
        return "Simulate concentrations";
    }

    @Override
    public String summary() {
        return "Draws maps that could be the truth, given the samples, and so says how much ground may lie above a threshold.";
    }

    @Override
    public String method() {
        return "Conditional LU simulations of the copula model, which is taken as right (Marchant and others 2013).";
    }

    @Override
    public String example() {
        return "works.gplan --threshold 300 --realizations 500";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public String action() {
        return "Simulate";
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
        return List.of(FIRST);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                MapInput.VALUE,
                MapInput.VERTICAL,
                LossParameters.THRESHOLD.toBuilder().required().build(),
                COUNT,
                KEEP,
                SiteCopulaModel.MARGINAL,
                SiteCopulaModel.REFIT));
        all.addAll(SamplingGrid.PARAMETERS);
        all.add(SharedParameters.SEED);
        return all;
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SamplingGrid grid = new SamplingGrid(arguments, findings);
        int cells = grid.places().size();
        if (cells > MOST_CELLS) {
            throw SamplingGrid.CELL.invalid("This kind of simulation takes at most " + Numbers.count(MOST_CELLS, "cell")
                    + ", and these are " + Numbers.readable(cells) + ". Choose larger ones.");
        }
        Limits.requireMemory(24.0 * cells * cells, "Simulating so many cells", "Choose larger ones (--cell).");
        SiteCopulaModel model = SiteCopulaModel.of(data, arguments, findings, progress);
        double threshold = arguments.get(LossParameters.THRESHOLD);
        CopulaField field = model.field(findings);
        CopulaField.Joint joint = field.joint(grid.stretched(), progress);
        int seed = arguments.get(SharedParameters.SEED);
        IntFunction<double[]> realization = index -> field.simulate(joint, Seeds.stream(seed, index));

        int[] inside = grid.inside();
        double[] areas = new double[arguments.get(COUNT)];
        Parallel.forBlocks(areas.length, 1, "Simulating", progress, (index, end) -> {
            double[] values = realization.apply(index);
            areas[index] = grid.cellArea()
                    * Arrays.stream(inside).filter(i -> values[i] > threshold).count();
        });
        List<Layer> layers = new ArrayList<>();
        for (int index = arguments.get(KEEP) - 1; index >= 0; index--) {
            double[] values = realization.apply(index);
            Layer layer = grid.layer(
                            STEM + (index + 1),
                            "Simulated " + data.name() + " " + (index + 1),
                            Quantity.PLAIN,
                            i -> values[i])
                    .described(model.metadata(arguments))
                    .with(ResultKeys.STATISTIC, Statistic.VALUE);
            layers.add(index == 0 ? layer : layer.hidden());
        }

        Site simulated = LayerGroups.replacing(model.addTo(site), FIRST, layers);
        Quantiles spread = new Quantiles(areas);
        findings.figure(
                        "area",
                        "Mean area above the threshold",
                        Arrays.stream(areas).average().orElseThrow(),
                        Quantity.AREA)
                .figure("areaLow", "5th percentile", spread.at(0.05), Quantity.AREA)
                .figure("areaHigh", "95th percentile", spread.at(0.95), Quantity.AREA)
                .chart(Chart.histogram(
                        "Area above the threshold", new Chart.Axis("Area", Quantity.AREA), "Realizations", areas, 25));
        return findings.build(
                simulated,
                "In 90% of " + Numbers.count(areas.length, "realization") + ", the ground above "
                        + Analytes.format(site, data.variable(), threshold) + " covers from "
                        + Numbers.readable(spread.at(0.05)) + " to " + grid.describe(spread.at(0.95) / grid.cellArea())
                        + ". That takes the model as right.");
    }
}
