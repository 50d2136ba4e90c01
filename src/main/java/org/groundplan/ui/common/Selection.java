package org.groundplan.ui.common;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Areas;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.RowRanges;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.workspace.Request;
import org.locationtech.jts.geom.Geometry;

/**
 * The features of one layer that the user has selected.
 *
 * @param rows their rows in its table. The set must not be changed.
 * @param ground the box or lasso that took them, if it alone says which they are
 * @param shapes what the map marks: the features, or of lines only their stretches on that ground
 */
@Internal
public record Selection(Layer layer, BitSet rows, Optional<Geometry> ground, LayerData shapes) {
    /** Whole features, by their rows. */
    public static Selection of(Layer layer, BitSet rows) {
        return new Selection(layer, rows, Optional.empty(), shapes(layer.data(), rows, Optional.empty()));
    }

    /** What lies on some ground. */
    public static Selection within(Layer layer, Geometry ground) {
        BitSet rows = FeatureSearch.within(layer.data(), ground);
        return new Selection(layer, rows, Optional.of(ground), shapes(layer.data(), rows, Optional.of(ground)));
    }

    public int size() {
        return rows.cardinality();
    }

    /** This and more of the same layer. Whole features that are added again are taken out instead. */
    public Selection plus(Selection more) {
        if (ground.isPresent() && more.ground.isPresent()) {
            return within(layer, Shapes.union(List.of(ground.get(), more.ground.get())));
        }
        BitSet all = (BitSet) rows.clone();
        if (more.ground.isEmpty()) {
            all.xor(more.rows);
        } else {
            all.or(more.rows);
        }
        return of(layer, all);
    }

    /** A request with the option that names these features. */
    public Request namedIn(Request request) {
        return ground.map(shape -> request.with("within", shape.toText()))
                .orElseGet(() -> request.with("rows", RowRanges.format(rows)));
    }

    /** Such as "12 anomalies", or "420 ft of 3 lines". */
    public String describe(LengthUnit unit) {
        if (shapes instanceof Tracks tracks) {
            return Quantity.distance(Swath.totalLength(tracks.swaths()), unit) + " of " + Numbers.count(size(), "line");
        }
        if (shapes instanceof Areas areas) {
            double area = unit.toArea(
                    areas.shapes().stream().mapToDouble(Geometry::getArea).sum());
            return Numbers.count(size(), layer.name().equals(Layers.REGIONS) ? "region" : "area") + " of "
                    + Quantity.AREA.format(area, unit);
        }
        if (layer.name().endsWith(Layers.ANOMALIES)) {
            return Numbers.count(size(), "anomaly", "anomalies");
        }
        return Numbers.count(size(), layer.name().endsWith(Layers.SAMPLES) ? "sample" : "point");
    }

    private static LayerData shapes(LayerData data, BitSet rows, Optional<Geometry> ground) {
        if (data instanceof Points points) {
            return Points.bare(points.locations().select(rows.stream().toArray()));
        }
        if (data instanceof Tracks tracks) {
            List<Swath> whole = rows.stream().mapToObj(tracks.swaths()::get).toList();
            return Tracks.numbered(
                    ground.map(shape -> new Ground(shape).clip(whole)).orElse(whole));
        }
        return data instanceof Areas areas
                ? new Areas(rows.stream().mapToObj(areas.shapes()::get).toList(), Table.blank(rows.cardinality()))
                : Table.blank(0);
    }
}
