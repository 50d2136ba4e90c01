/** Decisions to remediate, and the worth of further samples, by expected loss (Marchant and others 2013). */
@NullMarked
package org.groundplan.sampling.loss;

import org.jspecify.annotations.NullMarked;
