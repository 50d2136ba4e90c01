/** Loading surveys and samples. */
@NullMarked
package org.groundplan.modules.load;

import org.jspecify.annotations.NullMarked;
