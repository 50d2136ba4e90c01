/** Linear algebra and small statistics. */
@NullMarked
package org.groundplan.numeric;

import org.jspecify.annotations.NullMarked;
