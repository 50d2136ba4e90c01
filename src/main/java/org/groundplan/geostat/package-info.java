/** Variograms and kriging. */
@NullMarked
package org.groundplan.geostat;

import org.jspecify.annotations.NullMarked;
