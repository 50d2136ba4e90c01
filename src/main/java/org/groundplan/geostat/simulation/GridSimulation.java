package org.groundplan.geostat.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geostat.Observations;
import org.groundplan.numeric.Cholesky;
import org.groundplan.numeric.Seeds;
import org.groundplan.numeric.Vectors;

/**
 * Realizations of the values at the centres of many cells, given some samples.
 *
 * <p>Each has a model of its own from the {@link ModelPosterior}, and a mean and a variance that are drawn given that, so they
 * differ by the doubt about the model too. It is a {@link WaveField} with a nugget, plus the simple kriging of what that misses at
 * the samples (Journel 1974). The time grows with cells × (samples + 600) × realizations, and does not depend on the threads.
 */
@Internal
public final class GridSimulation {
    public static final int LEAST_SAMPLES = 12;
    public static final int MOST_SAMPLES = 5000;

    /** So many realizations with one shape share the correlations between the cells and the samples. */
    private static final int BATCH = 25;

    private final Observations data;
    private final Cells cells;
    private final long seed;

    /** One realization before it is conditioned. The weights are those of the samples' correlations in its kriged part, negated. */
    @SuppressWarnings("ArrayRecordComponent") // The inner loops need plain arrays, and these are never compared.
    private record Draft(
            BoxCox transform,
            double mean,
            double deviation,
            double[][] rows,
            double[] weights,
            SplittableRandom random) {}

    private GridSimulation(Observations data, Cells cells, long seed) {
        this.data = data;
        this.cells = cells;
        this.seed = seed;
    }

    /** For each realization, its value at each cell. */
    public static float[][] of(
            Observations data, ModelPosterior posterior, Cells cells, int realizations, long seed, Progress progress) {
        List<ModelPosterior.Model> models = posterior.spread(realizations);
        List<Integer> starts = new ArrayList<>();
        for (int index = 0; index < realizations; index++) {
            if (index == 0
                    || !models.get(index).shape().equals(models.get(index - 1).shape())
                    || index - starts.get(starts.size() - 1) == BATCH) {
                starts.add(index);
            }
        }
        starts.add(realizations);
        GridSimulation simulation = new GridSimulation(data, cells, seed);
        float[][] values = new float[realizations][cells.size()];
        Parallel.forJobs(
                starts.size() - 1,
                "Simulating",
                progress,
                (batch, quiet) -> simulation.fill(models, starts.get(batch), starts.get(batch + 1), values, quiet));
        return values;
    }

    /** The median of one model at each cell: the simple kriging of the transformed values, transformed back. */
    public static double[] median(Observations data, ModelPosterior.Model model, Cells cells) {
        double[] weights = model.shape()
                .factor(data.locations())
                .solve(Arrays.stream(data.values())
                        .map(value -> model.mean() - model.transform().forward(value))
                        .toArray());
        GridSimulation simulation = new GridSimulation(data, cells, 0);
        double[][] correlations = new double[data.size()][cells.length()];
        double[] values = new double[cells.size()];
        for (int row = 0; row < cells.starts().size(); row++) {
            double[] scores = new double[cells.length()];
            simulation.correlate(model.shape(), row, correlations);
            Vectors.subtractMix(scores, correlations, 0, data.size(), weights, 0, 0);
            for (int k = 0; k < scores.length; k++) {
                values[row * cells.length() + k] = model.transform().back(model.mean() + scores[k]);
            }
        }
        return values;
    }

    private void fill(List<ModelPosterior.Model> models, int from, int to, float[][] values, Progress progress) {
        FieldShape shape = models.get(from).shape();
        Cholesky factor = shape.factor(data.locations());
        List<Draft> drafts = new ArrayList<>();
        for (int index = from; index < to; index++) {
            progress.advance("Simulating", 0);
            drafts.add(draft(models.get(index), factor, Seeds.stream(seed, index)));
        }
        double noise = Math.sqrt(shape.nugget());
        double[][] correlations = new double[data.size()][cells.length()];
        for (int row = 0; row < cells.starts().size(); row++) {
            progress.advance("Simulating", 0);
            correlate(shape, row, correlations);
            for (int index = from; index < to; index++) {
                Draft draft = drafts.get(index - from);
                double[] scores = draft.rows[row];
                Vectors.subtractMix(scores, correlations, 0, data.size(), draft.weights, 0, 0);
                for (int k = 0; k < scores.length; k++) {
                    double score = draft.mean + draft.deviation * (scores[k] + noise * draft.random.nextGaussian());
                    values[index][row * cells.length() + k] = (float) draft.transform.back(score);
                }
            }
        }
    }

    private Draft draft(ModelPosterior.Model model, Cholesky factor, SplittableRandom random) {
        double chiSquare = DoubleStream.generate(random::nextGaussian)
                .limit(data.size() - 1L)
                .map(normal -> normal * normal)
                .sum();
        double deviation = Math.sqrt(model.squares() / chiSquare);
        double mean = model.mean() + deviation / Math.sqrt(model.information()) * random.nextGaussian();
        WaveField field = new WaveField(model.shape(), data.locations().coordinate(0), random);
        double[] misses = new double[data.size()];
        for (int i = 0; i < misses.length; i++) {
            double drawn =
                    field.at(data.locations(), i) + Math.sqrt(model.shape().nugget()) * random.nextGaussian();
            misses[i] = drawn - (model.transform().forward(data.value(i)) - mean) / deviation;
        }
        return new Draft(model.transform(), mean, deviation, field.onRows(cells), factor.solve(misses), random);
    }

    /** Sets the correlation of each sample with each cell of a row. */
    private void correlate(FieldShape shape, int row, double[][] correlations) {
        double perScale = 1 / shape.scale();
        double stepX = cells.stepX() * perScale;
        double stepY = cells.stepY() * perScale;
        for (int i = 0; i < data.size(); i++) {
            double dx = (cells.starts().x(row) - data.locations().x(i)) * perScale;
            double dy = (cells.starts().y(row) - data.locations().y(i)) * perScale;
            double dz = (cells.starts().depth(row) - data.locations().depth(i)) * perScale;
            double[] own = correlations[i];
            for (int k = 0; k < own.length; k++) {
                double x = dx + k * stepX;
                double y = dy + k * stepY;
                own[k] = shape.at(Math.sqrt(x * x + y * y + dz * dz));
            }
        }
    }
}
