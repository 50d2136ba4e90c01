package org.groundplan.geostat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundplan.geometry.Locations;
import org.locationtech.jts.geom.Envelope;

/** Sorts targets into square tiles in two passes, and cuts each tile into the groups that become clusters. */
final class TargetTiles {
    private final Locations targets;
    private final int usualSize;

    /** The targets' indices, tile by tile. */
    private final int[] order;

    /** Where each tile starts in that order, followed by the number of targets. */
    private final int[] starts;

    /** Makes tiles that hold about {@code usualSize} targets, if those are spread evenly. */
    TargetTiles(Locations targets, int usualSize) {
        this.targets = targets;
        this.usualSize = usualSize;
        Envelope box = targets.envelope();
        double tiles = Math.max(1, targets.size() / (double) usualSize);
        double side = Math.max(Math.sqrt(box.getArea() / tiles), box.maxExtent() / tiles);
        int columns = side > 0 ? 1 + (int) (box.getWidth() / side) : 1;
        int rows = side > 0 ? 1 + (int) (box.getHeight() / side) : 1;
        double perSide = side > 0 ? 1 / side : 0;
        int[] tileOf = new int[targets.size()];
        starts = new int[columns * rows + 1];
        for (int i = 0; i < tileOf.length; i++) {
            int row = Math.min(rows - 1, (int) ((targets.y(i) - box.getMinY()) * perSide));
            tileOf[i] = row * columns + Math.min(columns - 1, (int) ((targets.x(i) - box.getMinX()) * perSide));
            starts[tileOf[i]]++;
        }
        for (int tile = 1; tile < starts.length; tile++) {
            starts[tile] += starts[tile - 1];
        }
        order = new int[tileOf.length];
        for (int i = order.length - 1; i >= 0; i--) {
            order[--starts[tileOf[i]]] = i;
        }
    }

    int count() {
        return starts.length - 1;
    }

    /** The groups of one tile, each in the order that {@link Cluster} describes. */
    List<int[]> groups(int tile) {
        int[] own = Arrays.copyOfRange(order, starts[tile], starts[tile + 1]);
        List<int[]> groups = new ArrayList<>();
        if (own.length > 0) {
            cut(own, groups);
        }
        return groups;
    }

    private void cut(int[] indices, List<int[]> groups) {
        if (indices.length <= Math.min(Long.SIZE - 1, 2 * usualSize)) {
            arrange(indices, 0, indices.length);
            groups.add(indices);
            return;
        }
        sortAlongLongestSide(indices, 0, indices.length);
        cut(Arrays.copyOfRange(indices, 0, indices.length / 2), groups);
        cut(Arrays.copyOfRange(indices, indices.length / 2, indices.length), groups);
    }

    private void arrange(int[] indices, int from, int to) {
        if (to - from > 2) {
            sortAlongLongestSide(indices, from, to);
            arrange(indices, from, (from + to) / 2);
            arrange(indices, (from + to) / 2, to);
        }
    }

    private void sortAlongLongestSide(int[] indices, int from, int to) {
        double[] longest = coordinates(indices, from, to, 0);
        for (int axis = 1; axis < (targets.hasDepth() ? 3 : 2); axis++) {
            double[] other = coordinates(indices, from, to, axis);
            longest = extent(other) > extent(longest) ? other : longest;
        }
        sort(indices, from, longest);
    }

    private double[] coordinates(int[] indices, int from, int to, int axis) {
        double[] values = new double[to - from];
        for (int i = 0; i < values.length; i++) {
            int target = indices[from + i];
            values[i] = axis == 0 ? targets.x(target) : axis == 1 ? targets.y(target) : targets.depth(target);
        }
        return values;
    }

    private static double extent(double[] values) {
        double least = values[0];
        double most = values[0];
        for (double value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return most - least;
    }

    /** Shell's sort, which for a few dozen keys is a sort by insertion. */
    private static void sort(int[] indices, int from, double[] keys) {
        int gap = 1;
        while (gap < keys.length / 32) {
            gap = 3 * gap + 1;
        }
        for (; gap > 0; gap /= 3) {
            for (int i = gap; i < keys.length; i++) {
                double key = keys[i];
                int index = indices[from + i];
                int slot = i;
                for (; slot >= gap && keys[slot - gap] > key; slot -= gap) {
                    keys[slot] = keys[slot - gap];
                    indices[from + slot] = indices[from + slot - gap];
                }
                keys[slot] = key;
                indices[from + slot] = index;
            }
        }
    }
}
