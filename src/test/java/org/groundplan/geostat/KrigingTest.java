package org.groundplan.geostat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

class KrigingTest {
    private static Variogram variogram(Model model) {
        return model == Model.POWER ? Variogram.of(model, 0.1, 0.02, 1.2) : Variogram.of(model, 0.1, 2, 40);
    }

    private static Predictions krige(
            Locations points, double[] values, Variogram variogram, int neighbours, Locations targets) {
        return Kriging.ordinary(variogram, Neighbourhood.nearest(neighbours))
                .predict(Observations.of(points, values), targets, Progress.NONE);
    }

    @Property(seed = "1")
    void solvesTheTextbookEquations(
            @ForAll long seed, @ForAll Model model, @ForAll @IntRange(min = 1, max = 90) int neighbours) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 70, 100);
        double[] values = random.doubles(70).toArray();
        Locations targets = Scatter.points(random, 40, random.nextBoolean() ? 100 : 15);
        Variogram variogram = variogram(model);
        Predictions predictions = krige(points, values, variogram, neighbours, targets);
        for (int t = 0; t < targets.size(); t++) {
            Coordinate target = targets.coordinate(t);
            List<Integer> near = IntStream.range(0, 70)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> points.coordinate(i).distance(target)))
                    .limit(neighbours)
                    .toList();
            int n = near.size();
            RealMatrix system = new Array2DRowRealMatrix(n + 1, n + 1);
            RealVector side = new ArrayRealVector(n + 1, 1);
            RealVector data = new ArrayRealVector(n + 1);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    system.setEntry(i, j, variogram.gamma(points.distance(near.get(i), near.get(j))));
                }
                system.setEntry(i, n, 1);
                system.setEntry(n, i, 1);
                side.setEntry(i, variogram.gamma(points.coordinate(near.get(i)).distance(target)));
                data.setEntry(i, values[near.get(i)]);
            }
            RealVector weights = new LUDecomposition(system).getSolver().solve(side);
            assertThat(predictions.estimates()[t]).isCloseTo(weights.dotProduct(data), within(1e-9));
            assertThat(predictions.variances()[t]).isCloseTo(weights.dotProduct(side), within(1e-9));
        }
    }

    @Property(seed = "1")
    void isExactAtTheData(@ForAll long seed, @ForAll Model model, @ForAll @IntRange(min = 1, max = 50) int neighbours) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 40, 100);
        double[] values = random.doubles(40).toArray();
        Predictions predictions = krige(points, values, variogram(model), neighbours, points);
        assertThat(predictions.estimates()).containsExactly(values, within(1e-9));
        assertThat(predictions.variances()).containsExactly(new double[40], within(1e-9));
    }

    @Property(seed = "1")
    void isUnchangedByShiftingAndTurning(@ForAll long seed, @ForAll Model model) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 40, 100);
        Locations targets = Scatter.points(random, 10, 100);
        double[] values = random.doubles(40).toArray();
        AffineTransformation move =
                AffineTransformation.rotationInstance(random.nextDouble(7)).translate(1.5e6, 5e5);
        Predictions here = krige(points, values, variogram(model), 12, targets);
        Predictions there =
                krige(Scatter.moved(points, move), values, variogram(model), 12, Scatter.moved(targets, move));
        assertThat(there.estimates()).containsExactly(here.estimates(), within(1e-7));
        assertThat(there.variances()).containsExactly(here.variances(), within(1e-7));
    }

    @Property(seed = "1")
    void theVarianceIsFreeOfTheValues(@ForAll long seed, @ForAll Model model) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 40, 100);
        Locations targets = Scatter.points(random, 10, 100);
        assertThat(krige(points, random.doubles(40).toArray(), variogram(model), 12, targets)
                        .variances())
                .containsExactly(krige(points, random.doubles(40, 0, 1e6).toArray(), variogram(model), 12, targets)
                        .variances());
    }

    @Test
    void farFromAStringFiniteDomainWeightsAreEqualAndOrdinaryOnesFavourItsEnds() {
        Observations string = Observations.of(
                Polyline.through(0, 0, 100, 0).pointsEvery(10), new double[] {11, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0});
        Locations far = Locations.ofPairs(50, 500);
        Predictions finite = new FiniteDomainKriging(variogram(Model.SPHERICAL), Neighbourhood.ALL)
                .predict(string, far, Progress.NONE);
        Predictions ordinary =
                Kriging.ordinary(variogram(Model.SPHERICAL), Neighbourhood.ALL).predict(string, far, Progress.NONE);
        assertThat(finite.estimate(0)).isCloseTo(1, within(1e-9));
        assertThat(ordinary.estimate(0)).as("an end's weight, times 11").isGreaterThan(finite.estimate(0));
        assertThat(finite.variance(0)).isGreaterThan(ordinary.variance(0));
    }

    @Property(seed = "1", tries = 20)
    void octantsHoldTheNearestOfEachQuadrant(@ForAll long seed) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 400, 100);
        Locations targets = Scatter.points(random, 150, 100);
        Neighbourhood rule = Neighbourhood.nearest(10).within(25).perOctant(3);
        new NeighbourSearch(points, rule).forEachCluster(targets, "", Progress.NONE, (cluster, neighbours) -> {
            for (int t = 0; t < cluster.length; t++) {
                Coordinate at = targets.coordinate(cluster[t]);
                int[] taken = new int[4];
                List<Integer> expected = IntStream.range(0, points.size())
                        .boxed()
                        .filter(i -> points.coordinate(i).distance(at) <= 25)
                        .sorted(Comparator.comparingDouble(
                                i -> points.coordinate(i).distance(at)))
                        .filter(i -> taken[(points.x(i) < at.x ? 1 : 0) + (points.y(i) < at.y ? 2 : 0)]++ < 3)
                        .limit(10)
                        .toList();
                assertThat(Arrays.stream(neighbours[t]).boxed())
                        .isSorted()
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        });
    }

    @Property(seed = "1", tries = 20)
    void ofEquallyNearPointsTheEarlierAreTheNeighbours(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 70) int count) {
        // Whole coordinates give many ties.
        Locations points = Locations.ofPairs(
                new Random(seed).ints(800, 0, 40).asDoubleStream().toArray());
        Locations targets =
                new Grid(9.5, 9.5, 1, 15, 15).centres(IntStream.range(0, 225).toArray());
        new NeighbourSearch(points, Neighbourhood.nearest(count))
                .forEachCluster(targets, "", Progress.NONE, (cluster, neighbours) -> {
                    for (int t = 0; t < cluster.length; t++) {
                        Coordinate at = targets.coordinate(cluster[t]);
                        int[] expected = IntStream.range(0, points.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        i -> points.coordinate(i).distance(at)))
                                .limit(count)
                                .mapToInt(i -> i)
                                .sorted()
                                .toArray();
                        assertThat(neighbours[t]).isEqualTo(expected);
                    }
                });
    }

    @Test
    void aGridOfTargetsGivesWhatSolvingEachAloneDoes() {
        Locations points = new Grid(1_500_000, 500_000, 7, 20, 30)
                .centres(IntStream.range(0, 600).filter(i -> i % 4 == 1).toArray());
        Locations targets = new Grid(1_499_960, 500_002.3, 7, 26, 30)
                .centres(IntStream.range(0, 780).toArray());
        Observations data =
                Observations.of(points, new Random(1).doubles(points.size()).toArray());
        Neighbourhood rule = Neighbourhood.nearest(50).within(40).perOctant(4);
        Variogram variogram = Variogram.of(Model.GAUSSIAN, 0.1, 1, 50);
        Predictions together = new RepeatingKriging(variogram, rule).predict(data, targets, Progress.NONE);
        List<Predictions> alone = IntStream.range(0, targets.size())
                .mapToObj(t ->
                        Kriging.ordinary(variogram, rule).predict(data, targets.select(new int[] {t}), Progress.NONE))
                .toList();
        assertThat(together.estimate(0)).isNaN();
        assertThat(together.estimates())
                .containsExactly(
                        alone.stream().mapToDouble(one -> one.estimate(0)).toArray(), within(1e-6));
        assertThat(together.variances())
                .containsExactly(
                        alone.stream().mapToDouble(one -> one.variance(0)).toArray(), within(1e-6));
    }

    @Property(seed = "1", tries = 10)
    void weightsThatSlideAlongRunsGiveWhatSolvingEachTargetDoes(@ForAll long seed, @ForAll Model model) {
        Random random = new Random(seed);
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (double x = random.nextDouble(20); x < 200; x += 23.7) {
            // Each line has a gap somewhere, and a phase of its own.
            int gap = random.nextInt(300);
            double south = random.nextDouble(7);
            for (int i = 0; i < 100; i++) {
                if (Math.abs(i - gap) > 3) {
                    pairs.add(x).add(south + 7 * i);
                }
            }
        }
        Locations points = Locations.ofPairs(pairs.build().toArray());
        Observations data =
                Observations.of(points, random.doubles(points.size()).toArray());
        Locations targets = new Grid(-70, -20, 7, 45, 105)
                .centres(IntStream.range(0, 45 * 105)
                        .filter(cell -> cell % 997 != 0)
                        .toArray());
        Neighbourhood rule = Neighbourhood.nearest(50).within(55).perOctant(8);

        Predictions each = Kriging.ordinary(variogram(model), rule).predict(data, targets, Progress.NONE);
        Predictions slid = new RepeatingKriging(variogram(model), rule).predict(data, targets, Progress.NONE);

        assertThat(TargetChains.of(EvenRuns.of(data).orElseThrow(), targets, 55))
                .hasSizeGreaterThan(20);
        assertThat(slid.estimates()).containsExactly(each.estimates(), within(1e-9));
        assertThat(slid.variances()).containsExactly(each.variances(), within(1e-9));
    }

    @Test
    void searchesByRadiusAndOctantAndSaysWhereThereIsNoNeighbour() {
        Observations data = Observations.of(Locations.ofPairs(1, 1, 2, 2, 3, 3, -4, -4), new double[] {10, 20, 30, 50});
        Locations targets = Locations.ofPairs(0, 0, 900, 900);
        Variogram nugget = Variogram.of(Model.SPHERICAL, 1, 0, 1);
        assertThat(Kriging.ordinary(nugget, Neighbourhood.ALL.within(3))
                        .predict(data, targets, Progress.NONE)
                        .estimates())
                .containsExactly(15, Double.NaN);
        assertThat(Kriging.ordinary(nugget, Neighbourhood.nearest(3).perOctant(1))
                        .predict(data, targets, Progress.NONE)
                        .estimates())
                .containsExactly(30, 30);
        Predictions simple = Kriging.simple(variogram(Model.SPHERICAL), Neighbourhood.ALL.within(3), 7)
                .predict(data, targets, Progress.NONE);
        assertThat(List.of(simple.estimate(1), simple.variance(1))).containsExactly(7.0, 2.1);
    }

    @Property(seed = "1")
    void indicatorProbabilitiesFallWithTheThresholdAndStayInBounds(@ForAll long seed) {
        Random random = new Random(seed);
        List<Predictions> raw = Stream.generate(() -> Predictions.of(1, i -> random.nextDouble(-0.2, 1.2), i -> 0, 0))
                .limit(3)
                .toList();
        Observations data = Observations.of(
                Scatter.points(random, 30, 9), random.doubles(30, 0, 4).toArray());
        IndicatorDistribution distribution = new IndicatorDistribution(data, List.of(1.0, 2.0, 3.0), raw);
        assertThat(new double[] {
                    0, distribution.exceeding(0, 2), distribution.exceeding(0, 1), distribution.exceeding(0, 0), 1
                })
                .isSorted();
        assertThat(distribution.percentile(0, 0.5) > 2).isEqualTo(distribution.exceeding(0, 1) > 0.5);
    }

    @Test
    void mergesCoincidentPoints() {
        Predictions predictions = krige(
                Locations.ofPairs(0, 0, 10, 0, 0, 0),
                new double[] {1, 5, 3},
                variogram(Model.SPHERICAL),
                9,
                Locations.ofPairs(0, 0));
        assertThat(predictions.estimates()[0]).isCloseTo(2, within(1e-12));
    }

    @Test
    void saysWhenItHadToAddANugget() {
        Locations points = Scatter.points(new Random(1), 80, 100);
        double[] plane = IntStream.range(0, 80).mapToDouble(points::x).toArray();
        Predictions predictions =
                krige(points, plane, Variogram.of(Model.GAUSSIAN, 0, 1, 300), 80, Locations.ofPairs(50, 50));
        assertThat(predictions.addedNugget()).isPositive().isLessThan(1e-5);
        assertThat(predictions.estimates()[0]).isCloseTo(50, within(0.1));
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(String task, double fraction) {}

            @Override
            public boolean cancelled() {
                return true;
            }
        };
        Locations points = Scatter.points(new Random(1), 20, 100);
        Kriging kriging = Kriging.ordinary(variogram(Model.SPHERICAL), Neighbourhood.nearest(5));
        assertThatThrownBy(() -> kriging.predict(Observations.of(points, new double[20]), points, cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
