package org.groundplan.geometry;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable value for each cell of a grid. NaN stands for no value. */
public final class Raster {
    private final Grid grid;
    private final double[] values;

    /** Takes each cell's value from a function of its index. */
    public Raster(Grid grid, IntToDoubleFunction value) {
        this.grid = grid;
        this.values = new double[grid.size()];
        Arrays.setAll(values, value);
    }

    /** A raster with values only in the cells listed. */
    public static Raster scattered(Grid grid, int[] cells, double[] cellValues) {
        Raster raster = new Raster(grid, cell -> Double.NaN);
        for (int i = 0; i < cells.length; i++) {
            raster.values[cells[i]] = cellValues[i];
        }
        return raster;
    }

    public Grid grid() {
        return grid;
    }

    public double value(int cell) {
        return values[cell];
    }

    /** The value of the cell that holds a point, or NaN. */
    public double valueAt(double x, double y) {
        OptionalInt cell = grid.indexAt(x, y);
        return cell.isPresent() ? values[cell.getAsInt()] : Double.NaN;
    }

    /** The values of the cells that have one. */
    public DoubleStream knownValues() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    /** This raster with values only in the cells whose centres lie on the ground. */
    public Raster centredOn(Ground ground) {
        return new Raster(grid, cell -> {
            boolean kept = !Double.isNaN(values[cell]) && ground.contains(grid.centreX(cell), grid.centreY(cell));
            return kept ? values[cell] : Double.NaN;
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Raster that && grid.equals(that.grid) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * grid.hashCode() + Arrays.hashCode(values);
    }
}
