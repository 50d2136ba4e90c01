/** What a random sample that finds little or nothing shows of the ground that it was drawn from. */
@NullMarked
package org.groundplan.sampling.acceptance;

import org.jspecify.annotations.NullMarked;
