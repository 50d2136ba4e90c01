package org.groundplan.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.groundplan.support.Scatter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

class DelineationTest {
    /** A map of cells of 10 from the origin, drawn with north at the top and a digit for each value. */
    private static Raster map(String... rows) {
        Grid grid = new Grid(0, 0, 10, rows[0].length(), rows.length);
        return new Raster(
                grid, cell -> rows[rows.length - 1 - cell / grid.columns()].charAt(cell % grid.columns()) - '0');
    }

    private static List<Region> regions(Raster map, double threshold, double leastArea) {
        return new Delineation(map, Shapes.FACTORY.toGeometry(map.grid().envelope()))
                .regions(threshold, leastArea, Progress.NONE);
    }

    @Test
    void joinsCellsByEdgesNotCorners() {
        assertThat(regions(map("900", "095", "900"), 4, 0))
                .extracting(Region::area)
                .containsExactly(200.0, 100.0, 100.0);
    }

    @Test
    void doesNotJoinTheEndOfOneRowToTheStartOfTheNext() {
        assertThat(regions(map("900", "009"), 4, 0)).hasSize(2);
    }

    @Test
    void takesOnlyValuesAboveTheThresholdAndRegionsOfTheLeastArea() {
        assertThat(regions(map("4959", "0000", "9900"), 4, 300))
                .singleElement()
                .satisfies(region -> assertThat(List.of(region.area(), region.mean(), region.peak()))
                        .containsExactly(300.0, 23.0 / 3, 9.0));
    }

    @Test
    void keepsAHoleThatTouchesTheOutsideAtACorner() {
        Geometry outline = regions(map("990", "909", "999"), 4, 0).get(0).outline();
        assertThat(outline.isValid()).isTrue();
        assertThat(((Polygon) outline).getNumInteriorRing()).isEqualTo(1);
    }

    @Test
    void cutsRegionsToTheSiteAndWeighsTheMeanByArea() {
        Region region = new Delineation(map("59"), Shapes.polygon(0, 0, 12.5, 0, 12.5, 10, 0, 10))
                .regions(1, 0, Progress.NONE)
                .get(0);
        assertThat(region.area()).isEqualTo(125);
        assertThat(region.mean()).isCloseTo((5 * 100 + 9 * 25) / 125.0, within(1e-12));
    }

    @Property(seed = "1")
    void regionsAreValidAndHoldExactlyTheGroundAboveTheThreshold(@ForAll long seed) {
        Random random = new Random(seed);
        Geometry site = Scatter.jaggedGround(random);
        Raster map = new Raster(Grid.covering(site.getEnvelopeInternal(), 47.3), cell -> random.nextDouble());
        List<Region> regions = new Delineation(map, site).regions(0.4, 0, Progress.NONE);
        assertThat(regions).allMatch(region -> region.outline().isValid());
        for (Coordinate at : Scatter.points(random, 200, 1000).coordinates()) {
            Point point = Shapes.FACTORY.createPoint(at);
            boolean dense = site.contains(point) && map.valueAt(at.x, at.y) > 0.4;
            assertThat(regions.stream().filter(region -> region.outline().contains(point)))
                    .hasSize(dense ? 1 : 0);
        }
    }
}
