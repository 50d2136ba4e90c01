package org.groundplan.modules.sampling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Thinning;
import org.groundplan.geostat.Correlation;
import org.groundplan.geostat.Kriging;
import org.groundplan.geostat.Neighbourhood;
import org.groundplan.geostat.Observations;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Annealer;
import org.groundplan.sampling.points.Candidates;
import org.groundplan.sampling.points.DistanceObjective;
import org.groundplan.sampling.points.Objective;
import org.groundplan.sampling.points.PointSearch;
import org.groundplan.sampling.points.VarianceObjective;
import org.groundplan.sampling.variance.Additions;
import org.groundplan.sampling.variance.KnownData;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Samples that make a mean distance or a kriging variance least (Bilisoly and McKenna 2003, equations 1 to 4). */
final class AnnealedPlacement {
    static final Predicate<Arguments> BY_VARIANCE =
            SampleDesign.isOneOf(SampleDesign.MEAN_VARIANCE, SampleDesign.MAX_VARIANCE);
    static final Predicate<Arguments> ANNEALS =
            BY_VARIANCE.or(SampleDesign.isOneOf(SampleDesign.MEAN_DISTANCE, SampleDesign.WEIGHTED_DISTANCE));

    static final Parameter<Geometry> PRIORITY = Parameter.of(
                    "priority", "Ground that matters more", GeometryTypes.POLYGON)
            .help("Distances count more inside these polygons.")
            .repeated()
            .onlyIf(SampleDesign.isOneOf(SampleDesign.WEIGHTED_DISTANCE))
            .build();
    static final Parameter<Double> WEIGHT = Parameter.of(
                    "weight", "Weight of that ground", NumberType.ANY.above(0).atMost(1e6))
            .help("The samples there become denser by about this to the power of ⅔.")
            .byDefault("4")
            .onlyIf(SampleDesign.isOneOf(SampleDesign.WEIGHTED_DISTANCE))
            .build();
    static final Parameter<String> WEIGHT_MAP = Parameter.of(
                    "weight-map", "Or weigh by a map", Types.layer(layer -> layer.data() instanceof Surface))
            .help("A grid of weights, such as a chance of exceeding.")
            .onlyIf(SampleDesign.isOneOf(SampleDesign.WEIGHTED_DISTANCE))
            .build();

    private static final int MOST_SAMPLES = 300;

    /**
     * The variance given to the mean, in sills. With it, simple kriging matches ordinary kriging to about a
     * ten-thousandth.
     */
    private static final double VARIANCE_OF_MEAN = 1000;

    private final Arguments arguments;
    private final Outcome.Builder findings;
    private final int count;
    private final Locations old;
    private final Locations cells;
    private final Candidates candidates;
    private final Supplier<Objective> distance;

    /**
     * Sets up the cells, which cover the whole site with its no-go areas, and the candidates, which are a finer grid on
     * the allowed ground.
     */
    AnnealedPlacement(Arguments arguments, Ground allowed, Outcome.Builder findings) {
        this.arguments = arguments;
        this.findings = findings;
        count = SampleDesign.count(arguments, findings);
        if (count > MOST_SAMPLES) {
            throw SampleDesign.COUNT.invalid(
                    "A search places at most " + MOST_SAMPLES + ". With more, a triangular grid is about as good.");
        }
        Ground site = new Ground(Layers.extent(arguments.site()));
        old = Thinning.apart(
                Locations.joined(
                        List.of(Layers.points(arguments.site(), Layers.SAMPLES).locations())),
                1e-9 * site.envelope().getDiameter());
        double wanted = Math.min(5000, Math.max(1500, 25.0 * (count + old.size())));
        double cell = findings.givenOrProposed(
                arguments, SamplingGrid.CELL, () -> Numbers.significant(Math.sqrt(site.area() / wanted), 2));
        cells = site.centresOf(Grid.covering(site.envelope(), cell));
        if (cells.size() == 0) {
            throw SamplingGrid.CELL.invalid("No cell of this size has its centre on the site. Choose a smaller one.");
        }
        // The candidates lie off the cells' centres, so that no sample gains by removing a cell's nugget.
        Envelope box = new Envelope(allowed.envelope());
        double fine = Math.min(cell / 2, Math.sqrt(allowed.area() / (40.0 * count)));
        candidates = new Candidates(allowed.centresOf(Grid.covering(box, fine * (1 + 1e-4))), i -> true, old, 0);
        double[] weights = weights();
        distance = () -> new DistanceObjective(candidates.places(), old, cells, weights);
    }

