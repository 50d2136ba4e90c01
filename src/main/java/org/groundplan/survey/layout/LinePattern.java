package org.groundplan.survey.layout;

import java.util.List;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * One set of parallel lines, or two at right angles.
 *
 * @param bearing of the main set, in degrees clockwise from north
 * @param crossRatio the spacing of the crossing set over that of the main one: 1 for a square grid, 0 if there is none
 */
public record LinePattern(double bearing, double crossRatio) {
    /** One set of lines. */
    public static LinePattern parallel(double bearing) {
        return new LinePattern(bearing, 0);
    }

    /** One set of the pattern: its bearing, and the distance between its centre lines. */
    public record Family(double bearing, double pitch) {}

    /** The sets, the main one first, for a gap between the main set's swaths. */
    public List<Family> families(double spacing, double width) {
        Family main = new Family(bearing, spacing + width);
        return crossRatio == 0 ? List.of(main) : List.of(main, new Family(bearing + 90, crossRatio * spacing + width));
    }

    /** The expected length of line on some ground, over all starting offsets. */
    public double expectedLength(Geometry ground, double spacing, double width) {
        return families(spacing, width).stream()
                .mapToDouble(family -> ground.getArea() / family.pitch)
                .sum();
    }

    /** The expected number of separate lines: each has two ends, and an edge holds one for each pitch that it spans. */
    public double expectedLines(Geometry ground, double spacing, double width) {
        List<Coordinate[]> rings =
                Shapes.allRings(ground).stream().map(LinearRing::getCoordinates).toList();
        double lines = 0;
        for (Family family : families(spacing, width)) {
            Bearing frame = Bearing.ofDegrees(family.bearing);
            for (Coordinate[] ring : rings) {
                for (int i = 1; i < ring.length; i++) {
                    lines += Math.abs(frame.across(ring[i].x - ring[i - 1].x, ring[i].y - ring[i - 1].y))
                            / 2
                            / family.pitch;
                }
            }
        }
        return lines;
    }

    /** This pattern at the bearing, to a tenth of a degree, that needs the fewest lines and so the fewest turns. */
    public LinePattern turnedToFit(Geometry ground) {
        LinePattern best = new LinePattern(0, crossRatio);
        double fewest = best.expectedLines(ground, 1, 0);
        for (int tenths = 1; tenths < 1800; tenths++) {
            LinePattern candidate = new LinePattern(tenths / 10.0, crossRatio);
            double lines = candidate.expectedLines(ground, 1, 0);
            if (lines < fewest * (1 - 1e-9)) {
                best = candidate;
                fewest = lines;
            }
        }
        return best;
    }
}
