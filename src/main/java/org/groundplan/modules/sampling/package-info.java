/** Where to take soil samples, first and next, and the copula model on which decisions can rest. */
@NullMarked
package org.groundplan.modules.sampling;

import org.jspecify.annotations.NullMarked;
