/** Drawing and editing the site's areas on the map. */
@NullMarked
package org.groundplan.ui.draw;

import org.jspecify.annotations.NullMarked;
