package org.groundplan.site;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.core.Internal;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;

/** Finds the points, lines or areas of a layer by where they lie. The result holds their rows. */
@Internal
public final class FeatureSearch {
    private FeatureSearch() {}

    public static boolean hasFeatures(LayerData data) {
        return data instanceof Points || data instanceof Tracks || data instanceof Areas;
    }

    /** The points that lie on some ground, and the lines and areas that reach into it. */
    public static BitSet within(LayerData data, Geometry ground) {
        Envelope box = ground.getEnvelopeInternal();
        if (ground.isEmpty()) {
            return new BitSet();
        }
        if (data instanceof Points points) {
            Locations places = points.locations();
            IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(ground);
            boolean isBox = ground.isRectangle();
            return RowRanges.where(
                    places.size(),
                    i -> box.contains(places.x(i), places.y(i))
                            && (isBox || locator.locate(places.coordinate(i)) != Location.EXTERIOR));
        }
        if (data instanceof Tracks tracks) {
            Ground clipper = new Ground(ground);
            return RowRanges.where(tracks.swaths().size(), i -> {
                Polyline line = tracks.swaths().get(i).line();
                return line.envelope().intersects(box) && !clipper.clip(line).isEmpty();
            });
        }
        return data instanceof Areas areas ? touching(areas, ground) : new BitSet();
    }

    /** The nearest line within reach of a place, the nearest point with any that share its place, or the smallest area that holds it. */
    public static BitSet at(LayerData data, Coordinate place, double reach) {
        Envelope box = new Envelope(place);
        box.expandBy(reach);
        Point point = Shapes.FACTORY.createPoint(place);
        if (data instanceof Points points) {
            Locations places = points.locations();
            BitSet near = within(data, Shapes.FACTORY.toGeometry(box));
            return least(near, i -> places.coordinate(i).distance(place), true);
        }
        if (data instanceof Tracks tracks) {
            IntToDoubleFunction distance = i -> {
                Swath swath = tracks.swaths().get(i);
                return Math.max(0, Shapes.lineString(swath.line()).distance(point) - swath.width() / 2);
            };
            box.expandBy(Swath.widest(tracks.swaths()) / 2);
            BitSet near = within(data, Shapes.FACTORY.toGeometry(box));
            near.stream()
                    .filter(i -> distance.applyAsDouble(i) > reach)
                    .boxed()
                    .toList()
                    .forEach(near::clear);
            return least(near, distance, false);
        }
        return data instanceof Areas areas
                ? least(touching(areas, point), i -> areas.shapes().get(i).getArea(), false)
                : new BitSet();
    }

    private static BitSet touching(Areas areas, Geometry other) {
        BitSet rows = new BitSet();
        IntStream.range(0, areas.shapes().size())
                .filter(i -> areas.shapes().get(i).intersects(other))
                .forEach(rows::set);
        return rows;
    }

    private static BitSet least(BitSet rows, IntToDoubleFunction value, boolean withTies) {
        double least = rows.stream().mapToDouble(value).min().orElse(0);
        BitSet found = new BitSet();
        rows.stream()
                .filter(row -> value.applyAsDouble(row) == least)
                .limit(withTies ? Long.MAX_VALUE : 1)
                .forEach(found::set);
        return found;
    }
}
