package org.groundplan.io.raster;

import org.groundplan.geometry.Raster;

/** The number that stands for "no value" in a grid's file. */
final class NoData {
    private NoData() {}

    /** The customary −9999, unless the grid's own values come near it. */
    static double of(Raster raster) {
        return raster.knownValues().allMatch(value -> value > -9000) ? -9999 : -0x1p100;
    }
}
