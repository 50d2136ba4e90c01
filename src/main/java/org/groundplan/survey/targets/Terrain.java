package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.locationtech.jts.geom.Coordinate;

/** What a search has learnt of the background. */
@Internal
public final class Terrain {
    private static final double MOST_EVEN_ROUGHNESS = 0.3;

    private static final double LEAST_IN_A_HEAP = 2.5;

    private final TargetModel model;
    private final List<Sample> samples;

    /** For each piece, the mean density of its dumps and lines. */
    private final double[] spots;

    /**
     * The background in one state of a chain, without its dumps and lines.
     *
     * @param roughness the standard deviation of the logarithm of its smooth part
     * @param strays the share of its anomalies that is munitions-related
     */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops need plain arrays, and these are never compared.
    record State(double level, double roughness, float[] weights, List<Blob> patches, double strays) {}

    /** A state, with the targets that went with it. */
    record Sample(List<Blob> targets, State background) {}

    Terrain(TargetModel model, List<Sample> samples, double[] spots) {
        this.model = model;
        this.samples = samples;
        this.spots = spots;
    }

    /** The fences, roads and pipelines that were allowed for. */
    public List<Lineament> lines() {
        return model.lines;
    }

    /** How many digs were used. */
    public int digs() {
        return Arrays.stream(model.pieces.harmless).sum() + munitionsDigs();
    }

    public int munitionsDigs() {
        return Arrays.stream(model.pieces.munitions).sum();
    }

    /** Whether the smooth part of the background varies so much that its denser patches can pass for targets. */
    public boolean isPatchy() {
        return roughness() > MOST_EVEN_ROUGHNESS;
    }

    /** The standard deviation of the logarithm of the smooth background. */
    public double roughness() {
        return samples.stream()
                .mapToDouble(sample -> sample.background.roughness)
                .average()
                .orElseThrow();
    }

    /** The mean density of the smooth background, per square unit. */
    double smoothDensity() {
        return samples.stream()
                .map(Sample::background)
                .mapToDouble(state -> state.level * Math.exp(state.roughness * state.roughness / 2))
                .average()
                .orElseThrow();
    }

    /** How many munitions-related digs lie where a test of their place holds. */
    int munitionsWhere(Predicate<Coordinate> test) {
        Pieces pieces = model.pieces;
        return Arrays.stream(model.dugPieces)
                .filter(piece -> test.test(new Coordinate(pieces.x[piece], pieces.y[piece])))
                .map(piece -> pieces.munitions[piece])
                .sum();
    }

    /** The mean share of the background's anomalies that is munitions-related. */
    public double strays() {
        return samples.stream()
                .mapToDouble(sample -> sample.background.strays)
                .average()
                .orElseThrow();
    }

    /** The mean density of the dumps and lines on the surveyed ground nearest to a place in its cell; zero if that has none. */
    public double spotsAt(double x, double y) {
        Pieces pieces = model.pieces;
        int cell = pieces.bins.cellAt(x, y);
        return IntStream.range(pieces.first[cell], pieces.first[cell + 1])
                .boxed()
                .min(Comparator.comparingDouble(piece -> Math.hypot(pieces.x[piece] - x, pieces.y[piece] - y)))
                .map(piece -> spots[piece])
                .orElse(0.0);
    }

    /**
     * The places that were taken for dumps and hold several anomalies, the greatest first. A target that is far smaller than the
     * guess looks just like one.
     */
    public List<Coordinate> heaps() {
        Pieces pieces = model.pieces;
        IntToDoubleFunction dumped = piece -> model.lineDensity[piece] > 0 ? 0 : spots[piece] * pieces.area[piece];
        IntToDoubleFunction inCell = cell -> IntStream.range(pieces.first[cell], pieces.first[cell + 1])
                .mapToDouble(dumped)
                .sum();
        return Arrays.stream(pieces.bins.surveyed)
                .filter(cell -> inCell.applyAsDouble(cell) >= LEAST_IN_A_HEAP)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -inCell.applyAsDouble(cell)))
                .map(cell -> IntStream.range(pieces.first[cell], pieces.first[cell + 1])
                        .boxed()
                        .max(Comparator.comparingDouble(dumped::applyAsDouble))
                        .orElseThrow())
                .map(piece -> new Coordinate(pieces.x[piece], pieces.y[piece]))
                .toList();
    }

    /** The breadth of the guessed target. */
    public double guessedBreadth() {
        return model.assumptions.size().minor();
    }

    List<Sample> samples() {
        return samples;
    }

    TargetModel model() {
        return model;
    }

    /** In each sample, the density of the background at a place, without dumps and lines. */
    float[] backgroundAt(double x, double y) {
        FieldBasis.Links bumps = model.basis.at(x, y);
        float[] densities = new float[samples.size()];
        for (int draw = 0; draw < densities.length; draw++) {
            State state = samples.get(draw).background;
            double density = state.level * Math.exp(bumps.sum(node -> state.weights[node]));
            for (Blob patch : state.patches) {
                density += patch.density(x, y);
            }
            densities[draw] = (float) density;
        }
        return densities;
    }
}
