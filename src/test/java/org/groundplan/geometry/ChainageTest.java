package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ChainageTest {
    @Test
    void thePassesOfALineThatRetracesItselfAreToldApart() {
        Polyline outAndBack = Polyline.through(0, 0, 100, 0, 0, 0);
        List<Polyline> parts = new Ground(Shapes.polygon(20, -5, 50, -5, 50, 5, 20, 5)).clip(outAndBack);
        assertThat(new Chainage(outAndBack).startsOf(parts)).containsExactly(new double[] {20, 150}, within(1e-9));
    }

    @Property(seed = "1", tries = 100)
    void theClippedPartsOfAWalkAreFoundWhereTheyLie(@ForAll long seed) {
        Polyline walk = new Polyline(Scatter.points(new Random(seed), 30, 1000).shifted(1_400_000, 5_000_000));
        Geometry disc =
                Shapes.FACTORY.createPoint(new Coordinate(1_400_500, 5_000_500)).buffer(300);
        List<Polyline> parts = new Ground(disc).clip(walk);
        Chainage chainage = new Chainage(walk);
        double[] starts = chainage.startsOf(parts);
        for (int i = 0; i < starts.length; i++) {
            Polyline again =
                    chainage.between(starts[i], starts[i] + parts.get(i).length());
            assertThat(Shapes.lineString(again).equalsExact(Shapes.lineString(parts.get(i)), 1e-6))
                    .isTrue();
        }
    }
}
