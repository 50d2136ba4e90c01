package org.groundplan.geostat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.locationtech.jts.geom.Coordinate;

/**
 * Finds chains of targets that lie one step of some {@link EvenRuns} apart, with no end of a run within their search radius.
 * Each target of a chain has the neighbours of the one before, each moved on by one place in its run.
 */
final class TargetChains {
    /** Places count as the same if they are within this share of a step. */
    private static final double TOLERANCE = 1e-8;

    /** A shorter chain is not worth a solution of its own. */
    private static final int LEAST_LENGTH = 8;

    /** A target, and how many steps along its line it lies. */
    private record Link(int target, long steps) {}

    private TargetChains() {}

    /** The targets' indices, chain by chain. */
    static List<int[]> of(EvenRuns runs, Locations targets, double radius) {
        PointIndex ends = new PointIndex(runs.ends());
        Coordinate step = runs.step();
        double squaredStep = step.x * step.x + step.y * step.y;
        Map<Long, List<Link>> lines = new LinkedHashMap<>();
        for (int t = 0; t < targets.size(); t++) {
            double east = targets.x(t) - targets.x(0);
            double north = targets.y(t) - targets.y(0);
            double along = (east * step.x + north * step.y) / squaredStep;
            double across = (east * step.y - north * step.x) / squaredStep;
            if (Math.abs(along - Math.rint(along)) < TOLERANCE
                    && ends.countWithin(targets.x(t), targets.y(t), radius * (1 + TOLERANCE)) == 0) {
                lines.computeIfAbsent(Math.round(across / TOLERANCE), line -> new ArrayList<>())
                        .add(new Link(t, Math.round(along)));
            }
        }
        List<int[]> chains = new ArrayList<>();
        lines.values().forEach(line -> cutAtGaps(line, chains));
        return chains;
    }

    private static void cutAtGaps(List<Link> line, List<int[]> chains) {
        line.sort(Comparator.comparingLong(Link::steps));
        int start = 0;
        for (int i = 1; i <= line.size(); i++) {
            if (i == line.size() || line.get(i).steps != line.get(i - 1).steps + 1) {
                if (i - start >= LEAST_LENGTH) {
                    chains.add(line.subList(start, i).stream()
                            .mapToInt(Link::target)
                            .toArray());
                }
                start = i;
            }
        }
    }
}
