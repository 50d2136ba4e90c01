package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

class GroundTest {
    private static final Ground SQUARE = new Ground(Shapes.polygon(0, 0, 100, 0, 100, 100, 0, 100));

    @Property(seed = "1")
    void clipsToTheLengthOfAnOverlay(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry shape = Scatter.jaggedGround(random);
        Polyline line = new Polyline(Scatter.points(random, 15, 1000));
        double length = new Ground(shape)
                .clip(line).stream().mapToDouble(Polyline::length).sum();
        assertThat(length).isCloseTo(Shapes.lineString(line).intersection(shape).getLength(), within(1e-6));
    }

    @Property(seed = "1")
    void coversCellsAsAnOverlayDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry shape = Scatter.jaggedGround(random);
        Grid grid = Grid.covering(new Envelope(100, 1000, 0, 900), random.nextDouble(60, 200));
        CellCover cover = new CellCover(grid, shape);
        for (int cell = 0; cell < grid.size(); cell++) {
            double area = Shapes.FACTORY
                    .toGeometry(grid.envelope(cell))
                    .intersection(shape)
                    .getArea();
            assertThat(cover.share(cell)).isCloseTo(area / grid.envelope(cell).getArea(), within(1e-7));
        }
    }

    @Test
    void leavesALineThatCrossesItselfWhole() {
        Polyline loop = Polyline.through(10, 10, 90, 90, 90, 10, 10, 90);
        assertThat(SQUARE.clip(loop)).containsExactly(loop);
    }

    @Test
    void keepsALineAlongASlantedEdge() {
        AffineTransformation turn = AffineTransformation.rotationInstance(0.5).translate(1_500_000, 500_000);
        Polyline edge = new Polyline(Scatter.moved(Locations.ofPairs(0, -20, 0, 33, 0, 120), turn));
        assertThat(new Ground(turn.transform(SQUARE.shape())).clip(edge))
                .singleElement()
                .satisfies(part -> assertThat(part.length()).isCloseTo(100, within(1e-6)));
    }

    @Test
    void dropsALineThatOnlyTouchesACorner() {
        assertThat(SQUARE.clip(Polyline.through(-10, 10, 10, -10))).isEmpty();
    }

    @Test
    void refusesAGridPastTheLimit() {
        assertThatThrownBy(() -> Grid.covering(SQUARE.envelope(), 0.001)).hasMessageContaining("--cell");
    }
}
