package org.groundplan.sampling.points;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;

/** The weighted mean distance from a cell to its nearest sample, in plan (van Groenigen and Stein 1998; and others 2000). */
public final class DistanceObjective implements Objective {
    private static final int EXISTING = -1;

    private final Locations places;
    private final Locations cells;
    private final double[] weights;
    private final double[] toExisting;
    private final double[] nearest;
    private final int[] owners;
    private Set<Integer> held = Set.of();

    /** Takes the candidates' places, and a weight for each cell. */
    public DistanceObjective(Locations places, Locations existing, Locations cells, double[] weights) {
        this.places = places;
        this.cells = cells;
        double total = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
        toExisting = new PointIndex(existing).gaps(cells);
        nearest = toExisting.clone();
        owners = new int[cells.size()];
        Arrays.fill(owners, EXISTING);
    }

    @Override
    public void hold(List<Integer> rest) {
        Set<Integer> next = new HashSet<>(rest);
        int[] all = rest.stream().mapToInt(i -> i).toArray();
        int[] added = rest.stream()
                .filter(candidate -> !held.contains(candidate))
                .mapToInt(i -> i)
                .toArray();
        BitSet gone = new BitSet();
        held.stream().filter(candidate -> !next.contains(candidate)).forEach(gone::set);
        for (int cell = 0; cell < nearest.length; cell++) {
            boolean orphaned = owners[cell] != EXISTING && gone.get(owners[cell]);
            if (orphaned) {
                nearest[cell] = toExisting[cell];
                owners[cell] = EXISTING;
            }
            for (int candidate : orphaned ? all : added) {
                double distance = cells.separation(cell, places, candidate);
                if (distance < nearest[cell]) {
                    nearest[cell] = distance;
                    owners[cell] = candidate;
                }
            }
        }
        held = next;
    }

    @Override
    public double with(int candidate) {
        double x = places.x(candidate);
        double y = places.y(candidate);
        double sum = 0;
        for (int cell = 0; cell < nearest.length; cell++) {
            double dx = cells.x(cell) - x;
            double dy = cells.y(cell) - y;
            double square = dx * dx + dy * dy;
            sum += weights[cell] * (square < nearest[cell] * nearest[cell] ? Math.sqrt(square) : nearest[cell]);
        }
        return sum;
    }
}
