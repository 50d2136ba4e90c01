package org.groundplan.survey;

import org.locationtech.jts.geom.Geometry;

/**
 * A connected patch of dense ground.
 *
 * @param outline valid polygons; several where the site's edge cuts the patch apart
 * @param mean the mean value, weighted by area
 * @param peak the highest value
 */
public record Region(Geometry outline, double mean, double peak) {
    /** In the square of the coordinates' unit. */
    public double area() {
        return outline.getArea();
    }
}
