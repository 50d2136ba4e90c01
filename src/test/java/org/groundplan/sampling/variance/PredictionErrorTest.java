package org.groundplan.sampling.variance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Thinning;
import org.groundplan.geostat.Correlation;
import org.groundplan.geostat.Model;
import org.groundplan.geostat.Variogram;
import org.groundplan.geostat.VariogramText;
import org.groundplan.support.DirectKriging;
import org.groundplan.support.Scatter;
import org.groundplan.survey.layout.ParallelLines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class PredictionErrorTest {
    private static final List<String> MODELS = List.of(
            "spherical(sill=1,range=300)",
            "exponential(nugget=0.3,sill=0.7,range=400,bearing=30,ratio=0.5)",
            "gaussian(nugget=0.05,sill=0.95,range=250)",
            "matern(nugget=0.01,sill=0.99,scale=80,smoothness=1.5)");

    @Property(seed = "3", tries = 40)
    void updatesGiveWhatPlainAlgebraGives(@ForAll long seed, @ForAll @IntRange(max = 3) int model) {
        Random random = new Random(seed);
        Variogram variogram = VariogramText.parse(MODELS.get(model));
        Locations old = Scatter.points(random, 1 + random.nextInt(40), 1000);
        Locations cells = Scatter.points(random, 50, 1000);
        Additions<Coordinate> additions = Additions.onSurface(
                new KnownData(new Correlation(variogram), old, cells, KnownData.CENTRE, Progress.NONE), 20, true);
        List<Coordinate> added =
                new ArrayList<>(List.of(Scatter.points(random, 15, 1000).coordinates()));
        for (int change = 0; change < 6; change++) {
            added.set(
                    random.nextInt(added.size()),
                    Scatter.points(random, 1, 1000).coordinate(0));
            additions.hold(added);
        }

        Locations fresh = Locations.ofCoordinates(added);
        assertThat(additions.logDeterminant())
                .isCloseTo(DirectKriging.logDeterminant(variogram, old, fresh), within(1e-4));
        assertThat(additions.meanVariance())
                .isCloseTo(DirectKriging.mpev(variogram, old.concat(fresh), cells), within(1e-5));

        PredictionError error = new PredictionError(new Correlation(variogram), old);
        assertThat(error.logDeterminant(fresh, Progress.NONE))
                .isCloseTo(DirectKriging.logDeterminant(variogram, old, fresh), within(1e-8));
        assertThat(Arrays.stream(error.variances(cells, Progress.NONE))
                        .average()
                        .orElseThrow())
                .isCloseTo(DirectKriging.mpev(variogram, old, cells), within(1e-9));
    }

    /** Bilisoly and McKenna (2003), figure 13, worked out anew. By symmetry, a quarter of the cells stand for all. */
    @ParameterizedTest
    @CsvSource({
        "600,1,0.8228",
        "600,3,0.5408",
        "600,7,0.2895",
        "600,15,0.2046",
        "1800,1,0.5372",
        "1800,3,0.2505",
        "1800,7,0.1710",
        "1800,15,0.1430"
    })
    void everDenserGridsLeaveTheReferenceVariances(double range, int lines, double mpev) {
        Ground site = new Ground(Shapes.polygon(0, 0, 3030, 0, 3030, 2700, 0, 2700));
        Locations points = Thinning.apart(
                Locations.joined(Stream.of(0, 90)
                        .flatMap(bearing -> new ParallelLines(site, bearing).evenly(lines, Progress.NONE).stream())
                        .map(line -> line.pointsEvery(30))
                        .toList()),
                1e-4);
        Locations quarter = site.centresOf(new Grid(0, 0, 30, 51, 45));
        double[] variances = new PredictionError(
                        new Correlation(Variogram.of(Model.SPHERICAL, 0.1, 0.9, range)), points)
                .variances(quarter, Progress.NONE);
        double sum = IntStream.range(0, variances.length)
                .mapToDouble(i -> (i % 51 == 50 ? 2 : 4) * variances[i])
                .sum();
        assertThat(sum / (101 * 90)).isCloseTo(mpev, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void tilesOverstateTheErrorOnlyALittle(int model) {
        Locations points = Locations.joined(IntStream.range(0, 8)
                .mapToObj(i ->
                        Polyline.through(90 + 170 * i, 0, 30 + 190 * i, 1500).pointsEvery(10))
                .toList());
        Locations cells =
                new Ground(Shapes.polygon(0, 0, 1500, 0, 1500, 1500, 0, 1500)).centresOf(new Grid(0, 0, 60, 25, 25));
        PredictionError error = new PredictionError(new Correlation(VariogramText.parse(MODELS.get(model))), points);
        assertThat(error.hasExactVariances(cells.size()) && error.hasExactDeterminant(cells.size()))
                .isTrue();

        double[] exact = error.variances(cells, Progress.NONE);
        double[] tiled = error.tiledVariances(cells, Progress.NONE);
        DoubleSummaryStatistics excess = IntStream.range(0, exact.length)
                .mapToDouble(i -> tiled[i] - exact[i])
                .summaryStatistics();
        assertThat(excess.getMin()).isGreaterThan(-1e-9);
        assertThat(excess.getMax()).isLessThan(0.01);
        assertThat(excess.getAverage()).isLessThan(0.002);
        double perCell = (error.tiledLogDeterminant(cells, Progress.NONE) - error.logDeterminant(cells, Progress.NONE))
                / cells.size();
        assertThat(perCell).isBetween(0.0, 0.02);
    }
}
