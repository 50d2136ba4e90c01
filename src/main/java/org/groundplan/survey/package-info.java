/** Transect surveys: their layout, window densities and the delineation of dense ground. */
@NullMarked
package org.groundplan.survey;

import org.jspecify.annotations.NullMarked;
