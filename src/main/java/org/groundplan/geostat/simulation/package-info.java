/** Conditional simulation on large grids, with the doubt about the model itself. */
@NullMarked
package org.groundplan.geostat.simulation;

import org.jspecify.annotations.NullMarked;
