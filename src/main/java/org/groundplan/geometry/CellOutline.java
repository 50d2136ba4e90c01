package org.groundplan.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The outline of a set of cells, as valid polygons with vertices only at their corners.
 *
 * <p>Cells that share an edge form a patch. Each ring of a patch is walked with the patch on its right. Where two of its
 * cells meet only at a corner the walk crosses from one to the other, so that no ring touches itself.
 */
public final class CellOutline {
    /** The steps east, north, west and south. Adding one to a heading turns left. */
    private static final int[] EAST = {1, 0, -1, 0};

    private static final int[] NORTH = {0, 1, 0, -1};

    /** The offsets from a corner to the cell that lies ahead of it on the left, for each heading. */
    private static final int[] LEFT_COLUMN = {0, -1, -1, 0};

    private static final int[] LEFT_ROW = {0, 0, -1, -1};
    private static final int HEADING_NORTH = 1;

    private final Grid grid;
    private final BitSet patch = new BitSet();

    /** The cells whose west edge has been walked. */
    private final BitSet walked = new BitSet();

    /** The index of the first cell, from which the sets count. */
    private final int first;

    private CellOutline(Grid grid, int first) {
        this.grid = grid;
        this.first = first;
    }

    /** The outline of the cells with these indices, which must be in rising order. It is empty if there are none. */
    public static Geometry of(Grid grid, int[] cells) {
        BitSet open = new BitSet();
        Arrays.stream(cells).forEach(cell -> open.set(cell - cells[0]));
        List<Polygon> polygons = new ArrayList<>();
        for (int seed = open.nextSetBit(0); seed >= 0; seed = open.nextSetBit(seed)) {
            CellOutline outline = new CellOutline(grid, cells[0] + seed);
            outline.takePatch(open, cells[0]);
            polygons.add(outline.polygon());
        }
        return polygons.size() == 1
                ? polygons.get(0)
                : Shapes.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** Moves the cells that are connected to the first from a set, which counts from an offset, to the patch. */
    private void takePatch(BitSet open, int offset) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(first));
        open.clear(first - offset);
        while (!pending.isEmpty()) {
            int cell = pending.pop();
            patch.set(cell - first);
            for (int heading = 0; heading < 4; heading++) {
                int next = index(cell % grid.columns() + EAST[heading], cell / grid.columns() + NORTH[heading]);
                if (next >= first && open.get(next - offset)) {
                    open.clear(next - offset);
                    pending.push(next);
                }
            }
        }
    }

    /** Every ring has a west edge of some cell, and the first cell's is on the outer ring. */
    private Polygon polygon() {
        List<LinearRing> rings = new ArrayList<>();
        for (int own = 0; own >= 0; own = patch.nextSetBit(own + 1)) {
            int column = (first + own) % grid.columns();
            int row = (first + own) / grid.columns();
            if (!walked.get(own) && !holds(column - 1, row)) {
                rings.add(ring(column, row));
            }
        }
        return Shapes.FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** Walks north from the south-west corner of a cell until it is back on that edge. */
    private LinearRing ring(int startColumn, int startRow) {
        List<Coordinate> corners = new ArrayList<>();
        int column = startColumn;
        int row = startRow;
        int heading = HEADING_NORTH;
        do {
            if (heading == HEADING_NORTH) {
                walked.set(index(column, row) - first);
            }
            column += EAST[heading];
            row += NORTH[heading];
            int next = nextHeading(column, row, heading);
            if (next != heading) {
                corners.add(new Coordinate(grid.edgeX(column), grid.edgeY(row)));
            }
            heading = next;
        } while (column != startColumn || row != startRow || heading != HEADING_NORTH);
        corners.add(0, corners.get(corners.size() - 1).copy());
        return Shapes.FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
    }

    private int nextHeading(int column, int row, int heading) {
        int right = (heading + 3) % 4;
        if (holds(column + LEFT_COLUMN[heading], row + LEFT_ROW[heading])) {
            return (heading + 1) % 4;
        }
        return holds(column + LEFT_COLUMN[right], row + LEFT_ROW[right]) ? heading : right;
    }

    private boolean holds(int column, int row) {
        int cell = index(column, row);
        return cell >= first && patch.get(cell - first);
    }

    /** A cell's index; −1 off the grid. */
    private int index(int column, int row) {
        return column < 0 || column >= grid.columns() || row < 0 || row >= grid.rows()
                ? -1
                : row * grid.columns() + column;
    }
}
