package org.groundplan.sampling.secondary;

import java.util.function.IntToDoubleFunction;
import org.groundplan.core.Progress;

/** What is known of the value at each cell, kept up to date as cells are taken as sampled. NaN stands for no estimate. */
public interface Estimates {
    double estimate(int cell);

    /** The kriging variance, on the scale that is kriged. */
    double variance(int cell);

    /** The value that is not exceeded with a probability, by cell. */
    IntToDoubleFunction percentile(double probability);

    /** The probability of exceeding a threshold, by cell. */
    IntToDoubleFunction exceeding(double threshold);

    /** Takes a cell as sampled, with its estimate as the result. Returns the cells that may have changed. */
    int[] sample(int cell, Progress progress);
}
