/** Reads points, lines and polygons from any GIS format, by the file's extension. */
@NullMarked
package org.groundplan.io.gis;

import org.jspecify.annotations.NullMarked;
