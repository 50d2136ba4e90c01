/** GeoJSON (RFC 7946). */
@NullMarked
package org.groundplan.io.geojson;

import org.jspecify.annotations.NullMarked;
