/** Exporting layers. */
@NullMarked
package org.groundplan.modules.export;

import org.jspecify.annotations.NullMarked;
