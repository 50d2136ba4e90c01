package org.groundplan.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groundplan.geometry.CellCover;
import org.groundplan.geometry.Grid;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A connected patch of dense ground.
 *
 * @param outline valid polygons; several where the site's edge cuts the patch apart
 * @param mean the mean value, weighted by area
 * @param peak the highest value
 */
public record Region(Geometry outline, double mean, double peak) {
    /** An outline with the mean and peak of a map inside it, which are NaN where the map has no value there. */
    public static Region on(Raster map, Geometry outline) {
        Grid whole = map.grid();
        Envelope box = outline.getEnvelopeInternal();
        box.expandToInclude(
                whole.edgeX((int) Math.floor((box.getMinX() - whole.west()) / whole.cell())),
                whole.edgeY((int) Math.floor((box.getMinY() - whole.south()) / whole.cell())));
        Grid part = Grid.covering(box, whole.cell());
        CellCover cover = new CellCover(part, outline);
        IntToDoubleFunction value = cell -> map.valueAt(part.centreX(cell), part.centreY(cell));
        int[] cells = Arrays.stream(cover.touched())
                .filter(cell -> !Double.isNaN(value.applyAsDouble(cell)))
                .toArray();
        double total = Arrays.stream(cells)
                .mapToDouble(cell -> cover.share(cell) * value.applyAsDouble(cell))
                .sum();
        return new Region(
                outline,
                total / Arrays.stream(cells).mapToDouble(cover::share).sum(),
                Arrays.stream(cells).mapToDouble(value).max().orElse(Double.NaN));
    }

    /** The polygons of some regions, as one shape. */
    public static Geometry outlines(List<Region> regions) {
        return Shapes.collect(regions.stream()
                .flatMap(region -> Shapes.polygons(region.outline()).stream())
                .toList());
    }

    /** The area of some regions that do not overlap. */
    public static double totalArea(List<Region> regions) {
        return regions.stream().mapToDouble(Region::area).sum();
    }

    /** In the square of the coordinates' unit. */
    public double area() {
        return outline.getArea();
    }
}
