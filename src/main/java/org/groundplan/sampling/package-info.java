/** Where to measure next, and what that is worth. */
@NullMarked
package org.groundplan.sampling;

import org.jspecify.annotations.NullMarked;
