package org.groundplan.survey.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Wayfinder;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

class DrivingOrderTest {
    private static DrivingOrder order(Geometry ground, double bearing, double pitch) {
        ParallelLines layout = new ParallelLines(new Ground(ground), bearing);
        return DrivingOrder.of(ground, List.of(layout.lay(pitch, pitch / 2, Progress.NONE)), Progress.NONE);
    }

    @Test
    void openGroundIsDrivenBackAndForth() {
        DrivingOrder order = order(Shapes.polygon(0, 0, 300, 0, 300, 900, 0, 900), 0, 100);
        assertThat(order.lines())
                .containsExactly(
                        Polyline.through(50, 0, 50, 900),
                        Polyline.through(150, 900, 150, 0),
                        Polyline.through(250, 0, 250, 900));
        assertThat(order.travel()).isEqualTo(200);
    }

    @Test
    void theShortestWayGoesRoundAHole() {
        Polygon ring = (Polygon) Shapes.difference(
                Shapes.polygon(0, 0, 100, 0, 100, 100, 0, 100), Shapes.polygon(30, 10, 70, 10, 70, 90, 30, 90));
        assertThat(new Wayfinder(ring)
                        .between(new Coordinate(0, 50), new Coordinate(70, 20))
                        .orElseThrow())
                .isEqualTo(Polyline.through(0, 50, 30, 10, 70, 10, 70, 20));
    }

    @Property(seed = "1", tries = 30)
    void everyLineIsDrivenOnceAndEveryLegJoinsTwoOnTheGround(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry ground = Scatter.jaggedGround(random);
        DrivingOrder order = order(ground, random.nextDouble(180), 25);
        Geometry roomy = ground.buffer(1e-4);
        double length = order.lines().stream().mapToDouble(Polyline::length).sum();
        assertThat(length).isCloseTo(ground.getArea() / 25, withinPercentage(3));
        assertThat(order.legs())
                .hasSize(order.lines().size() - 1)
                .allMatch(leg -> roomy.covers(Shapes.lineString(leg)));
        for (int i = 0; i < order.legs().size(); i++) {
            assertThat(List.of(order.legs().get(i).start(), order.legs().get(i).end()))
                    .containsExactly(
                            order.lines().get(i).end(), order.lines().get(i + 1).start());
        }
        assertThat(order.travel()).isLessThan(0.4 * length);
    }

    @Test
    void theProposedBearingRunsAlongALongSite() {
        Geometry strip = AffineTransformation.rotationInstance(Math.toRadians(-33.5))
                .transform(Shapes.polygon(0, 0, 200, 0, 200, 3000, 0, 3000));
        assertThat(LinePattern.parallel(0).turnedToFit(strip).bearing()).isEqualTo(33.5);
    }
}
