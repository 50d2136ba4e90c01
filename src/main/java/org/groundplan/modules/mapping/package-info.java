/** Window densities, variograms and kriged maps. */
@NullMarked
package org.groundplan.modules.mapping;

import org.jspecify.annotations.NullMarked;
