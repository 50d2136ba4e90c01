package org.groundplan.geostat;

import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.jspecify.annotations.Nullable;

/** One structured part of a variogram: a model with its parameters, the same in all directions unless told otherwise. */
public final class Structure {
    private final Model model;
    private final double amplitude;
    private final double reach;
    private final double bearing;
    private final double ratio;
    private final double smoothness;
    private final @Nullable Matern matern;
    private final double east;
    private final double north;

    private Structure(Model model, double amplitude, double reach, double bearing, double ratio, double smoothness) {
        if (!(smoothness >= 0.05 && smoothness <= 10)) {
            throw new InputException("The smoothness must be from 0.05 to 10.");
        }
        this.smoothness = smoothness;
        matern = model == Model.MATERN ? Matern.of(smoothness) : null;
        if (!(amplitude >= 0)) {
            throw new InputException("The " + model.amplitudeName() + " cannot be negative.");
        }
        if (model == Model.POWER && !(reach > 0 && reach < 2)) {
            throw new InputException("The exponent must be above 0 and below 2.");
        }
        if (!(reach > 0)) {
            throw new InputException("The " + model.reachName() + " must be above 0.");
        }
        if (!(ratio > 0)) {
            throw new InputException("The ratio of anisotropy must be above 0.");
        }
        this.model = model;
        this.amplitude = amplitude;
        this.reach = reach;
        this.bearing = bearing;
        this.ratio = ratio;
        east = Math.sin(Math.toRadians(bearing));
        north = Math.cos(Math.toRadians(bearing));
    }

    /**
     * An isotropic structure, from the sill (without the nugget) and the range, or for the power model from the slope
     * and the exponent.
     *
     * @throws InputException if the amplitude is negative, the reach is not positive, or an exponent is not below 2
     */
    public static Structure of(Model model, double amplitude, double reach) {
        return new Structure(model, amplitude, reach, 0, 1, 1);
    }

    /**
     * This structure with geometric anisotropy. The range holds along the bearing, in degrees clockwise from north;
     * across the bearing it is {@code newRatio} times as long.
     *
     * @throws InputException unless the ratio is positive
     */
    public Structure withAnisotropy(double newBearing, double newRatio) {
        return new Structure(model, amplitude, reach, newBearing, newRatio, smoothness);
    }

    /**
     * This structure with another smoothness, which only the Matérn model uses: ½ makes that model exponential, and
     * large values nearly Gaussian.
     *
     * @throws InputException unless the smoothness is from 0.05 to 10
     */
    public Structure withSmoothness(double newSmoothness) {
        return new Structure(model, amplitude, reach, bearing, ratio, newSmoothness);
    }

    /**
     * The same shape with another sill and range, or slope and exponent.
     *
     * @throws InputException if {@link #of} would refuse the values
     */
    public Structure resized(double newAmplitude, double newReach) {
        return new Structure(model, newAmplitude, newReach, bearing, ratio, smoothness);
    }

    public double smoothness() {
        return smoothness;
    }

    public Model model() {
        return model;
    }

    public double amplitude() {
        return amplitude;
    }

    public double reach() {
        return reach;
    }

    public double bearing() {
        return bearing;
    }

    public double ratio() {
        return ratio;
    }

    /** γ at a distance along the bearing. */
    public double gamma(double distance) {
        return amplitude * (matern == null ? model.growth(distance, reach) : 1 - matern.correlation(distance / reach));
    }

    /** γ between two points with these offsets to the east, to the north and in depth. */
    public double gamma(double dx, double dy, double dz) {
        if (ratio == 1) {
            return gamma(Math.sqrt(dx * dx + dy * dy + dz * dz));
        }
        double along = dx * east + dy * north;
        double across = (dx * north - dy * east) / ratio;
        return gamma(Math.sqrt(along * along + across * across + dz * dz));
    }

    /**
     * The three coordinates of each place in turn, from the first place, in a frame where this structure is the same in
     * all directions and its range is 1. The power model has no range, and keeps the unit.
     */
    double[] scaled(Locations places) {
        double scale = model == Model.POWER ? 1 : 1 / reach;
        double[] scaled = new double[3 * places.size()];
        for (int i = 0; i < places.size(); i++) {
            double dx = places.x(i) - places.x(0);
            double dy = places.y(i) - places.y(0);
            scaled[3 * i] = scale * (dx * east + dy * north);
            scaled[3 * i + 1] = scale * (dx * north - dy * east) / ratio;
            scaled[3 * i + 2] = scale * (places.depth(i) - places.depth(0));
        }
        return scaled;
    }

    /** Adds γ for squared distances in the frame of {@link #scaled}, at the indices from one up to another. */
    void addGammas(double[] squares, int from, int to, double[] sums) {
        // The usual models each have a loop of their own, in which the compiler knows the formula.
        if (model == Model.SPHERICAL) {
            for (int i = from; i < to; i++) {
                sums[i] += amplitude * Model.SPHERICAL.growth(Math.sqrt(squares[i]), 1);
            }
        } else if (model == Model.EXPONENTIAL) {
            for (int i = from; i < to; i++) {
                sums[i] += amplitude * (1 - Decay.of(3 * Math.sqrt(squares[i])));
            }
        } else if (model == Model.GAUSSIAN) {
            for (int i = from; i < to; i++) {
                sums[i] += amplitude * (1 - Decay.of(3 * squares[i]));
            }
        } else {
            for (int i = from; i < to; i++) {
                sums[i] += squares[i] > 0 ? gamma(Math.sqrt(squares[i]) * (model == Model.POWER ? 1 : reach)) : 0;
            }
        }
    }
}
