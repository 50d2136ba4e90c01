package org.groundplan.geostat;

import java.util.Arrays;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Cholesky;

/**
 * The ordinary kriging equations of one set of data, factored once for any number of targets.
 *
 * <p>Weights that sum to one predict the increment Z(s) − Z(s₀) from the increments Z(sᵢ) − Z(s₀), where s₀ is any one
 * of the data. Their covariance K(i, j) = γ(i, 0) + γ(j, 0) − γ(i, j) is positive definite for every valid variogram,
 * with or without a sill, so Cholesky's method applies and no Lagrange multiplier is needed. With k the same covariance
 * to the target, the estimate is z₀ + kᵀK⁻¹(z − z₀) and the variance is 2γ(s, 0) − kᵀK⁻¹k.
 */
final class KrigingSystem {
    private final Variogram variogram;
    private final Locations points;
    private final int anchor;
    private final double anchorValue;
    private final double[] toAnchor;
    private final Cholesky factor;
    private final double[] whitenedIncrements;

    /** The equations have no trustworthy solution. */
    static final class SingularException extends RuntimeException {}

    KrigingSystem(Observations data, int[] members, Variogram variogram) {
        this.variogram = variogram;
        points = data.locations().select(members);
        anchor = members.length - 1;
        anchorValue = data.value(members[anchor]);
        toAnchor = new double[anchor];
        Arrays.setAll(toAnchor, i -> variogram.gamma(points, i, points, anchor));
        factor = Cholesky.of(anchor, (i, j) -> toAnchor[i] + toAnchor[j] - variogram.gamma(points, i, points, j))
                .orElseThrow(SingularException::new);
        whitenedIncrements = new double[anchor];
        Arrays.setAll(whitenedIncrements, i -> data.value(members[i]) - anchorValue);
        factor.whiten(whitenedIncrements);
    }

    /** Writes the results for the targets {@code from..to} to the same positions of the two arrays. */
    void predict(Locations targets, int from, int to, double[] estimates, double[] variances) {
        int count = to - from;
        double[] targetToAnchor = new double[count];
        Arrays.setAll(targetToAnchor, t -> variogram.gamma(targets, from + t, points, anchor));
        double[][] covariances = new double[anchor][count];
        for (int i = 0; i < anchor; i++) {
            for (int t = 0; t < count; t++) {
                covariances[i][t] = toAnchor[i] + targetToAnchor[t] - variogram.gamma(targets, from + t, points, i);
            }
        }
        factor.whiten(covariances);
        for (int t = 0; t < count; t++) {
            double estimate = anchorValue;
            double variance = 2 * targetToAnchor[t];
            for (int i = 0; i < anchor; i++) {
                estimate += covariances[i][t] * whitenedIncrements[i];
                variance -= covariances[i][t] * covariances[i][t];
            }
            estimates[from + t] = estimate;
            // On a datum the variance is zero, which rounding can take just below.
            variances[from + t] = Math.max(0, variance);
        }
    }
}
