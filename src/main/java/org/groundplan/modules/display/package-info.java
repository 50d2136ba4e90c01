/** Styles layers, and compares two of them. */
@NullMarked
package org.groundplan.modules.display;

import org.jspecify.annotations.NullMarked;