    /** Chooses greedily, and then anneals unless that is to be left for later. */
    SampleDesign.Placed place(boolean anneal, Progress progress) {
        LengthUnit unit = arguments.site().unit();
        if (!BY_VARIANCE.test(arguments)) {
            List<Integer> chosen = search(distance, cells.size(), anneal, "Mean distance", progress);
            double mean = distance.get().cost(chosen);
            findings.figure("meanDistance", "Mean distance to a sample", mean, Quantity.LENGTH);
            return placed(
                    chosen,
                    "the ground lies " + Quantity.LENGTH.format(mean, unit) + " from the nearest sample on "
                            + (arguments.get(SampleDesign.PARAMETER) == SampleDesign.MEAN_DISTANCE ? "" : "weighted ")
                            + "average.",
                    anneal);
        }
        Correlation correlation = DesignVariogram.correlation(arguments, findings, progress);
        KnownData known = new KnownData(
                correlation.withLeastNugget(KnownData.LEAST_NUGGET).plus(VARIANCE_OF_MEAN),
                old,
                cells,
                KnownData.CENTRE,
                progress);
        boolean byMean = arguments.get(SampleDesign.PARAMETER) == SampleDesign.MEAN_VARIANCE;
        Supplier<Objective> variance = VarianceObjective.sharing(
                known, candidates.places(), count, byMean ? Additions::meanVariance : this::smoothMaximum);
        List<Integer> chosen = search(
                variance, cells.size() * (4 + count / 8.0 + count * count / 200.0), anneal, "Variance", progress);
        Locations all = old.concat(candidates.places().select(SamplingRound.indices(chosen)));
        DoubleSummaryStatistics left = Arrays.stream(Kriging.ordinary(correlation.variogram(), Neighbourhood.ALL)
                        .predict(Observations.of(all, new double[all.size()]), cells, progress)
                        .variances())
                .summaryStatistics();
        findings.figure("meanVariance", "Mean kriging variance ÷ sill", left.getAverage(), Quantity.PLAIN)
                .figure("maxVariance", "Maximum kriging variance ÷ sill", left.getMax(), Quantity.PLAIN);
        return placed(
                chosen,
                "the kriging variance is " + Numbers.percent(left.getAverage()) + " of the total sill on average, and "
                        + Numbers.percent(left.getMax()) + " at most.",
                anneal);
    }

    /**
     * A smooth stand-in for the greatest variance, which alone would leave most moves unrewarded. It is the average of
     * the greatest variance and the power mean of order 32, which every nearly greatest variance affects.
     */
    private double smoothMaximum(Additions<?> added) {
        double greatest = 0;
        double sum = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            double power = added.variance(cell);
            greatest = power > greatest ? power : greatest;
            for (int squaring = 0; squaring < 5; squaring++) {
                power *= power;
            }
            sum += power;
        }
        return (greatest + Math.pow(sum / cells.size(), 1 / 32.0)) / 2;
    }

    /** Every search starts from samples that are spread greedily, which is quick and already good. */
    private List<Integer> search(
            Supplier<Objective> objective, double operations, boolean anneal, String label, Progress progress) {
        List<Integer> start = new PointSearch(candidates, distance).greedy(List.of(), count, progress);
        if (start.size() < count) {
            throw Candidates.noRoom(start.size(), count);
        }
        if (!anneal) {
            return start;
        }
        AnnealingRun annealing = new AnnealingRun(arguments, findings, progress);
        double trials = arguments.get(AnnealingRun.EFFORT)
                * Math.max(100.0 * count, Math.min(3000.0 * count, 8e8 / operations));
        Annealer.Result<List<Integer>> result = new PointSearch(candidates, objective)
                .anneal(
                        start,
                        trials,
                        arguments.get(SharedParameters.SEED),
                        soFar -> annealing.goOn(() -> Outcome.builder()
                                .chart(AnnealingRun.chart(soFar.rounds(), label, cost -> cost))
                                .build(
                                        NewSamples.store(
                                                arguments, arguments.site(), points(soFar.state()), Outcome.builder()),
                                        AnnealingRun.remark(soFar.rounds()))),
                        progress);
        findings.chart(AnnealingRun.chart(result.rounds(), label, cost -> cost));
        return result.state();
    }

    private double[] weights() {
        Ground priority = new Ground(Shapes.union(
                arguments.all(PRIORITY).stream().map(Shapes::repaired).toList()));
        Optional<Raster> map = arguments
                .find(WEIGHT_MAP)
                .map(arguments.site()::require)
                .map(layer -> {
                    if (!(layer.data() instanceof Surface surface)) {
                        throw WEIGHT_MAP.invalid("\"" + layer.title() + "\" is not a grid.");
                    }
                    return surface.raster();
                });
        if (arguments.get(SampleDesign.PARAMETER) == SampleDesign.WEIGHTED_DISTANCE
                && map.isEmpty()
                && !arguments.has(PRIORITY)) {
            throw PRIORITY.invalid("Say where, or choose a map to weigh by (--weight-map).");
        }
        double extra = arguments.get(WEIGHT);
        double[] weights = new double[cells.size()];
        for (int i = 0; i < weights.length; i++) {
            double mapped = map.isPresent() ? map.get().valueAt(cells.x(i), cells.y(i)) : 1;
            weights[i] = (mapped > 0 ? mapped : 0) * (priority.contains(cells.x(i), cells.y(i)) ? extra : 1);
        }
        if (Arrays.stream(weights).sum() == 0) {
            throw WEIGHT_MAP.invalid("It has no value above zero on the site.");
        }
        return weights;
    }

    private Points points(List<Integer> chosen) {
        return Points.bare(candidates
                .places()
                .select(SamplingRound.indices(chosen.stream().sorted().toList())));
    }

    private SampleDesign.Placed placed(List<Integer> chosen, String result, boolean annealed) {
        return new SampleDesign.Placed(
                points(chosen),
                "With " + Numbers.count(count, old.size() == 0 ? "sample" : "more sample") + ", " + result
                        + (annealed ? "" : AnnealingRun.QUICK));
    }
}
