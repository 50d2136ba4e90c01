package org.groundplan.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groundplan.geometry.Locations;
import org.groundplan.site.LayerData;
import org.groundplan.site.Points;
import org.groundplan.site.Tracks;
import org.locationtech.jts.geom.Envelope;

/** Finds the parts of a crew's map that must be enlarged, so that the numbers of its lines or points can be read. */
final class MapSheets {
    /** A sheet has room for about this many numbers side by side. */
    private static final int LABELS_ACROSS = 22;

    private static final int MOST_ACROSS = 4;
    private static final double MOST_CROWDED = 0.08;
    private static final double OVERLAP = 0.07;

    private MapSheets() {}

    /** The extents of the sheets, from the north-west in rows. They cover only the parts that a map of the whole site crowds. */
    static List<Envelope> enlarging(LayerData data, Envelope site) {
        Locations labels = labels(data);
        Envelope all = data.envelope();
        if (all.getArea() == 0 || isLegible(labels, site.maxExtent())) {
            return List.of();
        }
        int across = IntStream.range(1, MOST_ACROSS)
                .filter(count -> isLegible(labels, all.maxExtent() / count))
                .findFirst()
                .orElse(MOST_ACROSS);
        double side = all.maxExtent() / across;
        int columns = (int) Math.max(1, Math.rint(all.getWidth() / side));
        int rows = (int) Math.max(1, Math.rint(all.getHeight() / side));
        double width = all.getWidth() / columns;
        double height = all.getHeight() / rows;
        List<Envelope> sheets = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double west = all.getMinX() + column * width;
                double north = all.getMaxY() - row * height;
                Envelope sheet = new Envelope(west, west + width, north - height, north);
                Locations own = labels.where(i -> sheet.distance(new Envelope(labels.coordinate(i))) < 1e-6 * side);
                sheet.expandBy(OVERLAP * side);
                // The scale bar stands at the foot of the sheet.
                sheet.expandToInclude(west, sheet.getMinY() - OVERLAP * side);
                if (!isLegible(own, site.maxExtent())) {
                    sheets.add(sheet);
                }
            }
        }
        return sheets;
    }

    /** Whether few numbers would share a place with another on a sheet that shows this much ground. */
    private static boolean isLegible(Locations labels, double side) {
        double room = side / LABELS_ACROSS;
        Set<List<Long>> taken = new HashSet<>();
        for (int i = 0; i < labels.size(); i++) {
            taken.add(List.of(Math.round(labels.x(i) / room), Math.round(labels.y(i) / room)));
        }
        return labels.size() - taken.size() <= MOST_CROWDED * labels.size();
    }

    private static Locations labels(LayerData data) {
        if (data instanceof Tracks tracks) {
            return Locations.ofCoordinates(
                    tracks.swaths().stream().map(swath -> swath.line().start()).toList());
        }
        return data instanceof Points points ? points.locations() : Locations.ofPairs();
    }
}
