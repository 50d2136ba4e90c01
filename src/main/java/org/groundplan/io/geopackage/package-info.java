/** The feature tables of a GeoPackage (OGC 12-128), through SQLite. */
@NullMarked
package org.groundplan.io.geopackage;

import org.jspecify.annotations.NullMarked;
