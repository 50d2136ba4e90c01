package org.groundplan.survey.targets;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Locations;
import org.groundplan.survey.Stretches;
import org.groundplan.survey.Survey;

/** A survey as the count and the surveyed area in each cell of a grid, which holds for tracks of any shape. */
public final class BinnedSurvey {
    final Grid grid;
    final double[] counts;
    final double[] areas;

    /** The middle of the ground surveyed in each cell. */
    final double[] x;

    final double[] y;

    /** The cells with any surveyed ground. */
    final int[] surveyed;

    final double totalArea;
    private final double totalCount;

    /** Takes a grid that covers the survey. */
    public BinnedSurvey(Survey survey, Grid grid) {
        this.grid = grid;
        counts = new double[grid.size()];
        areas = new double[grid.size()];
        x = new double[grid.size()];
        y = new double[grid.size()];
        Stretches stretches = new Stretches(survey, grid.cell());
        Locations middles = stretches.middles();
        for (int i = 0; i < stretches.size(); i++) {
            int cell = row(middles.y(i)) * grid.columns() + column(middles.x(i));
            double area = stretches.area(i);
            counts[cell] += stretches.count(i);
            areas[cell] += area;
            x[cell] += (middles.x(i) - x[cell]) * area / areas[cell];
            y[cell] += (middles.y(i) - y[cell]) * area / areas[cell];
        }
        surveyed =
                IntStream.range(0, grid.size()).filter(cell -> areas[cell] > 0).toArray();
        totalArea = Arrays.stream(areas).sum();
        totalCount = Arrays.stream(counts).sum();
    }

    /** All the anomalies over all the surveyed ground. */
    public double meanDensity() {
        return totalCount / totalArea;
    }

    /** The nearest column. */
    int column(double atX) {
        return (int) Math.max(0, Math.min(grid.columns() - 1, (atX - grid.west()) / grid.cell()));
    }

    int row(double atY) {
        return (int) Math.max(0, Math.min(grid.rows() - 1, (atY - grid.south()) / grid.cell()));
    }

    /** Visits the surveyed cells that touch a square about a place. */
    void forEachAround(double atX, double atY, double reach, IntConsumer visitor) {
        for (int row = row(atY - reach); row <= row(atY + reach); row++) {
            int last = row * grid.columns() + column(atX + reach);
            for (int cell = row * grid.columns() + column(atX - reach); cell <= last; cell++) {
                if (areas[cell] > 0) {
                    visitor.accept(cell);
                }
            }
        }
    }

    /** The sum over the surveyed cells of something times a Gaussian weight, which is 1 at a place. */
    double smoothed(double atX, double atY, double deviation, IntToDoubleFunction value) {
        double[] sum = {0};
        forEachAround(atX, atY, 3.5 * deviation, cell -> {
            double dx = (x[cell] - atX) / deviation;
            double dy = (y[cell] - atY) / deviation;
            sum[0] += Math.exp(-(dx * dx + dy * dy) / 2) * value.applyAsDouble(cell);
        });
        return sum[0];
    }
}
