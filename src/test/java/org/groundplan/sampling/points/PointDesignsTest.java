package org.groundplan.sampling.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.PointIndex;
import org.groundplan.geometry.Shapes;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class PointDesignsTest {
    @Test
    void aSmallSpotIsHitAsOftenAsItCoversACell() {
        Ellipse spot = Ellipse.of(80, 30);
        assertThat(Lattice.SQUARE.hitProbability(spot, 100)).isCloseTo(spot.area() / 1e4, within(1e-4));
        assertThat(Lattice.TRIANGULAR.hitProbability(spot, 100))
                .isCloseTo(spot.area() / 1e4 / (Math.sqrt(3) / 2), within(1e-4));
    }

    @Test
    void aRoundSpotIsCertainToBeHitOnceItReachesACellsCentre() {
        // Four circles of radius r about a unit square's corners cover πr² less four half lenses.
        double r = 0.6;
        double covered = Math.PI * r * r - 4 * (r * r * Math.acos(0.5 / r) - 0.5 * Math.sqrt(r * r - 0.25));
        assertThat(Lattice.SQUARE.hitProbability(Ellipse.of(1.2, 1.2), 1)).isCloseTo(covered, within(1e-4));
        assertThat(Lattice.SQUARE.spacingToHit(Ellipse.of(100, 100), 1))
                .isCloseTo(100 / Math.sqrt(2), withinPercentage(0.02));
        assertThat(Lattice.TRIANGULAR.spacingToHit(Ellipse.of(100, 100), 1))
                .isCloseTo(100 * Math.sqrt(3) / 2, withinPercentage(0.02));
    }

    @ParameterizedTest
    @EnumSource
    void theSolvedSpacingHitsThrownEllipsesAsOftenAsAsked(Lattice lattice) {
        double spacing = lattice.spacingToHit(Ellipse.of(240, 60), 0.9);
        List<Coordinate> nodes = lattice.lay(
                new Ground(Shapes.polygon(0, 0, 3000, 0, 3000, 3000, 0, 3000)),
                spacing,
                Bearing.ofDegrees(17),
                new SplittableRandom(1));
        PointIndex index = new PointIndex(Locations.ofCoordinates(nodes));
        Random random = new Random(5);
        int hits = 0;
        for (int thrown = 0; thrown < 60_000; thrown++) {
            Coordinate at = new Coordinate(random.nextDouble(200, 2800), random.nextDouble(200, 2800));
            Bearing axis = Bearing.ofDegrees(random.nextDouble(180));
            hits += Arrays.stream(index.nearest(at.x, at.y, 0, 12))
                            .mapToObj(nodes::get)
                            .anyMatch(node -> Math.hypot(
                                            axis.along(node.x - at.x, node.y - at.y) / 120,
                                            axis.across(node.x - at.x, node.y - at.y) / 30)
                                    <= 1)
                    ? 1
                    : 0;
        }
        assertThat(hits / 60_000.0).isCloseTo(0.9, within(0.005));
    }

    @Test
    void randomAndStratifiedSamplesFavourNoGroundAndStrataSpreadThem() {
        Geometry ground =
                Shapes.union(List.of(Scatter.jaggedGround(new Random(3)), Shapes.polygon(2000, 0, 2300, 0, 2300, 300)));
        Geometry part = Shapes.intersection(ground, Shapes.polygon(600, 0, 2200, 0, 2200, 1000, 600, 1000));
        RandomDesigns designs = new RandomDesigns(ground, new SplittableRandom(1));
        Ground inPart = new Ground(part);
        List<SummaryStatistics> shares = Stream.<IntFunction<List<Coordinate>>>of(designs::simple, designs::stratified)
                .map(design -> {
                    SummaryStatistics share = new SummaryStatistics();
                    for (int run = 0; run < 150; run++) {
                        share.addValue(design.apply(13).stream()
                                        .filter(at -> inPart.contains(at.x, at.y))
                                        .count()
                                / 13.0);
                    }
                    return share;
                })
                .toList();
        assertThat(shares)
                .allSatisfy(share -> assertThat(share.getMean())
                        .isCloseTo(
                                part.getArea() / ground.getArea(),
                                within(3.5 * share.getStandardDeviation() / Math.sqrt(150))));
        assertThat(shares.get(1).getVariance()).isLessThan(shares.get(0).getVariance() / 2);
    }

    @Property(seed = "9", tries = 30)
    void theMeanDistanceIsKeptRightThroughAnyChanges(@ForAll long seed) {
        Random random = new Random(seed);
        Locations places = Scatter.points(random, 12, 100);
        Locations old = Scatter.points(random, random.nextInt(3), 100);
        Locations cells = Scatter.points(random, 40, 100);
        double[] weights = random.doubles(40).toArray();
        Objective objective = new DistanceObjective(places, old, cells, weights);
        for (int change = 0; change < 8; change++) {
            int[] chosen =
                    random.ints(0, 12).distinct().limit(1 + random.nextInt(6)).toArray();
            Coordinate[] all = old.concat(places.select(chosen)).coordinates();
            double sum = IntStream.range(0, 40)
                    .mapToDouble(i -> weights[i]
                            * Arrays.stream(all)
                                    .mapToDouble(cells.coordinate(i)::distance)
                                    .min()
                                    .orElseThrow())
                    .sum();
            assertThat(objective.cost(Arrays.stream(chosen).boxed().toList()))
                    .isCloseTo(sum / Arrays.stream(weights).sum(), within(1e-9));
        }
    }
}
