package org.groundplan.geostat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecayTest {
    @Test
    void itIsTheExponentialFunction() {
        double worst = new Random(1)
                .doubles(200_000)
                .map(share -> 60 * share * share * share)
                .map(x -> Math.abs(Decay.of(x) - StrictMath.exp(-x)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(3e-16);
        assertThat(Decay.of(0)).isEqualTo(1);
        assertThat(1 - Decay.of(Double.POSITIVE_INFINITY)).isEqualTo(1);
    }
}
