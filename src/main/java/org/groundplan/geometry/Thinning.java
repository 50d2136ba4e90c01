package org.groundplan.geometry;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Drops points that crowd each other. */
public final class Thinning {
    private Thinning() {}

    /** The points that are more than a distance, in plan, from every earlier point that is kept. */
    public static Locations apart(Locations points, double distance) {
        PointIndex index = new PointIndex(points);
        BitSet covered = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        for (int i = 0; i < points.size(); i = covered.nextClearBit(i)) {
            kept.add(i);
            index.forEachWithin(points.x(i), points.y(i), distance, covered::set);
        }
        return points.select(kept.build().toArray());
    }
}
