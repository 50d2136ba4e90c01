package org.groundplan.geostat;

import org.groundplan.geometry.Locations;

/**
 * A variogram between a few places, for one of them against many at a time. The places are turned and scaled once for
 * each structure, so that a pair needs only its plain distance.
 */
final class PlaceGammas {
    private final double nugget;
    private final Structure[] structures;

    /** For each structure, the three coordinates of each place in turn, in units of the structure's range. */
    private final double[][] scaled;

    private final double[] squares;

    PlaceGammas(Variogram variogram, Locations places) {
        nugget = variogram.nugget();
        structures = variogram.structures().toArray(new Structure[0]);
        scaled = new double[structures.length][];
        for (int s = 0; s < structures.length; s++) {
            scaled[s] = structures[s].scaled(places);
        }
        squares = new double[places.size()];
    }

    /** Sets {@code gammas[i]} to γ between one place and the place {@code others[i]}, for i from one index up to another. */
    void fill(int place, int[] others, int from, int to, double[] gammas) {
        for (int s = 0; s < structures.length; s++) {
            measure(scaled[s], place, others, from, to);
            if (s == 0) {
                for (int i = from; i < to; i++) {
                    gammas[i] = squares[i] > 0 ? nugget : 0;
                }
            }
            structures[s].addGammas(squares, from, to, gammas);
        }
    }

    private void measure(double[] coordinates, int place, int[] others, int from, int to) {
        double x = coordinates[3 * place];
        double y = coordinates[3 * place + 1];
        double z = coordinates[3 * place + 2];
        for (int i = from; i < to; i++) {
            int other = 3 * others[i];
            double dx = coordinates[other] - x;
            double dy = coordinates[other + 1] - y;
            double dz = coordinates[other + 2] - z;
            squares[i] = dx * dx + dy * dy + dz * dz;
        }
    }
}
