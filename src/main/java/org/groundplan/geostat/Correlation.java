package org.groundplan.geostat;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Bearing;

/**
 * A variogram scaled to a total sill of 1, and read as a correlation: ρ(h) = 1 − γ(h). The nugget belongs to each
 * measurement alone, so two measurements at one place have a correlation of 1 − nugget.
 */
public final class Correlation implements Covariance {
    /** The reach is where the structured part has fallen to this share. */
    private static final double FADED = 0.05;

    private final Variogram unit;
    private final Variogram structured;
    private final double shared;

    /** The square of the distance beyond which the correlation is exactly zero. */
    private final double support;

    /** Takes a variogram that has a sill. */
    public Correlation(Variogram variogram) {
        double total = variogram
                .totalSill()
                .orElseThrow(
                        () -> new InputException(
                                "A design needs a variogram with a sill, and the power model has none. Choose another (--variogram)."));
        if (!(total > variogram.nugget() * (1 + 1e-9))) {
            throw new InputException("The variogram has no sill above its nugget, so a measurement says nothing about"
                    + " the ground beside it, and no design is better than another (--variogram).");
        }
        structured = new Variogram(
                0,
                variogram.structures().stream()
                        .map(part -> part.resized(part.amplitude() / total, part.reach()))
                        .toList());
        shared = structured.totalSill().orElseThrow();
        unit = structured.withNugget(variogram.nugget() / total);
        support = Math.pow(
                variogram.structures().stream()
                        .mapToDouble(part -> part.model() == Model.SPHERICAL
                                ? part.reach() * Math.max(1, part.ratio())
                                : Double.POSITIVE_INFINITY)
                        .max()
                        .orElseThrow(),
                2);
    }

    /** The variogram with a total sill of 1. */
    public Variogram variogram() {
        return unit;
    }

    /** The nugget's share of the variance, which no measurement elsewhere removes. */
    @Override
    public double nugget() {
        return unit.nugget();
    }

    /** The same shape with at least this share of nugget. */
    public Correlation withLeastNugget(double share) {
        return nugget() >= share ? this : new Correlation(unit.withNugget(shared * share / (1 - share)));
    }

    /** The correlation of two distinct measurements so far apart to the east and to the north. */
    public double between(double dx, double dy) {
        return between(dx, dy, 0);
    }

    @Override
    public double between(double dx, double dy, double dz) {
        return dx * dx + dy * dy > support ? 0 : shared - structured.gamma(dx, dy, dz);
    }

    public boolean isIsotropic() {
        return unit.structures().stream().allMatch(part -> part.ratio() == 1);
    }

    /** The distance at which the structured part has fallen to 5%, in the direction in which that is farthest. */
    public double longestReach() {
        return reaches().getMax();
    }

    /** Like {@link #longestReach}, in the direction in which it is nearest. */
    public double shortestReach() {
        return reaches().getMin();
    }

    private DoubleSummaryStatistics reaches() {
        return unit.structures().stream()
                .flatMap(part -> Stream.of(part.bearing(), part.bearing() + 90))
                .map(Bearing::ofDegrees)
                .mapToDouble(this::reach)
                .summaryStatistics();
    }

    private double reach(Bearing direction) {
        double low = 1e-30;
        double high = 1e33;
        while (high > low * (1 + 1e-12)) {
            double middle = Math.sqrt(low * high);
            if (between(middle * direction.east(), middle * direction.north()) > FADED * shared) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
