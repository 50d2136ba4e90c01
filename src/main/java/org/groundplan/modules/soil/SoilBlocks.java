package org.groundplan.modules.soil;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.LastResult;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.CellOutline;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.geostat.Observations;
import org.groundplan.geostat.simulation.Cells;
import org.groundplan.geostat.simulation.GridSimulation;
import org.groundplan.geostat.simulation.ModelPosterior;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.cleanup.SimulatedBlocks;
import org.groundplan.site.LabResult;
import org.groundplan.site.LabResults;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Geometry;

/** A site's soil as blocks: the cells of a grid, in layers if its samples lie at several depths. They run from the top layer down. */
final class SoilBlocks {
    private static final String SECTION = "Blocks and simulation";

    static final Parameter<Double> DEPTH = Parameter.of("depth", "Depth", NumberType.LENGTH)
            .help(
                    "How deep the soil goes that the samples stand for. For samples at several depths it may be left out, and is then that of the deepest.")
            .remembered()
            .build();
    static final Parameter<Double> CELL = SharedParameters.CELL.toBuilder()
            .label("Block size")
            .help("The side of a block. Each is judged by the value at its centre.")
            .section(SECTION)
            .build();
    static final Parameter<Double> THICKNESS = Parameter.of("layer-thickness", "Layer thickness", NumberType.LENGTH)
            .help("The height of a block.")
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .section(SECTION)
            .build();
    static final Parameter<Integer> REALIZATIONS = Parameter.of(
                    "realizations", "Realizations", Types.integer(20, 10_000))
            .help("How many versions of the ground are simulated.")
            .byDefault("200")
            .section(SECTION)
            .build();
    static final List<Parameter<?>> PARAMETERS = List.of(
            CELL,
            THICKNESS,
            MapInput.VERTICAL.toBuilder().section(SECTION).build(),
            REALIZATIONS,
            SharedParameters.SEED);

    private static final double USUAL_BLOCKS = 6000;
    private static final int AMPLE_SAMPLES = 30;
    private static final double MOST_NON_DETECTS = 0.3;

    /** The last simulation is kept, because a wizard asks for the same one while a threshold or a price is typed. */
    private static final LastResult<Inputs, SimulatedBlocks> LAST = new LastResult<>();

    private final Arguments arguments;
    private final Geometry ground;
    private final Grid grid;
    private final CellCover cover;
    private final int layers;
    private final double thickness;
    private final boolean isLayered;

    private record Inputs(
            Locations places, List<Double> values, Cells cells, Geometry ground, int realizations, int seed) {}

    /** Takes the depth of the soil, which only scales the volumes unless the samples lie at several depths. */
    SoilBlocks(Arguments arguments, double depth, Outcome.Builder findings) {
        this.arguments = arguments;
        ground = Layers.extent(arguments.site());
        isLayered = MapInput.hasDepths(arguments.site());
        double count = isLayered
                ? Math.max(
                        1,
                        Math.rint(depth
                                / findings.givenOrProposed(
                                        arguments, THICKNESS, () -> Numbers.significant(depth / 6, 3))))
                : 1;
        double cell = findings.givenOrProposed(
                arguments,
                CELL,
                () -> Numbers.significant(Math.sqrt(ground.getArea() * Math.sqrt(count) / USUAL_BLOCKS), 1));
        grid = Grid.covering(ground.getEnvelopeInternal(), cell);
        if (count * grid.size() > Limits.CELLS) {
            throw CELL.invalid("That makes too many blocks. Choose larger or thicker ones.");
        }
        layers = (int) count;
        thickness = depth / layers;
        Limits.requireMemory(
                count * grid.size() * (4.0 * arguments.get(REALIZATIONS) + 600),
                "Simulating so many blocks",
                "Choose larger ones (--cell).");
        cover = new CellCover(grid, ground);
        findings.count("blocks", "Blocks", (long) layers * cover.touched().length);
    }

    /** The depth in the arguments or, for samples at several depths, the bottom of the deepest. */
    static double depth(Arguments arguments, Outcome.Builder findings) {
        double deepest = LabResults.of(arguments.site()).stream()
                .mapToDouble(LabResult::bottom)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double depth = findings.givenOrProposed(arguments, DEPTH, () -> deepest);
        if (depth <= 0) {
            throw DEPTH.invalid("It is needed, since the samples have no depths.");
        }
        if (deepest > 0 && depth > 1.25 * deepest) {
            findings.doubtful()
                    .warn("No sample reaches below "
                            + Quantity.LENGTH.format(deepest, arguments.site().unit())
                            + ", so all that is said of deeper soil is a guess.");
        }
        double shallowest = LabResults.of(arguments.site()).stream()
                .mapToDouble(LabResult::top)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        if (shallowest > 0.25 * depth && MapInput.hasDepths(arguments.site())) {
            findings.doubtful()
                    .warn("No sample is from above "
                            + Quantity.LENGTH.format(
                                    shallowest, arguments.site().unit())
                            + ", so all that is said of shallower soil is a guess.");
        }
        return depth;
    }

