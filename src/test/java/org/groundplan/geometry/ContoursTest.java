package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class ContoursTest {
    private static final Grid GRID = new Grid(-50, -50, 1, 100, 100);

    @Test
    void theContourOfAConeIsACircle() {
        Raster cone = new Raster(GRID, cell -> Math.hypot(GRID.centreX(cell), GRID.centreY(cell)));
        for (int stride : new int[] {1, 3}) {
            List<LineSegment> pieces = Contours.of(cone, 30, GRID.envelope(), stride);
            assertThat(pieces.stream().mapToDouble(LineSegment::getLength).sum())
                    .isCloseTo(2 * Math.PI * 30, withinPercentage(0.2));
            assertThat(pieces)
                    .allSatisfy(piece ->
                            assertThat(piece.p0.distance(new Coordinate())).isCloseTo(30, within(0.05)));
        }
    }

    @Test
    void aSaddleKeepsItsHighCornersJoinedIfItsMiddleIsHigh() {
        Grid square = new Grid(0, 0, 1, 2, 2);
        Raster saddle = new Raster(square, cell -> cell == 0 || cell == 3 ? 10 : 0);
        LineSegment ridge = new LineSegment(0.5, 0.5, 1.5, 1.5);
        assertThat(Contours.of(saddle, 4, square.envelope(), 1))
                .hasSize(2)
                .allMatch(piece -> piece.intersection(ridge) == null);
        assertThat(Contours.of(saddle, 6, square.envelope(), 1))
                .hasSize(2)
                .allMatch(piece -> piece.intersection(ridge) != null);
    }

    @Test
    void noLineRunsAlongMissingCells() {
        assertThat(Contours.of(
                        new Raster(GRID, cell -> GRID.centreX(cell) > 0 ? 5 : Double.NaN), 2, GRID.envelope(), 1))
                .isEmpty();
    }
}
