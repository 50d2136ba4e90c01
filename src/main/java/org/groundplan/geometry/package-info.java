/** Points, lines, grids, ground and swaths in the plane. All lengths are in one unit, whichever that is. */
@NullMarked
package org.groundplan.geometry;

import org.jspecify.annotations.NullMarked;
