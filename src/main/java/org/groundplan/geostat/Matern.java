package org.groundplan.geostat;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * Matérn's correlation, ρ(x) = x^ν K_ν(x) / (2^(ν−1) Γ(ν)), as in Marchant and others (2013), equation 2.
 *
 * <p>K_ν(x) = ∫ exp(−x cosh t) cosh(νt) dt over t from 0, whose trapezoid sums converge geometrically. That is tabulated
 * against ln x and interpolated by cubics, to about 10⁻⁹.
 */
final class Matern {
    private static final double FIRST = Math.log(1e-7);
    private static final double LAST = Math.log(80);
    private static final int PER_UNIT = 96;
    private static final double STEP = 0.1;
    private static final int MOST_KEPT = 64;
    private static final Map<Double, Matern> KEPT = new ConcurrentHashMap<>();

    /** cosh t at each step, as far as an x of 10⁻⁴⁰ needs. */
    private static final double[] COSH =
            IntStream.range(0, 1000).mapToDouble(k -> Math.cosh(k * STEP)).toArray();

    private final double smoothness;
    private final double logGamma;
    private final double[] table = new double[(int) ((LAST - FIRST) * PER_UNIT) + 4];

    private Matern(double smoothness) {
        this.smoothness = smoothness;
        logGamma = Gamma.logGamma(smoothness);
        Arrays.setAll(table, i -> exact(Math.exp(FIRST + (i - 1.0) / PER_UNIT)));
    }

    static Matern of(double smoothness) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(smoothness, Matern::new);
    }

    /** Takes the distance over the scale. */
    double correlation(double x) {
        double log = Math.log(x);
        if (!(log >= FIRST && log < LAST)) {
            return x == 0 ? 1 : log >= LAST ? 0 : exact(x);
        }
        double position = (log - FIRST) * PER_UNIT;
        int i = (int) position;
        double t = position - i;
        double outer = t * (t - 1) / 6 * ((t + 1) * table[i + 3] - (t - 2) * table[i]);
        return Math.min(1, outer + (t + 1) * (t - 2) / 2 * ((t - 1) * table[i + 1] - t * table[i + 2]));
    }

    private double exact(double x) {
        double logFactor = smoothness * Math.log(x / 2) - logGamma;
        double sum = Math.exp(logFactor - x);
        double fading = Math.exp(-2 * smoothness * STEP);
        double faded = 1;
        for (int k = 1; k < COSH.length && x * COSH[k] < 60 + smoothness * k * STEP + x; k++) {
            faded *= fading;
            sum += Math.exp(logFactor - x * COSH[k] + smoothness * k * STEP) * (1 + faded);
        }
        return Math.min(1, sum * STEP);
    }
}
