package org.groundplan.geostat;

import java.util.Arrays;

/** An estimate and its error variance at each of a list of places. */
public final class Predictions {
    private final double[] estimates;
    private final double[] variances;
    private final double addedNugget;

    Predictions(double[] estimates, double[] variances, double addedNugget) {
        this.estimates = estimates;
        this.variances = variances;
        this.addedNugget = addedNugget;
    }

    public double[] estimates() {
        return estimates.clone();
    }

    public double[] variances() {
        return variances.clone();
    }

    /** These predictions with no estimate below a floor. */
    public Predictions atLeast(double floor) {
        return new Predictions(
                Arrays.stream(estimates).map(value -> Math.max(floor, value)).toArray(), variances, addedNugget);
    }

    /** The nugget that had to be added to make the equations solvable, which is zero as a rule. */
    public double addedNugget() {
        return addedNugget;
    }
}
