package org.groundplan.io.raster;

/** The numbers of GeoTIFF's keys and values (OGC 19-008r4). */
final class GeoKeys {
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int CITATION = 1026;
    static final int GEOGRAPHIC_SYSTEM = 2048;
    static final int PROJECTED_SYSTEM = 3072;
    static final int PROJECTED_CITATION = 3073;
    static final int LINEAR_UNIT = 3076;

    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int PIXEL_IS_AREA = 1;
    static final int PIXEL_IS_POINT = 2;
    static final int USER_DEFINED = 32767;

    /** What stands before well-known text in a citation. */
    static final String WKT_CITATION = "ESRI PE String = ";

    private GeoKeys() {}
}
