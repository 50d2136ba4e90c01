/** The manual in a window of its own, which needs no network and no browser. */
@NullMarked
package org.groundplan.ui.help;

import org.jspecify.annotations.NullMarked;
