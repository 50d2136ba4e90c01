package org.groundplan.geostat;

/**
 * e⁻ˣ for x ≥ 0, to within 3 × 10⁻¹⁶, and several times as fast as {@link Math#exp}.
 *
 * <p>It is the tabulated value at the next lower multiple of 1/128, times the Taylor series of the remainder. From
 * x = 40, where e⁻ˣ is lost beside 1, it gives the value there.
 */
final class Decay {
    private static final int STEPS_IN_ONE = 128;
    private static final double END = 40;
    private static final double[] TABLE = new double[(int) (END * STEPS_IN_ONE) + 1];

    static {
        for (int step = 0; step < TABLE.length; step++) {
            TABLE[step] = StrictMath.exp(-step / (double) STEPS_IN_ONE);
        }
    }

    private Decay() {}

    static double of(double x) {
        double held = x < END ? x : END;
        int step = (int) (held * STEPS_IN_ONE);
        double rest = step * (1.0 / STEPS_IN_ONE) - held;
        double square = rest * rest;
        double series = rest
                + square
                        * (1.0 / 2
                                + rest * (1.0 / 6)
                                + square * (1.0 / 24 + rest * (1.0 / 120) + square * (1.0 / 720)));
        return TABLE[step] + TABLE[step] * series;
    }
}
