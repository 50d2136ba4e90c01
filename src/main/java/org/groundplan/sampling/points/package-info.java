/** Designs of point samples, and the search for them among candidate places. */
@NullMarked
package org.groundplan.sampling.points;

import org.jspecify.annotations.NullMarked;
