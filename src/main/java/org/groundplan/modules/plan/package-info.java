/** Planning transects. */
@NullMarked
package org.groundplan.modules.plan;

import org.jspecify.annotations.NullMarked;
