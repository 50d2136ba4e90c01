package org.groundplan.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Seeded random data for tests of laws. */
public final class Scatter {
    private Scatter() {}

    /** Points spread evenly over a square from the origin. */
    public static Locations points(Random random, int count, double side) {
        return Locations.ofPairs(random.doubles(2L * count, 0, side).toArray());
    }

    /** A polygon with jagged edges round (500, 500), with a hole. */
    public static Geometry jaggedGround(Random random) {
        int corners = 12 + random.nextInt(20);
        List<Coordinate> ring = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double radius = random.nextDouble(200, 500);
            ring.add(new Coordinate(
                    500 + radius * Math.cos(2 * Math.PI * i / corners),
                    500 + radius * Math.sin(2 * Math.PI * i / corners)));
        }
        return Shapes.difference(
                Shapes.FACTORY.createPolygon(Shapes.ring(ring)), Shapes.polygon(430, 440, 590, 470, 500, 600));
    }

    /** The points after an affine map. */
    public static Locations moved(Locations points, AffineTransformation map) {
        return Locations.ofCoordinates(Arrays.stream(points.coordinates())
                .map(at -> map.transform(at, new Coordinate()))
                .toArray(Coordinate[]::new));
    }
}
