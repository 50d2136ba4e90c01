package org.groundplan.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
    @Test
    void theNormalTableIsGoodToTwelveDigits() {
        NormalDistribution exact = new NormalDistribution(null, 0, 1);
        for (double z = -10; z <= 10; z += 0.0137) {
            assertThat(Normal.cdf(z)).isCloseTo(exact.cumulativeProbability(z), within(1e-12));
        }
        assertThat(Normal.quantile(0.975)).isCloseTo(1.959963984540054, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 1.65, 9.917, 840, 60_000})
    void poissonDrawsAreItsQuantiles(double mean) {
        PoissonDistribution exact = new PoissonDistribution(mean);
        Poisson table = new Poisson(mean);
        for (double uniform = 0.00013; uniform < 1; uniform += 0.01723) {
            assertThat(table.draw(uniform)).isEqualTo(exact.inverseCumulativeProbability(uniform));
        }
        assertThat(Poisson.criticalCount(mean, 0.05)).isEqualTo(exact.inverseCumulativeProbability(0.95) + 1);
    }
}
