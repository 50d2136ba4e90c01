/** What the formats of points, lines and polygons share. */
@NullMarked
package org.groundplan.io.vector;

import org.jspecify.annotations.NullMarked;
