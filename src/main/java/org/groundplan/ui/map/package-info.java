/** The map, and the tools that work on it. */
@NullMarked
package org.groundplan.ui.map;

import org.jspecify.annotations.NullMarked;
