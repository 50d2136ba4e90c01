package org.groundplan.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.groundplan.core.Internal;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The contour lines of a grid, by marching squares between the centres of its cells (Lorensen and Cline 1987, in two dimensions).
 * A square with a missing corner has no line, and a saddle is decided by the mean of its corners.
 */
@Internal
public final class Contours {
    private Contours() {}

    /**
     * The pieces of one contour, in no order.
     *
     * @param box only the cells around it are looked at
     * @param stride only every so many cells each way are used
     */
    public static List<LineSegment> of(Raster raster, double level, Envelope box, int stride) {
        Grid grid = raster.grid();
        int firstRow = first(box.getMinY() - grid.south(), grid, stride);
        int firstColumn = first(box.getMinX() - grid.west(), grid, stride);
        List<LineSegment> pieces = new ArrayList<>();
        for (int row = firstRow; row + stride < grid.rows() && grid.edgeY(row) <= box.getMaxY(); row += stride) {
            for (int column = firstColumn;
                    column + stride < grid.columns() && grid.edgeX(column) <= box.getMaxX();
                    column += stride) {
                int cell = row * grid.columns() + column;
                int above = cell + stride * grid.columns();
                double least = Math.min(
                        Math.min(raster.value(cell), raster.value(cell + stride)),
                        Math.min(raster.value(above), raster.value(above + stride)));
                double most = Math.max(
                        Math.max(raster.value(cell), raster.value(cell + stride)),
                        Math.max(raster.value(above), raster.value(above + stride)));
                if (least <= level && level < most) {
                    addSquare(raster, new int[] {cell, cell + stride, above + stride, above}, level, pieces);
                }
            }
        }
        return pieces;
    }

    private static int first(double offset, Grid grid, int stride) {
        int strides = (int) Math.max(0, Math.min(grid.size(), Math.floor(offset / grid.cell() / stride) - 1));
        return strides * stride;
    }

    /** Takes the corners in their order round the square. */
    private static void addSquare(Raster raster, int[] corners, double level, List<LineSegment> pieces) {
        Grid grid = raster.grid();
        List<Coordinate> crossings = new ArrayList<>();
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[(side + 1) % corners.length];
            if ((raster.value(from) > level) != (raster.value(to) > level)) {
                double share = (level - raster.value(from)) / (raster.value(to) - raster.value(from));
                crossings.add(
                        new LineSegment(grid.centreX(from), grid.centreY(from), grid.centreX(to), grid.centreY(to))
                                .pointAlong(share));
            }
        }
        boolean middleIsAbove =
                Arrays.stream(corners).mapToDouble(raster::value).average().orElseThrow() > level;
        if (middleIsAbove != (raster.value(corners[0]) > level)) {
            Collections.rotate(crossings, 1);
        }
        for (int i = 0; i < crossings.size(); i += 2) {
            pieces.add(new LineSegment(crossings.get(i), crossings.get(i + 1)));
        }
    }
}
