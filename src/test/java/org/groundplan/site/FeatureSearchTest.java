package org.groundplan.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class FeatureSearchTest {
    @Property(seed = "1", tries = 30)
    void aLassoTakesThePointsThatItHolds(@ForAll long seed) {
        Random random = new Random(seed);
        Locations places = Scatter.points(random, 1 + random.nextInt(300), 100);
        Geometry lasso = Shapes.repaired(Shapes.FACTORY.createPolygon(
                Shapes.ring(List.of(Scatter.points(random, 6, 100).coordinates()))));
        BitSet rows = FeatureSearch.within(Points.bare(places), lasso);
        assertThat(rows.stream())
                .containsExactlyElementsOf(IntStream.range(0, places.size())
                        .filter(i -> lasso.intersects(Shapes.FACTORY.createPoint(places.coordinate(i))))
                        .boxed()
                        .toList());
        assertThat(rows.isEmpty() ? rows : RowRanges.parse(RowRanges.format(rows)))
                .isEqualTo(rows);
    }

    @Test
    void aClickTakesTheNearestPointsTheNearestLineAndTheSmallestArea() {
        Coordinate at = new Coordinate(4, 1);
        assertThat(FeatureSearch.at(Points.bare(Locations.ofPairs(0, 0, 5, 0, 5, 0, 50, 0)), at, 6).stream())
                .containsExactly(1, 2);
        Tracks lines = Tracks.numbered(
                List.of(new Swath(Polyline.through(0, -9, 0, 9), 1), new Swath(Polyline.through(6, -9, 6, 9), 1)));
        assertThat(FeatureSearch.at(lines, at, 6).stream()).containsExactly(1);
        assertThat(FeatureSearch.at(lines, at, 1).stream()).isEmpty();
        Areas areas = new Areas(
                List.of(Shapes.polygon(0, 0, 90, 0, 0, 90), Shapes.polygon(0, 0, 9, 0, 0, 9)), Table.blank(2));
        assertThat(FeatureSearch.at(areas, at, 6).stream()).containsExactly(1);
    }

    @Test
    void aConditionTestsNumbersAndTextsAndPassesNoMissingValue() {
        Table table = Table.of(
                Column.ofNumbers("mv", "Peak response", Quantity.PLAIN, 2, 7, Double.NaN, 9),
                Column.ofTexts("kind", "Kind", List.of("Sand", "clay and silt", "sand", "")));
        Map.of(
                        "mv<7", List.of(0),
                        "peak response >= 7", List.of(1, 3),
                        "mv != 7", List.of(0, 3),
                        "KIND = sand and mv < 5", List.of(0),
                        "kind != sand", List.of(1),
                        "kind = \"clay and silt\"", List.of(1),
                        "kind contains AND", List.of(0, 1, 2))
                .forEach((text, rows) -> assertThat(
                                RowRanges.where(
                                        4,
                                        Condition.parse(Condition.parse(text).text())
                                                .on(table))
                                        .stream())
                        .as(text)
                        .containsExactlyElementsOf(rows));
        for (String bad : List.of("mv", "mv <", "mv < 5 and", "mv < 5 or mv > 8", "depth > 1", "mv > high")) {
            assertThatThrownBy(() -> Condition.parse(bad).on(table)).as(bad).isInstanceOf(InputException.class);
        }
    }
}
