package org.groundplan.sampling.variance;

import java.util.Arrays;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Correlation;
import org.groundplan.numeric.Cholesky;
import org.groundplan.numeric.Vectors;
import org.locationtech.jts.geom.Coordinate;

/**
 * The measurements that exist, factored once, so that the worth of new ones can be found by updates alone (see
 * {@link Additions}). With L the factor of their correlations and w(a) = L⁻¹c(a), the covariance that they leave between
 * two places is ρ(a, b) − w(a)·w(b).
 *
 * <p>For n points and N cells it holds 8n(n + N) bytes. The nugget is taken to be at least 10⁻⁴, which keeps smooth
 * models solvable, and weights under 10⁻⁶ are passed over. Immutable, and safe from any thread.
 */
public final class KnownData {
    static final double NEGLIGIBLE = 1e-6;
    private static final double LEAST_NUGGET = 1e-4;

    private final Correlation correlation;
    private final Locations points;
    private final Locations cells;
    private final double[][] columns;
    private final double[][] whitenedCells;
    private final double[] variances;

    /** Takes the cells at which variances are wanted, of which there may be none. */
    public KnownData(Correlation model, Locations known, Locations cells) {
        correlation = model.withLeastNugget(LEAST_NUGGET);
        points = known.lengthwise();
        this.cells = cells;
        int size = points.size();
        Cholesky factor = correlation.factor(points).orElseThrow();
        columns = new double[size][size];
        whitenedCells = new double[size][];
        for (int i = 0; i < size; i++) {
            int column = i;
            Arrays.setAll(columns[i], row -> factor.at(row, column));
            whitenedCells[i] = correlations(points.coordinate(i), cells);
        }
        factor.whiten(whitenedCells);
        variances = new double[cells.size()];
        Arrays.fill(variances, 1);
        for (double[] row : whitenedCells) {
            Arrays.setAll(variances, cell -> variances[cell] - row[cell] * row[cell]);
        }
    }

    public Correlation correlation() {
        return correlation;
    }

    /** The number of points. */
    public int size() {
        return points.size();
    }

    public int cells() {
        return cells.size();
    }

    /** The variance that the points leave at each cell. */
    double[] variances() {
        return variances.clone();
    }

    /** w(at). */
    double[] whitened(Coordinate at) {
        double[] vector = correlations(at, points);
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= columns[i][i];
            if (Math.abs(vector[i]) > NEGLIGIBLE) {
                Vectors.subtract(vector, vector[i], columns[i], i + 1);
            }
        }
        return vector;
    }

    /** The covariance that the points leave between a place and each cell. */
    double[] towardsCells(Coordinate at, double[] whitened) {
        double[] covariances = correlations(at, cells);
        Vectors.subtractMix(covariances, whitenedCells, 0, whitened.length, whitened, 0, NEGLIGIBLE);
        return covariances;
    }

    private double[] correlations(Coordinate at, Locations places) {
        double[] row = new double[places.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = correlation.between(places.x(i) - at.x, places.y(i) - at.y);
        }
        return row;
    }
}
