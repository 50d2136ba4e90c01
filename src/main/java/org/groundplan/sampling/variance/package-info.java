/** The error of prediction that a design leaves, which follows from its places alone. */
@NullMarked
package org.groundplan.sampling.variance;

import org.jspecify.annotations.NullMarked;
