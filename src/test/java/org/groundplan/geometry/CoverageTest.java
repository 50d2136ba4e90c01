package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.DoubleList;
import org.groundplan.core.Progress;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;

class CoverageTest {
    private static double area(Swath... swaths) {
        return new Coverage(List.of(swaths), Progress.NONE).area();
    }

    private static Swath swath(double width, double... xy) {
        return new Swath(Polyline.through(xy), width);
    }

    @Test
    void groundCoveredTwiceCountsOnce() {
        Swath line = swath(6, 0, 0, 0, 1000);
        assertThat(area(line, line)).isCloseTo(6000, within(1e-6));
        assertThat(area(swath(6, 0, 0, 0, 1000, 0, 0))).isCloseTo(6000, within(1e-6));
        assertThat(area(line, swath(6, 2, 0, 2, 1000))).isCloseTo(8000, within(1e-6));
        assertThat(area(line, swath(4, -500, 300, 500, 300))).isCloseTo(6000 + 4000 - 24, within(1e-6));
        assertThat(area(swath(2, 0, 0, 0, 1000), line)).isCloseTo(6000, within(1e-6));
    }

    @Test
    void aBendCoversWidthTimesLength() {
        assertThat(area(swath(6, 0, 0, 0, 100, 100, 100))).isCloseTo(1200, within(1e-6));
        double[] angles =
                DoubleStream.iterate(0, angle -> angle + 0.01).limit(301).toArray();
        Locations arc = Locations.of(
                Arrays.stream(angles).map(angle -> 100 * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> 100 * Math.sin(angle)).toArray());
        assertThat(area(new Swath(new Polyline(arc), 6))).isCloseTo(6 * 300, withinPercentage(0.001));
    }

    @Test
    void jitterAndStandingStillCoverNothingNew() {
        Random random = new Random(1);
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        for (int step = 0; step <= 4000; step++) {
            x.add(0.3 * random.nextGaussian());
            y.add(0.3 * random.nextGaussian() + 0.5 * (Math.min(step, 1000) + Math.max(0, step - 3000)));
        }
        Polyline recorded = new Polyline(Locations.of(x, y));
        assertThat(recorded.length()).isGreaterThan(2000);
        assertThat(area(new Swath(recorded, 6))).isCloseTo(6000, withinPercentage(1));
    }

    @Property(seed = "1")
    void equalsTheAreaOfAPolygonUnion(@ForAll long seed) {
        Random random = new Random(seed);
        List<Swath> swaths = Stream.generate(
                        () -> new Swath(new Polyline(Scatter.points(random, 2, 1000)), random.nextDouble(2, 10)))
                .limit(8)
                .toList();
        Geometry union = Shapes.union(swaths.stream()
                .map(swath -> Shapes.lineString(swath.line()).buffer(swath.width() / 2, 8, BufferParameters.CAP_FLAT))
                .toList());
        assertThat(new Coverage(swaths, Progress.NONE).area()).isCloseTo(union.getArea(), withinPercentage(0.05));
    }

    @Test
    void measuresChordsInACircle() {
        Coverage coverage =
                new Coverage(List.of(swath(6, 0, -900, 0, 900), swath(6, 300, -900, 300, 100)), Progress.NONE);
        assertThat(coverage.areaWithin(0, 0, 500)).isCloseTo(6 * (1000 + 400 + 100), within(1e-6));
    }

    @Property(seed = "1", tries = 30)
    void theGroundInACircleIsThatOfTheCentreLinesInsideIt(@ForAll long seed, @ForAll boolean straight) {
        Random random = new Random(seed);
        List<Swath> swaths = IntStream.range(0, 6)
                .mapToObj(line -> swath(
                        2,
                        straight
                                ? new double[] {line * 150, 0, line * 150 + 30, 1000}
                                : IntStream.range(0, 100)
                                        .boxed()
                                        .flatMapToDouble(i -> DoubleStream.of(line * 150 + 0.003 * i * i, 10 * i))
                                        .toArray()))
                .toList();
        Coverage coverage = new Coverage(swaths, Progress.NONE);
        Coordinate centre = new Coordinate(random.nextDouble(800), random.nextDouble(1000));
        double radius = random.nextDouble(20, 400);
        double step = 0.02;
        long inside = 0;
        for (Swath swath : coverage.swaths()) {
            Locations points = swath.line().pointsEvery(step);
            inside += IntStream.range(0, points.size())
                    .filter(i -> points.coordinate(i).distance(centre) < radius)
                    .count();
        }
        // Counting points is out by at most one step on each line.
        assertThat(coverage.areaWithin(centre.x, centre.y, radius)).isCloseTo(2 * step * inside, within(2 * step * 6));
        assertThat(coverage.areasWithin(radius).applyAsDouble(centre.x, centre.y))
                .isCloseTo(coverage.areaWithin(centre.x, centre.y, radius), within(1e-9));
    }
}
