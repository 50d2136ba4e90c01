package org.groundplan.site;

import java.util.stream.IntStream;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.locationtech.jts.geom.Envelope;

/** A grid of values. It covers every cell that touches the site, so that no ground along the edge goes unmapped. */
public record Surface(Raster raster, Quantity quantity) implements LayerData {
    /** The cells that have a value, as points at their centres with the column "value". */
    public Points cells() {
        Grid grid = raster.grid();
        int[] known = IntStream.range(0, grid.size())
                .filter(cell -> !Double.isNaN(raster.value(cell)))
                .toArray();
        Column values = Column.of("value", "Value", quantity, known.length, i -> raster.value(known[i]));
        return new Points(grid.centres(known), Table.of(values));
    }

    @Override
    public Table attributes() {
        return cells().withCoordinates();
    }

    @Override
    public Envelope envelope() {
        return raster.grid().envelope();
    }
}
