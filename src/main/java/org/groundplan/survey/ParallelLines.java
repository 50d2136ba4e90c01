package org.groundplan.survey;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Equally spaced straight lines at a bearing, clipped to a piece of ground. */
public final class ParallelLines {
    private static final int MOST_LINES = 50_000;

    private final Ground ground;
    private final double east;
    private final double north;
    private final Coordinate origin;

    /** The ground's extent across the lines (x, rising to their right) and along them (y). */
    private final Envelope extent = new Envelope();

    /** Takes the bearing in degrees clockwise from north. */
    public ParallelLines(Ground ground, double bearing) {
        this.ground = ground;
        east = snapped(Math.sin(Math.toRadians(bearing)));
        north = snapped(Math.cos(Math.toRadians(bearing)));
        origin = ground.shape().isEmpty() ? new Coordinate() : ground.envelope().centre();
        for (Coordinate corner : ground.shape().getCoordinates()) {
            double dx = corner.x - origin.x;
            double dy = corner.y - origin.y;
            extent.expandToInclude(dx * north - dy * east, dx * east + dy * north);
        }
    }

    /** The offset that leaves equal margins on both sides, each at most half the pitch. */
    public double centredOffset(double pitch) {
        double lines = Math.max(1, Math.ceil(extent.getWidth() / pitch - 1e-9));
        return (extent.getWidth() - (lines - 1) * pitch) / 2;
    }

    /**
     * The lines from left to right, each as its pieces on the ground, all pointing along the bearing.
     *
     * @param pitch the distance between centre lines
     * @param offset the distance of the first line from the ground's leftmost point
     */
    public List<List<Polyline>> lay(double pitch, double offset, Progress progress) {
        if (extent.getWidth() / pitch > MOST_LINES) {
            throw new InputException("That spacing would need " + Numbers.readable(extent.getWidth() / pitch)
                    + " lines, and the limit is " + Numbers.readable(MOST_LINES) + ". Choose a wider spacing.");
        }
        List<List<Polyline>> lines = new ArrayList<>();
        for (int line = 0; offset + line * pitch < extent.getWidth(); line++) {
            progress.advance("Laying out transects", line * pitch / extent.getWidth());
            double across = extent.getMinX() + offset + line * pitch;
            Coordinate from = point(across, extent.getMinY() - 1);
            Coordinate to = point(across, extent.getMaxY() + 1);
            List<Polyline> pieces = ground.clip(new Polyline(Locations.ofCoordinates(from, to))).stream()
                    .map(piece -> new Polyline(Locations.ofCoordinates(piece.start(), piece.end())))
                    .toList();
            if (!pieces.isEmpty()) {
                lines.add(pieces);
            }
        }
        return lines;
    }

    private Coordinate point(double across, double along) {
        return new Coordinate(origin.x + across * north + along * east, origin.y - across * east + along * north);
    }

    /** Keeps lines at the cardinal bearings exactly on one easting or northing. */
    private static double snapped(double component) {
        return Math.abs(component) < 1e-15 ? 0 : component;
    }
}
