package org.groundplan.modules.display;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Raster;
import org.groundplan.site.Comparison;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;
import org.locationtech.jts.geom.Geometry;

/** One map less another, on the finer of their grids. */
record MapDifference(Site site, Layer before, Layer after) {
    Outcome report(Comparison.View view, Outcome.Builder findings) {
        if (!Comparison.areAlike(before, after)) {
            throw new InputException(
                    "\"" + before.title() + "\" and \"" + after.title()
                            + "\" are not of the same thing in the same unit, so neither one scale nor their difference would mean anything.");
        }
        Surface first = (Surface) before.data();
        Surface second = (Surface) after.data();
        Grid grid = first.raster().grid().cell() < second.raster().grid().cell()
                ? first.raster().grid()
                : second.raster().grid();
        Raster difference =
                new Raster(grid, cell -> valueAt(second.raster(), grid, cell) - valueAt(first.raster(), grid, cell));
        Geometry ground = Layers.extent(site);
        Raster onSite = ground.isEmpty() ? difference : difference.centredOn(new Ground(ground));
        DoubleSummaryStatistics values = onSite.knownValues().summaryStatistics();
        if (values.getCount() == 0) {
            throw new InputException("The two maps have no ground in common.");
        }
        warn(first, second, findings);
        Quantity quantity = second.quantity();
        findings.figure("mean", "Mean difference", values.getAverage(), quantity)
                .figure(
                        "rms",
                        "Root mean square",
                        Math.sqrt(onSite.knownValues()
                                .map(value -> value * value)
                                .average()
                                .orElseThrow()),
                        quantity)
                .figure("least", "Minimum", values.getMin(), quantity)
                .figure("greatest", "Maximum", values.getMax(), quantity)
                .count("cells", "Cells", values.getCount());
        Layer layer = Comparison.DIFFERENCE
                .layer("Difference", new Surface(difference, quantity), Hue.BLUE)
                .qualified(after.title() + " less " + before.title())
                .described(Metadata.NONE
                        .withAny(ResultKeys.UNIT, after.metadata().find(ResultKeys.UNIT))
                        .withAny(ResultKeys.STATISTIC, after.metadata().find(ResultKeys.STATISTIC)))
                .with(Comparison.BEFORE, before.name())
                .with(Comparison.AFTER, after.name())
                .with(StyleKeys.VIEW, view)
                .from(List.of(before.name(), after.name()));
        return findings.build(
                LayerGroups.replacing(site, Comparison.DIFFERENCE, List.of(layer)),
                "The second map less the first runs from " + quantity.number(values.getMin()) + " to "
                        + after.format(values.getMax(), quantity, site.unit()) + ", and is "
                        + quantity.number(values.getAverage()) + " on average.");
    }

    /** A map's value at the centre of a cell. Between its own centres it is bilinear, or else the steps between cells would pass for change. */
    private static double valueAt(Raster map, Grid grid, int cell) {
        Grid own = map.grid();
        if (own.equals(grid)) {
            return map.value(cell);
        }
        double x = grid.centreX(cell);
        double y = grid.centreY(cell);
        double east = (x - own.west()) / own.cell() - 0.5;
        double north = (y - own.south()) / own.cell() - 0.5;
        east -= Math.floor(east);
        north -= Math.floor(north);
        double west = x - east * own.cell();
        double south = y - north * own.cell();
        double lower = (1 - east) * map.valueAt(west, south) + east * map.valueAt(west + own.cell(), south);
        double upper = (1 - east) * map.valueAt(west, south + own.cell())
                + east * map.valueAt(west + own.cell(), south + own.cell());
        double blended = (1 - north) * lower + north * upper;
        return Double.isNaN(blended) ? map.valueAt(x, y) : blended;
    }

    private void warn(Surface first, Surface second, Outcome.Builder findings) {
        if (!first.raster().grid().equals(second.raster().grid())) {
            findings.warn(
                    "The maps have different cells, so one was interpolated. For an exact difference, make both with one cell size.");
        }
        if (!first.slices().isEmpty() || !second.slices().isEmpty()) {
            findings.warn("The difference is that of the highest values at any depth.");
        }
        if (!before.metadata().has(ResultKeys.VARIABLE) || !after.metadata().has(ResultKeys.VARIABLE)) {
            findings.warn(
                    "One of the maps does not say what it is of. Check that both are of the same thing, in the same unit.");
        }
    }
}
