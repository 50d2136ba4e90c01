package org.groundplan.modules.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.modules.common.geostatistics.DesignVariogram;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.AnnealingRun;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.points.Lattice;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Places the samples of a first phase, which needs no results. */
public final class PlaceSamples implements Analysis {
    @Override
    public String id() {
        return "place-samples";
    }

    @Override
    public String title() {
        return "Place first samples";
    }

    @Override
    public String summary() {
        return "Places samples at random, on a grid that finds a hot spot, or spread for the best map.";
    }

    @Override
    public String method() {
        return "Random designs give every place the same chance. A grid starts at a random origin, and its chance of"
                + " hitting a hot spot follows Gilbert (1987). Designs for a distance or a variance are annealed (van"
                + " Groenigen and Stein 1998).";
    }

    @Override
    public String example() {
        return "works.gplan --design triangular --hot-spot 60x30 --probability 0.95";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public String action() {
        return "Place the samples";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.GILBERT, Citations.VAN_GROENIGEN_STEIN);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.NEW_SAMPLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(
                SampleDesign.PARAMETER,
                SampleDesign.COUNT,
                GridPlacement.SPACING,
                GridPlacement.HOT_SPOT,
                GridPlacement.PROBABILITY,
                RandomPlacement.CLUSTER_SIZE,
                RandomPlacement.CLUSTER_RADIUS,
                AnnealedPlacement.PRIORITY,
                AnnealedPlacement.WEIGHT,
                AnnealedPlacement.WEIGHT_MAP,
                DesignVariogram.ANALYTE.toBuilder()
                        .onlyIf(AnnealedPlacement.BY_VARIANCE)
                        .build(),
                DesignVariogram.PARAMETER.toBuilder()
                        .onlyIf(AnnealedPlacement.BY_VARIANCE)
                        .build()));
        Stream.of(AllowedGround.WITHIN, NewSamples.SAMPLE_COST)
                .forEach(parameter -> all.add(
                        parameter.toBuilder().section(Parameter.UNDER_CHART).build()));
        Stream.of(
                        SamplingGrid.CELL.toBuilder()
                                .help("The distance or variance is worked out at the centres of cells of this size.")
                                .build(),
                        AnnealingRun.EFFORT,
                        AnnealingRun.STOP_AFTER)
                .forEach(parameter -> all.add(parameter.toBuilder()
                        .advanced()
                        .onlyIf(AnnealedPlacement.ANNEALS)
                        .build()));
        all.addAll(List.of(GridPlacement.BEARING, AllowedGround.WITHIN_LAYER, SharedParameters.SEED));
        return all;
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(run(arguments, false, progress));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return run(arguments, true, progress);
    }

    private static Outcome run(Arguments arguments, boolean inFull, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Geometry ground = AllowedGround.of(arguments, 0);
        RandomPlacement random = new RandomPlacement(arguments, ground, findings);
        SampleDesign.Placed placed = switch (arguments.get(SampleDesign.PARAMETER)) {
            case RANDOM -> random.simple();
            case STRATIFIED -> random.stratified();
            case CLUSTER -> random.clustered();
            case SQUARE -> new GridPlacement(arguments, new Ground(ground), Lattice.SQUARE, findings).place(progress);
            case TRIANGULAR ->
                new GridPlacement(arguments, new Ground(ground), Lattice.TRIANGULAR, findings).place(progress);
            default -> new AnnealedPlacement(arguments, new Ground(ground), findings).place(inFull, progress);
        };
        Optional<Double> cost = arguments
                .find(NewSamples.SAMPLE_COST)
                .map(each -> each * placed.samples().size());

        return findings.build(
                NewSamples.store(
                        arguments, arguments.site().hiding(SamplingRound.MAP.name()), placed.samples(), findings),
                placed.sentence()
                        + cost.map(total -> " They cost "
                                        + arguments.site().assumptions().money(total) + ".")
                                .orElse(""));
    }
}
