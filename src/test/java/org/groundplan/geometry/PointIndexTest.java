package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class PointIndexTest {
    @Property(seed = "1")
    void findsWhatBruteForceFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
        Random random = new Random(seed);
        // Whole coordinates give many ties and coincident points.
        Locations points =
                Locations.ofPairs(random.ints(600, 0, 25).asDoubleStream().toArray());
        Coordinate at = new Coordinate(random.nextInt(25), random.nextInt(25));
        PointIndex index = new PointIndex(points);
        List<Integer> byDistance = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> points.coordinate(i).distance(at)))
                .toList();

        List<Integer> inCircle = new ArrayList<>();
        index.forEachWithin(at.x, at.y, 5, inCircle::add);

        assertThat(Arrays.stream(index.nearest(at.x, at.y, 0, count)))
                .containsExactlyInAnyOrderElementsOf(byDistance.subList(0, count));
        assertThat(index.countWithin(at.x, at.y, 5)).isEqualTo(inCircle.size());
        assertThat(Arrays.stream(index.within(at.x, at.y, 5))).containsExactlyInAnyOrderElementsOf(inCircle);
        assertThat(inCircle)
                .containsExactlyInAnyOrderElementsOf(byDistance.stream()
                        .filter(i -> points.coordinate(i).distance(at) <= 5)
                        .toList());
    }

    @Test
    void anIndexThatIsBuiltOnSeveralThreadsCountsWhatBruteForceCounts() {
        Locations points =
                Locations.ofPairs(new Random(1).doubles(400_000, 0, 1000).toArray());
        PointIndex index = new PointIndex(points);
        for (int radius = 1; radius < 1000; radius *= 3) {
            Coordinate at = new Coordinate(radius, 500);
            double reach = radius;
            long expected = IntStream.range(0, points.size())
                    .filter(i -> points.coordinate(i).distance(at) <= reach)
                    .count();
            assertThat(index.countWithin(at.x, at.y, radius)).isEqualTo(expected);
        }
    }

    @Test
    void depthCountsTowardsDistance() {
        Locations points = Locations.of(new double[] {0, 3}, new double[] {0, 0}, new double[] {10, 0});
        assertThat(new PointIndex(points).nearest(0, 0, 0, 1)).containsExactly(1);
    }
}
