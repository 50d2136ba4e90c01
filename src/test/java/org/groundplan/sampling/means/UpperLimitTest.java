package org.groundplan.sampling.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.groundplan.support.Reference;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpperLimitTest {
    private static Results read(String name) throws IOException {
        return new Results(Files.readAllLines(Reference.file("real/ucl/" + name + ".csv")).stream()
                .skip(1)
                .map(cell -> new Results.Result(Double.parseDouble(cell.replace("<", "")), !cell.startsWith("<")))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"2, 518.93, 623.52", "4, 12.37, 16.71", "6, 908.56, 1457.88"})
    void theLimitsOfEpasExhibitsAreReproduced(int exhibit, double student, double chebyshev) throws IOException {
        Results results = read("epa-2002-exhibit-" + exhibit);
        assertThat(UpperLimit.T.of(results, 0.95, 1)).isCloseTo(student, within(0.005));
        assertThat(UpperLimit.CHEBYSHEV.of(results, 0.95, 1)).isCloseTo(chebyshev, within(0.005));
    }

    @Test
    void bealsLeadAgreesWithEnvStats() throws IOException {
        Results results = read("beal-2010-lead");
        assertThat(new KaplanMeier(results).mean()).isCloseTo(325.3396, within(5e-5));
        assertThat(new KaplanMeier(results).error()).isCloseTo(315.0023, within(5e-5));
        assertThat(UpperLimit.T.of(results, 0.95, 1)).isCloseTo(861.1996, within(5e-5));
        assertThat(LimitAdvice.of(results).isShaky()).isTrue();
    }

    @Test
    void aNonDetectSharesItsWeightAmongTheResultsUnderItsLimit() {
        KaplanMeier fit = new KaplanMeier(new Results(List.of(
                new Results.Result(1, true),
                new Results.Result(3, true),
                new Results.Result(5, false),
                new Results.Result(8, true))));
        assertThat(fit.mean()).isCloseTo((1.5 * 1 + 1.5 * 3 + 8) / 4, within(1e-12));
    }

    @Property(tries = 50, seed = "1")
    void withNoNonDetectsTheUsualStatisticsComeOut(
            @ForAll @Size(min = 3, max = 30) List<@IntRange(min = 0, max = 20) Integer> counts) {
        double[] values = counts.stream().mapToDouble(count -> count).toArray();
        Assume.that(Results.of(values).hasSpread());
        DescriptiveStatistics plain = new DescriptiveStatistics(values);
        KaplanMeier fit = new KaplanMeier(Results.of(values));
        assertThat(fit.mean()).isCloseTo(plain.getMean(), within(1e-9));
        assertThat(fit.deviation()).isCloseTo(plain.getStandardDeviation(), within(1e-9));
        assertThat(fit.error()).isCloseTo(plain.getStandardDeviation() / Math.sqrt(values.length), within(1e-9));
    }

    /** Prints the table of docs/soil.md. Only log-normal data with a deviation of 2 defeat the advice, which must then mostly say so. */
    @Thorough
    @ParameterizedTest
    @CsvSource({"0.5, 10", "0.5, 30", "1, 10", "1, 30", "1, 60", "2, 10", "2, 30"})
    void theAdvisedLimitCoversASkewedMeanOrIsCalledShaky(double logDeviation, int size) {
        int trials = 500;
        double truth = Math.exp(logDeviation * logDeviation / 2);
        Random random = new Random(1);
        Map<UpperLimit, Integer> covered = new EnumMap<>(UpperLimit.class);
        int advised = 0;
        int silentlyLow = 0;
        for (int trial = 0; trial < trials; trial++) {
            Results results = Results.of(DoubleStream.generate(() -> Math.exp(logDeviation * random.nextGaussian()))
                    .limit(size)
                    .toArray());
            LimitAdvice advice = LimitAdvice.of(results);
            for (UpperLimit method : UpperLimit.values()) {
                boolean covers = method.of(results, 0.95, trial) >= truth;
                covered.merge(method, covers ? 1 : 0, Integer::sum);
                advised += method == advice.limit() && covers ? 1 : 0;
                silentlyLow += method == advice.limit() && !covers && !advice.isShaky() ? 1 : 0;
            }
        }
        System.out.println("Of " + trials + " sets of " + size + " at " + logDeviation + ": " + covered + ", advised "
                + advised + ", too low with no warning " + silentlyLow);
        assertThat(silentlyLow).isLessThan(trials * 15 / 100);
        assertThat(advised).isGreaterThan(covered.get(UpperLimit.T));
    }
}
