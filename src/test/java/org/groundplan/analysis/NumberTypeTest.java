package org.groundplan.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTypeTest {
    @ParameterizedTest
    @CsvSource({
        "LENGTH, 6, US_FOOT, 6",
        "LENGTH, 2m, FOOT, 6.561679790026",
        "LENGTH, 6 ft, METRE, 1.8288",
        "LENGTH, 1200m, US_FOOT, 3937",
        "LENGTH, 1e2, METRE, 100",
        "AREA, 3acre, US_FOOT, 3",
        "AREA, 3acre, METRE, 1.21405692672",
        "AREA, 1ha, FOOT, 2.471053814672",
        "DENSITY, 250/ha, FOOT, 101.17141056",
        "DENSITY, 100 per acre, METRE, 247.105381467165",
        "FRACTION, 95%, METRE, 0.95"
    })
    void convertsToTheSitesUnit(Quantity quantity, String text, LengthUnit unit, double value) {
        assertThat(NumberType.of(quantity).parse(text, unit)).isCloseTo(value, within(1e-9));
    }

    @Test
    void refusesAUnitOfAnotherKindAndValuesOutOfBounds() {
        assertThatThrownBy(() -> NumberType.LENGTH.parse("3acre", LengthUnit.FOOT))
                .hasMessageContaining("does not fit");
        assertThatThrownBy(() -> NumberType.LENGTH.parse("0", LengthUnit.FOOT)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> NumberType.PROBABILITY.parse("95", LengthUnit.FOOT))
                .hasMessageContaining("0.95");
    }
}
