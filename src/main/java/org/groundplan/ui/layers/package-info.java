/** The panels on the left: the site's layers and its history. */
@NullMarked
package org.groundplan.ui.layers;

import org.jspecify.annotations.NullMarked;
