package org.groundplan.sampling.acceptance;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.core.DoubleList;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.core.RunningSums;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Swath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * All the short transects into which some ground can be cut, with no gap and no overlap.
 *
 * <p>Centre lines lie a width apart. Each stretch of one that is on the ground is cut evenly into the nearest whole number of
 * lengths, so the ground along the edges is as likely to be drawn as any other. The pieces are only made when asked for.
 */
public final class ShortTransects {
    private static final double MOST_LINES = 1e6;

    private final List<Polyline> stretches = new ArrayList<>();

    /** The transects up to and including each stretch. */
    private final double[] upTo;

    private final double width;

    public ShortTransects(Geometry shape, double length, double width, Bearing bearing, Progress progress) {
        this.width = width;
        Envelope frame = new Envelope();
        for (Coordinate corner : shape.getCoordinates()) {
            frame.expandToInclude(bearing.across(corner.x, corner.y), bearing.along(corner.x, corner.y));
        }
        double lines = Math.max(1, Math.ceil(frame.getWidth() / width - 1e-9));
        if (lines > MOST_LINES || shape.getArea() / (length * width) > 1e9) {
            throw new InputException(
                    "Transects of that size are minute beside the ground. Check their size and unit (--unit).");
        }
        Ground ground = new Ground(shape);
        DoubleList sums = new DoubleList();
        double total = 0;
        for (int line = 0; line < lines; line++) {
            progress.advance("Cutting the ground into transects", line / lines);
            double across = frame.centre().x + (line - (lines - 1) / 2) * width;
            Locations ends = Locations.ofCoordinates(
                    bearing.point(across, frame.getMinY() - width), bearing.point(across, frame.getMaxY() + width));
            for (Polyline stretch : ground.clip(new Polyline(ends))) {
                total += Math.max(1, Math.round(stretch.length() / length));
                stretches.add(stretch);
                sums.add(total);
            }
        }
        upTo = sums.toArray();
    }

    /** Zero if the ground is so thin that it lies between the lines. */
    public int size() {
        return upTo.length == 0 ? 0 : (int) upTo[upTo.length - 1];
    }

    public Swath get(int index) {
        int stretch = RunningSums.reached(upTo, index + 0.5);
        double before = stretch == 0 ? 0 : upTo[stretch - 1];
        double pieces = upTo[stretch] - before;
        LineSegment whole = new LineSegment(
                stretches.get(stretch).start(), stretches.get(stretch).end());
        return new Swath(
                new Polyline(Locations.ofCoordinates(
                        whole.pointAlong((index - before) / pieces), whole.pointAlong((index - before + 1) / pieces))),
                width);
    }
}
