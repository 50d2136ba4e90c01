package org.groundplan.geostat;

import java.util.Arrays;

/**
 * Up to 63 targets that lie close together, and the data that are their neighbours.
 *
 * <p>The targets are ordered so that each half of them, and each half of a half, lies close together too.
 */
final class Cluster {
    /** The indices of the targets. */
    final int[] targets;

    /** The indices of the data that any of the targets uses, in rising order. */
    final int[] members;

    /** For each member, a mask with the bit t set if the target at position t uses it. */
    final long[] users;

    /** Takes candidates in rising order, and leaves out those that no target uses. */
    Cluster(int[] targets, int[] candidates, long[] usersOfCandidates) {
        int[] used = new int[candidates.length];
        long[] masks = new long[candidates.length];
        int size = 0;
        for (int i = 0; i < candidates.length; i++) {
            used[size] = candidates[i];
            masks[size] = usersOfCandidates[i];
            size += usersOfCandidates[i] == 0 ? 0 : 1;
        }
        this.targets = targets;
        members = Arrays.copyOf(used, size);
        users = Arrays.copyOf(masks, size);
    }

    /** The mask of the targets at the positions from one up to, but not including, another. */
    static long mask(int from, int to) {
        return (1L << to) - (1L << from);
    }

    /** The neighbours of the target at a position, in rising order. */
    int[] neighbours(int position) {
        int[] own = new int[members.length + 1];
        int size = 0;
        for (int i = 0; i < members.length; i++) {
            own[size] = members[i];
            size += (int) (users[i] >>> position) & 1;
        }
        return Arrays.copyOf(own, size);
    }

    /** The position of the last member that all of some targets use; −1 if they share none. */
    int lastSharedBy(long mask) {
        int member = members.length - 1;
        while (member >= 0 && (users[member] & mask) != mask) {
            member--;
        }
        return member;
    }
}
