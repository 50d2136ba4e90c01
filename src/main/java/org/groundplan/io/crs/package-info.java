/** Coordinate reference systems: their well-known text, and transforms between them. */
@NullMarked
package org.groundplan.io.crs;

import org.jspecify.annotations.NullMarked;
