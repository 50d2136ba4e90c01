/** The one in-memory model: a site, its layers, its units and its history. Everything here is immutable. */
@NullMarked
package org.groundplan.site;

import org.jspecify.annotations.NullMarked;
