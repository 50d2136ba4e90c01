package org.groundplan.geostat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.InputException;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariogramTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "spherical(nugget=1,sill=8,range=10); 5; 6.5",
                "spherical(nugget=1,sill=8,range=10); 50; 9",
                "spherical(nugget=1,sill=8,range=10); 0; 0",
                "exponential(sill=1,range=10); 10; 0.950212931632136",
                "gaussian(sill=1,range=10); 5; 0.527633447258985",
                "power(nugget=1,slope=2,exponent=0.5); 9; 7",
                "matern(sill=1,scale=10,smoothness=0.5); 10; 0.632120558828558",
                "matern(sill=1,scale=10,smoothness=2.5); 20; 0.413547105974678",
                "spherical(nugget=1,sill=8,range=10) + power(nugget=1e+0,slope=2,exponent=1); 5; 17.5"
            })
    void followsItsFormula(String text, double distance, double gamma) {
        Variogram variogram = VariogramText.parse(text);
        assertThat(variogram.gamma(0.6 * distance, 0.8 * distance, 0))
                .isCloseTo(gamma, within(text.contains("matern") ? 1e-9 : 1e-12));
        assertThat(VariogramText.parse(variogram.toString()).gamma(distance))
                .isCloseTo(variogram.gamma(distance), within(0.0));
    }

    @Test
    void theRangeHoldsAlongTheBearing() {
        Variogram variogram = VariogramText.parse("spherical(sill=8,range=10,bearing=90,ratio=0.5)");
        assertThat(variogram.gamma(5, 0, 0)).isCloseTo(5.5, within(1e-12));
        assertThat(variogram.gamma(0, 2.5, 0)).isCloseTo(5.5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cubic(sill=1,range=1); no variogram model",
                "spherical(sill=1); needs its range",
                "spherical(sill=1,range=0); above 0",
                "spherical(sill=1,range=2,sill=3); twice",
                "spherical(sill=1,rnage=2); not a setting",
                "spherical(nugget=-1,sill=1,range=2); negative",
                "power(slope=1,exponent=2); below 2"
            })
    void namesWhatIsWrongWithAText(String text, String cause) {
        assertThatThrownBy(() -> VariogramText.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "1", tries = 20)
    void binsEveryPairAsBruteForceDoes(@ForAll long seed) {
        Random random = new Random(seed);
        assertBinsAreThoseOfBruteForce(
                Scatter.points(random, 150, 100), random.doubles(150).toArray());
    }

    @Property(seed = "1", tries = 20)
    void binsStraightRunsAsBruteForceDoes(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = random.nextDouble(7);
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int run = 0; run < 8; run++) {
            double x = random.nextDouble(100);
            double y = random.nextDouble(100);
            for (int i = random.nextInt(20); i < 60; i++) {
                pairs.add(x + 1.3 * i * Math.cos(angle)).add(y + 1.3 * i * Math.sin(angle));
            }
        }
        Locations points = Locations.ofPairs(pairs.build().toArray());
        double[] values = random.doubles(points.size()).toArray();
        assertThat(EvenRuns.of(Observations.of(points, values))).isPresent();
        assertBinsAreThoseOfBruteForce(points, values);
    }

    private static void assertBinsAreThoseOfBruteForce(Locations points, double[] values) {
        List<EmpiricalVariogram.Bin> bins = EmpiricalVariogram.of(Observations.of(points, values), 7, 6, Progress.NONE)
                .bins();
        for (int k = 1; k <= 6; k++) {
            DoubleSummaryStatistics halves = new DoubleSummaryStatistics();
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < i; j++) {
                    // A pair that lies on the border between two lags belongs to the longer.
                    if (Math.round(points.distance(i, j) / 7 + 1e-9) == k) {
                        halves.accept(Math.pow(values[i] - values[j], 2) / 2);
                    }
                }
            }
            assertThat(bins.get(k - 1).pairs()).isEqualTo(halves.getCount());
            assertThat(bins.get(k - 1).gamma()).isCloseTo(halves.getAverage(), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spherical(nugget=2,sill=9,range=170)",
                "exponential(nugget=0.002,sill=0.009,range=120)",
                "gaussian(nugget=200,sill=900,range=150)",
                "power(nugget=1,slope=0.2,exponent=1.3)"
            })
    void theFitRecoversAnExactModel(String text) {
        Variogram truth = VariogramText.parse(text);
        List<EmpiricalVariogram.Bin> bins = IntStream.rangeClosed(1, 30)
                .mapToObj(k -> new EmpiricalVariogram.Bin(10.0 * k, truth.gamma(10.0 * k), 50L * k))
                .toList();
        assertThat(VariogramFit.ranked(new EmpiricalVariogram(bins)).get(0).variogram())
                .isEqualTo(truth);
    }
}
