package org.groundplan.io.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "38.4575, -104.80625",
                "38.4575,-104.80625",
                "38.4575 -104.80625",
                "(38.4575; −104.80625)",
                "38,4575 -104,80625",
                "38,4575, -104,80625",
                "38.4575N 104.80625W",
                "38.4575°N, 104.80625°W",
                "N38.4575 W104.80625",
                "104.80625W 38.4575N",
                "38.4575n104.80625w",
                "38°27'27\"N 104°48'22.5\"W",
                "38°27′27″N, 104°48′22.5″W",
                "38 27 27 N 104 48 22.5 W",
                "38 27 27 -104 48 22.5",
                "38:27:27 -104:48:22.5",
                "38d27m27sN 104d48m22.5sW",
                "N 38° 27.45' W 104° 48.375'",
                "38 27.45, -104 48.375",
                "3827.45N 10448.375W",
                "geo:38.4575,-104.80625",
                "Lat: 38.4575 Long: -104.80625",
                "lon=-104.80625, lat=38.4575",
                "38.4575 North, 104.80625 West"
            })
    void everyUsualNotationGivesTheSamePlace(String text) {
        assertThat(Position.parse(text).latitude()).isCloseTo(38.4575, within(1e-12));
        assertThat(Position.parse(text).longitude()).isCloseTo(-104.80625, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "38.45",
                "-104.8, 38.45",
                "38.45, 190",
                "38N 40S",
                "38 61 N 104 W",
                "48 N 11",
                "517452, 4255767",
                "Denver",
                "1e5, 2",
                "38,45,104,8,1"
            })
    void whatIsNoPositionOrCouldBeTwoIsRefused(String text) {
        assertThatThrownBy(() -> Position.parse(text)).isInstanceOf(InputException.class);
    }

    @Property(seed = "1", tries = 300)
    void itsOwnTextsAreReadBack(@ForAll long seed) {
        Random random = new Random(seed);
        Position position = new Position(random.nextDouble(-90, 90), random.nextDouble(-180, 180));
        assertThat(Position.parse(position.text())).isEqualTo(position);
        assertThat(Position.parse(position.describe()).latitude()).isCloseTo(position.latitude(), within(1e-5));
        assertThat(Position.parse(position.describe()).longitude()).isCloseTo(position.longitude(), within(1e-5));
    }
}
