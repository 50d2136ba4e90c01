/** The tiles of web maps: fetching them politely, and keeping them. */
@NullMarked
package org.groundplan.io.tiles;

import org.jspecify.annotations.NullMarked;
