package org.groundplan.geostat;

import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;

/** Estimates values between observations, on all cores. */
@FunctionalInterface
public interface Interpolator {
    /** Predicts at each target from some data, of which there is at least one. */
    Predictions predict(Observations data, Locations targets, Progress progress);
}
