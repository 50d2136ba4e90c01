package org.groundplan.core;

import java.util.Arrays;

/** Looks values up in running sums, as in drawing by weight. */
public final class RunningSums {

    private RunningSums() {}

    /** A position at which a rising sum reaches a value, or else the last. Where the sum stays level, any of those. */
    public static int reached(double[] sums, double value) {
        int found = Arrays.binarySearch(sums, value);
        return Math.min(sums.length - 1, found < 0 ? -found - 1 : found);
    }
}
