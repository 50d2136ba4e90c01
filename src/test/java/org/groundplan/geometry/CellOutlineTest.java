package org.groundplan.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;

class CellOutlineTest {
    @Property(seed = "1", tries = 60)
    void itIsTheValidUnionOfTheCells(@ForAll long seed, @ForAll @IntRange(min = 10, max = 100) int percentFilled) {
        Random random = new Random(seed);
        Grid grid = new Grid(100, 200, 2, 13, 9);
        int[] cells = IntStream.range(0, 13 * 9)
                .filter(cell -> cell == 50 || random.nextInt(100) < percentFilled)
                .toArray();
        List<Geometry> squares = Arrays.stream(cells)
                .mapToObj(cell -> new Envelope(
                        grid.centreX(cell) - 1, grid.centreX(cell) + 1, grid.centreY(cell) - 1, grid.centreY(cell) + 1))
                .map(Shapes.FACTORY::toGeometry)
                .toList();

        Geometry outline = CellOutline.of(grid, cells);

        assertThat(outline.isValid()).isTrue();
        assertThat(outline.equalsTopo(UnaryUnionOp.union(squares))).isTrue();
    }
}
