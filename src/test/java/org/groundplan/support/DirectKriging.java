package org.groundplan.support;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.groundplan.geometry.Locations;
import org.groundplan.geostat.Variogram;

/** Simple kriging with a total sill of 1 by plain matrix algebra, as an independent answer. */
public final class DirectKriging {
    private DirectKriging() {}

    /** The mean of the diagonal of C_gg − C_gp C_pp⁻¹ C_pg. */
    public static double mpev(Variogram unit, Locations points, Locations places) {
        RealMatrix cross = matrix(unit, points, places);
        RealMatrix weights =
                new LUDecomposition(matrix(unit, points, points)).getSolver().solve(cross);
        double explained = IntStream.range(0, points.size())
                .mapToDouble(i -> weights.getRowVector(i).dotProduct(cross.getRowVector(i)))
                .sum();
        return 1 - explained / places.size();
    }

    /** The logarithm of that matrix's determinant. */
    public static double logDeterminant(Variogram unit, Locations points, Locations places) {
        RealMatrix cross = matrix(unit, points, places);
        RealMatrix weights =
                new LUDecomposition(matrix(unit, points, points)).getSolver().solve(cross);
        RealMatrix errors =
                matrix(unit, places, places).subtract(cross.transpose().multiply(weights));
        return Math.log(new LUDecomposition(errors).getDeterminant());
    }

    /** The correlations of some places with others. */
    public static RealMatrix matrix(Variogram unit, Locations rows, Locations columns) {
        RealMatrix matrix = new Array2DRowRealMatrix(rows.size(), columns.size());
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                matrix.setEntry(i, j, 1 - unit.gamma(rows, i, columns, j));
            }
        }
        return matrix;
    }
}