    /** Simulates one analyte. The blocks' sizes are their areas in plan, in square units. */
    SimulatedBlocks simulate(MapInput data, int stream, Outcome.Builder findings, Progress progress) {
        Observations samples = data.observations();
        requireEnough(data);
        warn(data, findings);
        double ratio = MapInput.verticalRatio(arguments);
        List<Double> depths = IntStream.range(0, layers)
                .mapToObj(layer -> isLayered
                        ? (layer + 0.5) * thickness / ratio
                        : samples.locations().depth(0))
                .toList();
        Inputs inputs = new Inputs(
                samples.locations(),
                Arrays.stream(samples.values()).boxed().toList(),
                Cells.of(grid, depths),
                ground,
                arguments.get(REALIZATIONS),
                arguments.get(SharedParameters.SEED) + stream);
        return LAST.get(
                inputs,
                () -> new SimulatedBlocks(
                        IntStream.range(0, inputs.cells.size())
                                .mapToDouble(this::area)
                                .toArray(),
                        GridSimulation.of(
                                samples,
                                new ModelPosterior(samples, progress),
                                inputs.cells,
                                inputs.realizations,
                                inputs.seed,
                                progress)));
    }

    static void requireEnough(MapInput data) {
        int size = data.observations().size();
        if (size < GridSimulation.LEAST_SAMPLES
                || size > GridSimulation.MOST_SAMPLES
                || data.observations().isConstant()) {
            throw new InputException("This needs from " + GridSimulation.LEAST_SAMPLES + " to "
                    + Numbers.count(GridSimulation.MOST_SAMPLES, "sample") + " whose results differ, and " + data.name()
                    + " has " + data.count() + ".");
        }
    }

    double thickness() {
        return thickness;
    }

    /** For each cell of the plan, the depth to which it is dug. */
    double[] digDepths(BitSet dug) {
        double[] depths = new double[grid.size()];
        dug.stream()
                .forEach(block -> depths[block % grid.size()] = (Math.floorDiv(block, grid.size()) + 1) * thickness);
        return depths;
    }

    /** A block's area in plan that is on the site, in square units. */
    double area(int block) {
        return cover.share(block % grid.size()) * grid.cell() * grid.cell();
    }

    /** A value for each block, as a map. */
    Surface surface(IntToDoubleFunction value, Quantity quantity) {
        IntFunction<Raster> ofLayer = layer ->
                new Raster(grid, cell -> area(cell) > 0 ? value.applyAsDouble(layer * grid.size() + cell) : Double.NaN);
        return isLayered
                ? Surface.layered(
                        IntStream.range(0, layers)
                                .mapToObj(layer -> new Surface.Slice(
                                        Numbers.significant(layer * thickness, 12),
                                        Numbers.significant((layer + 1) * thickness, 12),
                                        ofLayer.apply(layer)))
                                .toList(),
                        quantity)
                : new Surface(ofLayer.apply(0), quantity);
    }

    /** The ground of the cells that pass a test. */
    Geometry outline(IntPredicate cells) {
        return Shapes.intersection(
                CellOutline.of(
                        grid,
                        Arrays.stream(cover.touched()).filter(cells).sorted().toArray()),
                ground);
    }

    private void warn(MapInput data, Outcome.Builder findings) {
        Site site = arguments.site();
        if (data.observations().size() < AMPLE_SAMPLES) {
            findings.doubtful()
                    .warn("With only " + data.count() + " of " + data.name()
                            + ", a hot spot may lie unseen between them, and the intervals do not allow for that.");
        }
        List<LabResult> results = LabResults.of(site, data.variable());
        if (results.stream().filter(result -> !result.detected()).count() > MOST_NON_DETECTS * results.size()) {
            findings.doubtful()
                    .warn(
                            "Many results of " + data.name()
                                    + " are non-detects. The simulation takes the numbers that stand for them as measured, and so fits badly.");
        }
        if (!Layers.hasBoundary(site)) {
            findings.warn("The site has no boundary, so nothing beyond the outermost samples is counted.");
        } else if (Shapes.intersection(
                                ground,
                                Shapes.convexHull(
                                                data.observations().locations().coordinates())
                                        .buffer(0))
                        .getArea()
                < ground.getArea() / 2) {
            findings.doubtful()
                    .warn("Over half of the site lies beyond the outermost samples of " + data.name()
                            + ". It is taken to be like the sampled ground, which may be far from true.");
        }
    }
}
