package org.groundplan.geostat.simulation;

import java.util.SplittableRandom;
import org.groundplan.geometry.Locations;
import org.groundplan.numeric.Vectors;
import org.locationtech.jts.geom.Coordinate;

/**
 * One unconditional realization of the correlated part of a field, as a sum of cosines whose frequencies come from its spectrum
 * (Shinozuka 1971; Emery and Lantuéjoul 2006). Its covariance is exact over realizations, at any places and in any dimension.
 */
final class WaveField {
    private static final int WAVES = 300;

    private final double[] east = new double[WAVES];
    private final double[] north = new double[WAVES];
    private final double[] down = new double[WAVES];
    private final double[] phases = new double[WAVES];
    private final double amplitude;

    /** Phases are taken from here, since map coordinates are large enough to cost digits. */
    private final Coordinate origin;

    WaveField(FieldShape shape, Coordinate origin, SplittableRandom random) {
        this.origin = origin;
        amplitude = Math.sqrt(2 * (1 - shape.nugget()) / WAVES);
        for (int wave = 0; wave < WAVES; wave++) {
            double frequency = shape.drawFrequency(random);
            east[wave] = frequency * random.nextGaussian();
            north[wave] = frequency * random.nextGaussian();
            down[wave] = frequency * random.nextGaussian();
            phases[wave] = random.nextDouble(2 * Math.PI);
        }
    }

    double at(Locations places, int index) {
        double sum = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            sum += Math.cos(phase(wave, places, index));
        }
        return amplitude * sum;
    }

    /** The values at all the cells, by cos(a + b) = cos a cos b − sin a sin b for a row's start and the steps along it. */
    double[][] onRows(Cells cells) {
        double[][] along = new double[2 * WAVES][cells.length()];
        for (int wave = 0; wave < WAVES; wave++) {
            double step = east[wave] * cells.stepX() + north[wave] * cells.stepY();
            double cosine = Math.cos(step);
            double sine = Math.sin(step);
            double[] real = along[2 * wave];
            double[] imaginary = along[2 * wave + 1];
            real[0] = amplitude;
            for (int k = 1; k < real.length; k++) {
                real[k] = real[k - 1] * cosine - imaginary[k - 1] * sine;
                imaginary[k] = real[k - 1] * sine + imaginary[k - 1] * cosine;
            }
        }
        double[][] rows = new double[cells.starts().size()][cells.length()];
        double[] weights = new double[2 * WAVES];
        for (int row = 0; row < rows.length; row++) {
            for (int wave = 0; wave < WAVES; wave++) {
                double start = phase(wave, cells.starts(), row);
                weights[2 * wave] = -Math.cos(start);
                weights[2 * wave + 1] = Math.sin(start);
            }
            Vectors.subtractMix(rows[row], along, 0, along.length, weights, 0, 0);
        }
        return rows;
    }

    private double phase(int wave, Locations places, int index) {
        return phases[wave]
                + east[wave] * (places.x(index) - origin.x)
                + north[wave] * (places.y(index) - origin.y)
                + down[wave] * places.depth(index);
    }
}
