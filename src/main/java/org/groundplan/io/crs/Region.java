package org.groundplan.io.crs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A box of longitude and latitude in degrees. Its west edge is the greater if it spans the 180th meridian.
 *
 * @param offshore whether the area within the box is described as sea alone
 */
record Region(double west, double east, double south, double north, boolean offshore) {
    static final Region WORLD = new Region(-180, 180, -90, 90, false);

    /** The regions for which the entries of one of EPSG's tables are meant, by the entries' codes. */
    static Map<Integer, List<Region>> ofAll(String table) {
        String query = """
                SELECT object_code, bbox_west_bound_lon, bbox_east_bound_lon, bbox_south_bound_lat, bbox_north_bound_lat,
                    POSITION('- offshore' IN extent_description)
                FROM "Usage" u JOIN "Extent" e ON e.extent_code = u.extent_code
                WHERE object_table_name = '%s' AND bbox_west_bound_lon IS NOT NULL ORDER BY usage_code""".formatted(table);
        List<Map.Entry<Integer, Region>> usages = EpsgDataset.rows(
                query,
                row -> Map.entry(
                        row.getInt(1),
                        new Region(
                                row.getDouble(2),
                                row.getDouble(3),
                                row.getDouble(4),
                                row.getDouble(5),
                                row.getInt(6) > 0)));
        return usages.stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    /** Roughly how many degrees of arc a place lies outside; 0 if it is inside. */
    double distanceTo(double longitude, double latitude) {
        double fromMiddle = Math.abs(Math.IEEEremainder(longitude - (west + width() / 2), 360));
        double across = Math.max(0, fromMiddle - width() / 2) * Math.cos(Math.toRadians(latitude));
        double along = Math.max(0, Math.max(south - latitude, latitude - north));
        return Math.hypot(across, along);
    }

    /** The distance of a place inside from the nearest edge, as a share of the box's width or height. */
    double depthOf(double longitude, double latitude) {
        double fromMiddle = Math.abs(Math.IEEEremainder(longitude - (west + width() / 2), 360));
        return Math.min(0.5 - fromMiddle / width(), Math.min(latitude - south, north - latitude) / (north - south));
    }

    double width() {
        return east >= west ? east - west : east - west + 360;
    }

    /** Its size in square degrees. */
    double size() {
        return width() * (north - south);
    }
}
