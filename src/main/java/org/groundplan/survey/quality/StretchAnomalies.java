package org.groundplan.survey.quality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Segment;
import org.groundplan.geometry.SegmentIndex;
import org.groundplan.geometry.Swath;
import org.groundplan.survey.Survey;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The anomalies that were found on some stretches of track: those within {@link Survey#DEFAULT_REACH} swath widths of one, that
 * are nearer to it than to any other track, and lie in no fully covered ground.
 *
 * @param doubtful how many anomalies lie both in a stretch's swath and in other surveyed ground, so that either may have found them
 */
@Internal
public record StretchAnomalies(BitSet indices, int doubtful) {
    /** Takes the stretches, and all the other tracks and ground of the survey. */
    public static StretchAnomalies of(
            Locations anomalies, List<Swath> stretches, List<Swath> others, Geometry covered) {
        double reach = Survey.DEFAULT_REACH * Swath.widest(stretches);
        Envelope box = Swath.envelope(stretches).copy();
        box.expandBy(2 * reach);
        SegmentIndex own = new SegmentIndex(stretches);
        List<Swath> near = others.stream()
                .filter(swath -> swath.line().envelope().intersects(box))
                .toList();
        Optional<SegmentIndex> rest = near.isEmpty() ? Optional.empty() : Optional.of(new SegmentIndex(near));
        Ground full = new Ground(covered);
        BitSet indices = new BitSet();
        int doubtful = 0;
        for (int i = 0; i < anomalies.size(); i++) {
            double x = anomalies.x(i);
            double y = anomalies.y(i);
            if (box.contains(x, y) && own.isWithinWidths(x, y, Survey.DEFAULT_REACH)) {
                double toOthers =
                        rest.map(index -> distance(index, x, y, reach)).orElse(Double.POSITIVE_INFINITY);
                boolean isCovered = full.contains(x, y);
                indices.set(i, !isCovered && distance(own, x, y, reach) < toOthers);
                boolean alongside =
                        isCovered || rest.filter(index -> isBeside(index, x, y)).isPresent();
                doubtful += alongside && isBeside(own, x, y) ? 1 : 0;
            }
        }
        return new StretchAnomalies(indices, doubtful);
    }

    /** Whether a place lies in a swath, and not just beyond its end, where a stretch meets the rest of its own track. */
    private static boolean isBeside(SegmentIndex index, double x, double y) {
        List<Segment> holding = new ArrayList<>();
        index.forEachNear(x, y, index.widest(), segment -> {
            double across = Math.abs(segment.across(x, y));
            if (across <= segment.width() / 2 && segment.distance(x, y) <= across * (1 + 1e-9) + 1e-9) {
                holding.add(segment);
            }
        });
        return !holding.isEmpty();
    }

    private static double distance(SegmentIndex index, double x, double y, double reach) {
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        index.forEachNear(x, y, reach, segment -> distances.accept(segment.distance(x, y)));
        return distances.getMin();
    }
}
