package org.groundplan.sampling.transect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.groundplan.geometry.Bearing;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Segment;
import org.groundplan.geometry.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Where a transect may begin. */
public sealed interface Start {
    /** A place that is allowed, at random. It may still lie off the ground. */
    Coordinate draw(Envelope ground, SplittableRandom random);

    /** The allowed place that is nearest to another. */
    Coordinate nearest(Coordinate place);

    /** Anywhere on the ground. */
    record Anywhere() implements Start {
        @Override
        public Coordinate draw(Envelope ground, SplittableRandom random) {
            return new Coordinate(
                    ground.getMinX() + random.nextDouble() * ground.getWidth(),
                    ground.getMinY() + random.nextDouble() * ground.getHeight());
        }

        @Override
        public Coordinate nearest(Coordinate place) {
            return place;
        }
    }

    /** At one point. */
    record At(Coordinate point) implements Start {
        @Override
        public Coordinate draw(Envelope ground, SplittableRandom random) {
            return point;
        }

        @Override
        public Coordinate nearest(Coordinate place) {
            return point;
        }
    }

    /** Anywhere along some lines. */
    final class Along implements Start {
        private final Geometry lines;
        private final LengthIndexedLine index;

        /** Takes at least one line. */
        public Along(List<Polyline> edges) {
            lines = Shapes.FACTORY.createMultiLineString(
                    edges.stream().map(Shapes::lineString).toArray(LineString[]::new));
            index = new LengthIndexedLine(lines);
        }

        /** The outer edges of a site; with a bearing, only those whose outside lies within 45° of it. */
        public static List<Polyline> edges(Geometry site, Optional<Bearing> facing) {
            List<Polyline> edges = new ArrayList<>();
            for (Polygon polygon : Shapes.polygons(site.norm())) {
                Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(
                        polygon.getExteriorRing().getCoordinates());
                for (int i = 1; i < ring.length; i++) {
                    // In normal form the ring runs clockwise, so the outside is on the left.
                    Segment edge = Segment.between(ring[i - 1], ring[i], 0);
                    if (facing.isEmpty() || facing.get().along(-edge.north(), edge.east()) >= Math.sqrt(0.5) - 1e-9) {
                        edges.add(new Polyline(Locations.ofCoordinates(ring[i - 1], ring[i])));
                    }
                }
            }
            return edges;
        }

        @Override
        public Coordinate draw(Envelope ground, SplittableRandom random) {
            return index.extractPoint(random.nextDouble() * index.getEndIndex());
        }

        @Override
        public Coordinate nearest(Coordinate place) {
            return index.extractPoint(index.project(place));
        }

        /** The parts of the lines that lie on some ground. */
        List<Polyline> on(Ground ground) {
            return Shapes.parts(lines).stream()
                    .flatMap(line -> ground.clip(new Polyline(Locations.ofCoordinates(line.getCoordinates()))).stream())
                    .toList();
        }
    }
}
