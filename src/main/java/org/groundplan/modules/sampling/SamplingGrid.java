package org.groundplan.modules.sampling;

import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.layers.GridCells;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Geometry;

/** The cells of a site, in layers if its samples lie at several depths. They run from the top layer down, x fastest from the south-west. */
final class SamplingGrid {
    private static final String SECTION = "Cells";

    static final Parameter<Double> CELL = SharedParameters.CELL.toBuilder()
            .help("Values are estimated, and new samples put, at the centres of cells of this size.")
            .section(SECTION)
            .build();
    private static final Parameter<Double> THICKNESS = Parameter.of(
                    "layer-thickness", "Layer thickness", NumberType.LENGTH)
            .help("The height of a cell.")
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .section(SECTION)
            .build();
    private static final Parameter<Double> BOTTOM = Parameter.of("max-depth", "Down to", NumberType.of(Quantity.LENGTH))
            .help("The depth at which the layers end. By default, it is that of the deepest sample.")
            .onlyIf(MapInput.VERTICAL::appliesTo)
            .section(SECTION)
            .build();
    static final List<Parameter<?>> PARAMETERS = List.of(CELL, THICKNESS, BOTTOM);

    private static final double USUAL_CELLS = 2500;

    private final Arguments arguments;
    private final double cell;
    private final GridCells plan;
    private final Locations places;
    private final BitSet inside = new BitSet();
    private double top;

    /** The thickness of a layer; zero for a flat grid. */
    private double thickness;

    SamplingGrid(Arguments arguments, Outcome.Builder findings) {
        this.arguments = arguments;
        Site site = arguments.site();
        Geometry extent = Layers.extent(site);
        cell = findings.givenOrProposed(arguments, CELL, () -> proposeCell(extent));
        plan = new GridCells(Grid.covering(extent.getEnvelopeInternal(), cell), extent);
        int[] onSite = plan.inside();
        if (onSite.length == 0) {
            throw CELL.invalid("No cell of this size has its centre on the site. Choose a smaller one.");
        }
        Locations samples = Layers.points(site, Layers.SAMPLES).locations();
        int layers = MapInput.hasDepths(site) ? chooseLayers(samples, findings) : 1;
        int size = plan.centres().size();
        Locations flat = Locations.joined(Collections.nCopies(layers, plan.centres()));
        // Samples that share one depth make a flat problem at that depth.
        places = !samples.hasDepth()
                ? flat
                : flat.withDepths(i -> thickness == 0 ? samples.depth(0) : depth(Math.floorDiv(i, size) + 0.5));
        for (int layer = 0; layer < layers; layer++) {
            for (int position : onSite) {
                inside.set(layer * size + position);
            }
        }
        findings.count("cells", "Cells", inside.cardinality());
    }

    double cell() {
        return cell;
    }

    /** The area of a cell, in acres or hectares. */
    double cellArea() {
        return arguments.site().unit().toArea(cell * cell);
    }

    /** The centres, at their true depths. Those along the edge may lie just off the site. */
    Locations places() {
        return places;
    }

    /** The centres with their depths stretched by the vertical ratio, as interpolators take them. */
    Locations stretched() {
        return MapInput.stretched(places, arguments);
    }

    /** The cells whose centres lie on the site. */
    int[] inside() {
        return inside.stream().toArray();
    }

    /** A layer of the site with a value for each cell. */
    Layer layer(String name, String title, Quantity quantity, IntToDoubleFunction value) {
        int size = plan.centres().size();
        IntFunction<Surface> flat = layer -> plan.surface(
                IntStream.range(layer * size, (layer + 1) * size)
                        .mapToDouble(value)
                        .toArray(),
                quantity);
        Surface surface = thickness == 0
                ? flat.apply(0)
                : Surface.layered(
                        IntStream.range(0, places.size() / size)
                                .mapToObj(layer -> new Surface.Slice(
                                        depth(layer),
                                        depth(layer + 1),
                                        flat.apply(layer).raster()))
                                .toList(),
                        quantity);
        return Layer.of(name, title, surface, Hue.BLUE).from(List.of(Layers.BOUNDARY, Layers.NUISANCE, Layers.SAMPLES));
    }

    /**
     * The area of some cells in words, such as "12.5 ha", or for a grid in layers "12.5 ha, summed over the layers".
     */
    String describe(double cells) {
        return Quantity.AREA.format(cells * cellArea(), arguments.site().unit())
                + (thickness == 0 ? "" : ", summed over the layers");
    }

    /** A site with a grid put above its others. */
    static Site onTop(Site site, Layer grid) {
        return site.without(grid.name()).with(grid);
    }

    /**
     * A cell size that gives about {@link #USUAL_CELLS} cells. It has one significant digit, or two if one would change
     * it by 15% or more.
     */
    private static double proposeCell(Geometry extent) {
        double side = Math.sqrt(extent.getArea() / USUAL_CELLS);
        return Numbers.significant(side, Math.abs(Numbers.significant(side, 1) / side - 1) < 0.15 ? 1 : 2);
    }

    private double depth(double layers) {
        return Numbers.significant(top + layers * thickness, 12);
    }

    private int chooseLayers(Locations samples, Outcome.Builder findings) {
        DoubleSummaryStatistics depths =
                IntStream.range(0, samples.size()).mapToDouble(samples::depth).summaryStatistics();
        top = Math.min(0, depths.getMin());
        double bottom = findings.givenOrProposed(arguments, BOTTOM, depths::getMax);
        if (bottom <= top) {
            throw BOTTOM.invalid("It must be below " + Numbers.readable(top) + ", where the layers begin.");
        }
        thickness = findings.givenOrProposed(arguments, THICKNESS, () -> Numbers.roundStep((bottom - top) / 6));
        double layers = Math.max(1, Math.ceil((bottom - top) / thickness - 1e-9));
        if (layers > 1000 || layers * plan.centres().size() > Limits.CELLS) {
            throw THICKNESS.invalid("That makes " + Numbers.readable(layers)
                    + " layers, which is too many. Choose thicker ones, or larger cells.");
        }
        Limits.requireMemory(layers * plan.centres().size() * 150, "A grid this fine", "Choose larger cells (--cell).");
        return (int) layers;
    }
}
