package org.groundplan.io.crs;

import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.site.CoordinateSystem;
import org.groundplan.site.LengthUnit;
import org.locationtech.jts.geom.Coordinate;

/**
 * The coordinate system of a local grid that is tied to the earth, so that none of its coordinates has to change.
 *
 * <p>It is an oblique Mercator on WGS 84 (Hotine's variant B, EPSG method 9815), true to scale at one point of the grid. The
 * difference between its azimuth and its skew angle turns the grid. Within 10 km of that point, lengths are true to 2 parts in a
 * million. The text is ESRI's form, which GDAL reads too.
 */
@Internal
public final class PlacedGrid {
    private static final String NAME = "Placed_local_grid";

    /** Any azimuth would serve, but programs treat those near 0° and 90° as special cases. */
    private static final double AZIMUTH = 45;

    private PlacedGrid() {}

    /**
     * The system in which a point of the grid has a longitude and latitude.
     *
     * @param turn the true bearing of the grid's north there, in degrees clockwise
     */
    public static Crs of(Coordinate point, double longitude, double latitude, double turn, LengthUnit unit) {
        String unitName = unit.isMetric() ? "Meter" : unit == LengthUnit.FOOT ? "Foot" : "Foot_US";
        String wkt = "PROJCS[\"" + NAME + "\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
                + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
                + "PROJECTION[\"Rectified_Skew_Orthomorphic_Center\"]"
                + parameter("False_Easting", point.x)
                + parameter("False_Northing", point.y)
                + parameter("Scale_Factor", 1)
                + parameter("Azimuth", AZIMUTH)
                + parameter("Longitude_Of_Center", longitude)
                + parameter("Latitude_Of_Center", latitude)
                + parameter("XY_Plane_Rotation", Math.IEEEremainder(AZIMUTH - turn, 360))
                + ",UNIT[\"" + unitName + "\"," + Numbers.exact(unit.metres()) + "]]";
        return Crs.ofWkt(wkt, "The placed grid");
    }

    /** Whether a system is one that {@link #of} made. */
    public static boolean is(CoordinateSystem system) {
        return system.name().equals(NAME);
    }

    private static String parameter(String name, double value) {
        return ",PARAMETER[\"" + name + "\"," + Numbers.exact(value) + "]";
    }
}
