/** Outlining the ground that needs work. */
@NullMarked
package org.groundplan.modules.delineate;

import org.jspecify.annotations.NullMarked;
