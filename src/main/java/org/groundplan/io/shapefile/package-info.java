/** ESRI shapefiles, after the ESRI Shapefile Technical Description (1998). */
@NullMarked
package org.groundplan.io.shapefile;

import org.jspecify.annotations.NullMarked;
