package org.groundplan.geostat.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Parallel;
import org.groundplan.core.Progress;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geostat.Observations;
import org.groundplan.numeric.Cholesky;
import org.groundplan.numeric.Vectors;

/**
 * What some samples say of the model of their ground: a Gaussian field of Box-Cox transformed values (De Oliveira, Kedem and Short 1997).
 *
 * <p>The transform and the {@link FieldShape} run over a grid of equally likely values. With flat priors on the field's mean and on
 * the logarithm of its variance, each has the likelihood |Q|^−½ (1ᵀQ⁻¹1)^−½ S^−(n−1)/2, where Q is the samples' correlation and S
 * their generalised sum of squares. Crowded samples count for less in it, so it needs no declustering. Past 500 samples, compact
 * groups are taken as independent.
 */
@Internal
public final class ModelPosterior {
    /** The ranges are these shares of the samples' extent. */
    private static final double[] RANGES = {0.02, 0.035, 0.06, 0.09, 0.13, 0.19, 0.28, 0.42, 0.65, 1};

    private static final double[] NUGGETS = {0.003, 0.04, 0.11, 0.2, 0.32, 0.5, 0.75};
    private static final int MOST_EXACT = 500;
    private static final int GROUP_SIZE = 300;

    private final List<Model> models;

    /**
     * One model of the grid.
     *
     * @param mean the field's likeliest mean
     * @param information the mean's precision, over that of one sample
     * @param squares S
     */
    public record Model(
            FieldShape shape,
            BoxCox transform,
            double mean,
            double information,
            double squares,
            double logLikelihood) {}

    /** The samples' values must differ. Any depths must already be stretched, so that the field is the same in all directions. */
    public ModelPosterior(Observations data, Progress progress) {
        this(data, shapes(data, 1), progress);
    }

    ModelPosterior(Observations data, List<FieldShape> shapes, Progress progress) {
        List<Observations> groups = data.size() <= MOST_EXACT
                ? List.of(data)
                : new PointIndex(data.locations())
                        .clusters(GROUP_SIZE).stream().map(data::select).toList();
        List<BoxCox> transforms = BoxCox.candidates(data);
        Model[] all = new Model[shapes.size() * transforms.size()];
        Parallel.forBlocks(shapes.size(), 1, "Weighing the models", progress, (index, end) -> {
            List<Cholesky> factors = groups.stream()
                    .map(group -> shapes.get(index).factor(group.locations()))
                    .toList();
            for (int k = 0; k < transforms.size(); k++) {
                all[index * transforms.size() + k] = fit(shapes.get(index), transforms.get(k), groups, factors);
            }
        });
        models = List.of(all);
    }

    /** The grid of shapes, or with a stride above 1 a coarser one. */
    static List<FieldShape> shapes(Observations data, int stride) {
        double extent = IntStream.range(0, data.size())
                .mapToDouble(i -> data.locations().separation(0, data.locations(), i))
                .max()
                .orElseThrow();
        double across = data.locations().envelope().getDiameter();
        List<FieldShape> shapes = new ArrayList<>();
        for (int range = 0; range < RANGES.length; range += stride) {
            for (int nugget = 0; nugget < NUGGETS.length; nugget += stride) {
                for (boolean isSmooth : stride == 1 ? List.of(false, true) : List.of(false)) {
                    shapes.add(
                            new FieldShape(RANGES[range] * (across > 0 ? across : extent), isSmooth, NUGGETS[nugget]));
                }
            }
        }
        return shapes;
    }

    public Model likeliest() {
        return Collections.max(models, Comparator.comparingDouble(Model::logLikelihood));
    }

    /** The logarithm of the likelihood, summed over the grid. */
    double logEvidence() {
        double best = likeliest().logLikelihood;
        return best
                + Math.log(models.stream()
                        .mapToDouble(model -> Math.exp(model.logLikelihood - best))
                        .sum());
    }

    /** So many models, at even steps through the posterior. Those with one shape come together. */
    List<Model> spread(int count) {
        double evidence = logEvidence();
        List<Model> chosen = new ArrayList<>();
        double reached = 0;
        for (Model model : models) {
            reached += Math.exp(model.logLikelihood - evidence);
            while (chosen.size() < count && (chosen.size() + 0.5) / count < reached) {
                chosen.add(model);
            }
        }
        return chosen;
    }

    private static Model fit(FieldShape shape, BoxCox transform, List<Observations> groups, List<Cholesky> factors) {
        double information = 0;
        double sum = 0;
        double squares = 0;
        double logDeterminant = 0;
        int size = 0;
        for (int group = 0; group < groups.size(); group++) {
            double[] scores = Arrays.stream(groups.get(group).values())
                    .map(transform::forward)
                    .toArray();
            double[] ones = DoubleStream.generate(() -> 1).limit(scores.length).toArray();
            factors.get(group).whiten(scores);
            factors.get(group).whiten(ones);
            information += Vectors.dot(ones, ones, scores.length);
            sum += Vectors.dot(ones, scores, scores.length);
            squares += Vectors.dot(scores, scores, scores.length);
            logDeterminant += factors.get(group).logDeterminant(0);
            size += scores.length;
        }
        squares -= sum * sum / information;
        return new Model(
                shape,
                transform,
                sum / information,
                information,
                squares,
                -(logDeterminant + Math.log(information) + (size - 1) * Math.log(squares)) / 2);
    }
}
