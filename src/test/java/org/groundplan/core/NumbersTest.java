package org.groundplan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "1")
    void exactTextReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        Assume.that(Double.isFinite(value));
        assertThat(Numbers.parse(Numbers.exact(value))).isCloseTo(value, within(0.0));
    }

    @ParameterizedTest
    @CsvSource({"952.375,952.4", "106584.2,'106,584'", "999.97,'1,000'", "0.000123456,0.0001235", "-0.0,0", "12,12"})
    void roundsForReading(double value, String text) {
        assertThat(Numbers.readable(value)).isEqualTo(text);
    }

    @Test
    void neverRoundsUpToCertainty() {
        assertThat(Numbers.percent(0.99996)).isEqualTo("over 99.9%");
        assertThat(Numbers.percent(1)).isEqualTo("100%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1,5", "0x10", "12d"})
    void refusesWhatIsNoPlainNumber(String text) {
        assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(InputException.class);
    }
}
