/** Means of soil samples: their confidence limits, tests of them, and the samples that those need. */
@NullMarked
package org.groundplan.sampling.means;

import org.jspecify.annotations.NullMarked;
