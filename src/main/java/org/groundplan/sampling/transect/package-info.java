/** The search for the best next transects on a site. */
@NullMarked
package org.groundplan.sampling.transect;

import org.jspecify.annotations.NullMarked;
