package org.groundplan.survey.targets;

import java.util.Optional;
import org.groundplan.geometry.Ellipse;

/**
 * What is assumed of the targets before the survey. Each guess is the middle of a wide prior (see {@link TargetPrior}).
 * Densities are in a square unit.
 *
 * @param peak above the background, at a target's centre
 * @param targets the mean of the prior number of them on the site
 * @param background present if it is known, and else estimated
 */
public record Assumptions(Ellipse size, double peak, double targets, Optional<Double> background) {
    /** How many targets are expected, unless the user says. */
    public static final double USUAL_TARGETS = 0.9;

    /** The standard deviation of a round target of the assumed area. */
    double deviation() {
        return Math.sqrt(size.major() * size.minor()) / Blob.AXIS;
    }
}
