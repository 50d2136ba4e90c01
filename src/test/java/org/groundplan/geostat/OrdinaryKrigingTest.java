package org.groundplan.geostat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

class OrdinaryKrigingTest {
    private static Variogram variogram(Model model) {
        return model == Model.POWER ? Variogram.of(model, 0.1, 0.02, 1.2) : Variogram.of(model, 0.1, 2, 40);
    }

    private static Predictions krige(
            Locations points, double[] values, Variogram variogram, int neighbours, Locations targets) {
        return new OrdinaryKriging(Observations.of(points, values), variogram, Neighbourhood.nearest(neighbours))
                .predict(targets, Progress.NONE);
    }

    @Property(seed = "1")
    void solvesTheTextbookEquations(
            @ForAll long seed, @ForAll Model model, @ForAll @IntRange(min = 1, max = 90) int neighbours) {
        Random random = new Random(seed);
        Locations points = Scatter.points(random, 70, 100);
        double[] values = random.doubles(70).toArray();
        Locations targets = Scatter.points(random, 3, 100);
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
        OrdinaryKriging kriging = new OrdinaryKriging(
                Observations.of(points, new double[20]), variogram(Model.SPHERICAL), Neighbourhood.nearest(5));
        assertThatThrownBy(() -> kriging.predict(points, cancelled)).isInstanceOf(CancellationException.class);
    }
}
