/** Files of grids. */
@NullMarked
package org.groundplan.io.raster;

import org.jspecify.annotations.NullMarked;
