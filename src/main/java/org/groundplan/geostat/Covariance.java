package org.groundplan.geostat;

import java.util.Optional;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Cholesky;

/** How measurements vary together, by how far apart they are. */
public interface Covariance {
    /** That of two distinct measurements so far apart to the east, to the north and in depth. */
    double between(double dx, double dy, double dz);

    /** The variance that belongs to one place alone. */
    double nugget();

    /** That of the true values at two places, which includes the nugget if they are the same place. */
    default double ofValues(double dx, double dy, double dz) {
        return between(dx, dy, dz) + (dx == 0 && dy == 0 && dz == 0 ? nugget() : 0);
    }

    /** The factor of the covariance matrix of measurements at some points; empty if that is singular. */
    default Optional<Cholesky> factor(Locations points) {
        return Cholesky.of(
                points.size(),
                (i, j) -> (i == j ? nugget() : 0)
                        + between(
                                points.x(i) - points.x(j),
                                points.y(i) - points.y(j),
                                points.depth(i) - points.depth(j)));
    }

    /**
     * This with a constant added, which stands for the variance of a mean that is not known. Simple kriging with a
     * large one is ordinary kriging.
     */
    default Covariance plus(double constant) {
        Covariance base = this;
        return new Covariance() {
            @Override
            public double between(double dx, double dy, double dz) {
                return constant + base.between(dx, dy, dz);
            }

            @Override
            public double nugget() {
                return base.nugget();
            }
        };
    }
}
