/** The secondary sampling strategies of SADA (Stewart and Purucker 2000). */
@NullMarked
package org.groundplan.sampling.secondary;

import org.jspecify.annotations.NullMarked;
