/** The best shape of one transect in open ground. */
@NullMarked
package org.groundplan.sampling.shape;

import org.jspecify.annotations.NullMarked;
