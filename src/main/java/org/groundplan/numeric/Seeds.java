package org.groundplan.numeric;

import java.util.SplittableRandom;

/** Independent random streams, each fixed by a seed and its own indices, and so the same on any number of threads. */
public final class Seeds {
    private Seeds() {}

    /** For each of so many items, one of some groups of equal size, at random. */
    public static int[] shuffledGroups(long seed, int items, int groups) {
        SplittableRandom random = stream(seed);
        int[] group = new int[items];
        for (int i = 0; i < items; i++) {
            int other = random.nextInt(i + 1);
            group[i] = group[other];
            group[other] = i % groups;
        }
        return group;
    }

    /** The stream with these indices. */
    public static SplittableRandom stream(long seed, long... indices) {
        long mixed = new SplittableRandom(seed).nextLong();
        for (long index : indices) {
            mixed = new SplittableRandom(mixed ^ new SplittableRandom(index).nextLong()).nextLong();
        }
        return new SplittableRandom(mixed);
    }
}
