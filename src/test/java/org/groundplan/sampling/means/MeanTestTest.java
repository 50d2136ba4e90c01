package org.groundplan.sampling.means;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each sample size is tried on simulated results, with the very test that is run afterwards. */
class MeanTestTest {
    private static final int TRIALS = 3000;

    private final Random random = new Random(1);

    private Results normal(int size, double mean) {
        return Results.of(DoubleStream.generate(() -> mean + random.nextGaussian())
                .limit(size)
                .toArray());
    }

    private static double share(BooleanSupplier event) {
        return IntStream.range(0, TRIALS).filter(trial -> event.getAsBoolean()).count() / (double) TRIALS;
    }

    /** Three standard errors of a share. */
    private static double noise(double share) {
        return 3 * Math.sqrt(share * (1 - share) / TRIALS);
    }

    private double pValue(MeanTest test, int size, double truth, double level) {
        return switch (test) {
            case MEAN -> TestResults.mean(normal(size, truth), level);
            case SIGN -> TestResults.sign(normal(size, truth), level);
            case TWO_MEANS -> TestResults.twoMeans(normal(size, truth), normal(size, 0), level);
            case RANK_SUM -> TestResults.rankSum(normal(size, truth), normal(size, 0), level);
        };
    }

    @ParameterizedTest
    @EnumSource(MeanTest.class)
    void aSampleSizeHasItsStatedErrorRates(MeanTest test) {
        for (double[] design : new double[][] {{0.7, 0.05, 0.1}, {1.5, 0.1, 0.2}}) {
            double difference = design[0];
            double alpha = design[1];
            double beta = design[2];
            int size = test.samples(difference, alpha, beta);
            assertThat(share(() -> pValue(test, size, difference, difference) <= alpha))
                    .isLessThan(alpha + noise(alpha));
            assertThat(share(() -> pValue(test, size, 0, difference) > alpha)).isLessThan(beta + noise(beta));
            assertThat(test.power(size - 1, difference, alpha)).isLessThan(1 - beta);
        }
    }

    @Test
    void studentsSizeAgreesWithTheUsualFormula() {
        for (double difference : new double[] {0.05, 0.2, 0.5, 1}) {
            double formula = Math.pow((1.644854 + 1.281552) / difference, 2) + 1.644854 * 1.644854 / 2;
            assertThat((double) MeanTest.MEAN.samples(difference, 0.05, 0.1)).isBetween(formula - 0.1, formula + 1.2);
        }
    }

    @Test
    void aPrecisionIsReachedAsOftenAsStated() {
        int size = Precision.samples(0.5, 0.05, 0.1);
        double reached = share(() -> {
            Results results = normal(size, 0);
            return UpperLimit.T.of(results, 0.975, 1) - new KaplanMeier(results).mean() <= 0.5;
        });
        assertThat(reached)
                .isCloseTo(Precision.chance(size, 0.5, 0.05), within(noise(0.1)))
                .isGreaterThan(0.9 - noise(0.1));
    }
}
