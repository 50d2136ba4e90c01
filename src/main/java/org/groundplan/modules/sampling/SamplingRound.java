package org.groundplan.modules.sampling;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.points.Candidates;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Metadata;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;

/** What every strategy of a round of sampling starts from. */
record SamplingRound(
        Arguments arguments,
        MapInput data,
        SamplingGrid grid,
        Candidates candidates,
        int count,
        Outcome.Builder findings) {
    static final LayerKey<Surface> MAP = new LayerKey<>("sampling-map", Surface.class);

    static final Parameter<Integer> COUNT = Parameter.of("count", "New samples", Types.integer(1, 2000))
            .help("How many to place.")
            .byDefault("10")
            .build();
    static final Parameter<Double> SEPARATION = Parameter.of(
                    "min-separation", "Minimum separation", SharedParameters.GAP)
            .help("The least distance from a new sample to any other, old or new. It keeps them from crowding.")
            .byDefault("0")
            .onlyIf(arguments -> arguments.get(SamplingStrategy.PARAMETER) != SamplingStrategy.ADAPTIVE_FILL)
            .build();

    /**
     * The cells that a strategy chose, in order.
     *
     * @param site the site with the strategy's layers, but without the new samples
     * @param columns the attributes of the new samples
     */
    record Picks(List<Integer> cells, Site site, List<Column> columns, String sentence) {}

    static SamplingRound of(Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        MapInput data = MapInput.ofSamples(site, arguments, findings);
        SamplingGrid grid = new SamplingGrid(arguments, findings);
        Ground ground = new Ground(AllowedGround.of(arguments, 0));
        Locations places = grid.places();
        Locations sampled = data.observations().locations().deepened(MapInput.verticalRatio(arguments));
        Candidates candidates = new Candidates(
                places, i -> ground.contains(places.x(i), places.y(i)), sampled, arguments.get(SEPARATION));
        return new SamplingRound(arguments, data, grid, candidates, arguments.get(COUNT), findings);
    }

    static int[] indices(List<Integer> cells) {
        return cells.stream().mapToInt(cell -> cell).toArray();
    }

    /** A site with the map on which the choice rests. */
    Site withMap(Site site, String title, Quantity quantity, Metadata metadata, IntToDoubleFunction value) {
        Layer map = grid.layer(MAP.name(), title, quantity, value)
                .qualified(data.name(), "for next samples")
                .described(data.metadata(arguments)
                        .withAny(
                                ResultKeys.THRESHOLDS,
                                arguments.find(LossParameters.THRESHOLD).map(List::of)))
                .described(metadata);
        return SamplingGrid.onTop(site, map);
    }

    /** The site of some picks, with the picked cells as its new samples. */
    Site store(Picks picks, Outcome.Builder into) {
        Points samples =
                new Points(grid.places().select(indices(picks.cells)), new Table(picks.cells.size(), picks.columns));
        return NewSamples.store(arguments, picks.site, samples, into);
    }
}
