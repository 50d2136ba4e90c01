/** How much soil must go, from realizations of the ground. */
@NullMarked
package org.groundplan.sampling.cleanup;

import org.jspecify.annotations.NullMarked;
