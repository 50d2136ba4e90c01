package org.groundplan.sampling.loss;

/**
 * The loss of a wrong decision, which grows with the size of the error (Marchant and others 2013, equations 9 and 10). It
 * is in the unit of the values.
 *
 * @param alpha how many times as bad it is to leave a unit too much as to remediate ground that is a unit under
 */
public record Losses(double threshold, double alpha) {
    double ifRemediated(double value) {
        return value < threshold ? threshold - value : 0;
    }

    double ifLeft(double value) {
        return value > threshold ? alpha * (value - threshold) : 0;
    }
}
