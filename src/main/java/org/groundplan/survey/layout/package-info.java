/** Laying transects on the ground, putting them in driving order, and costing them. */
@NullMarked
package org.groundplan.survey.layout;

import org.jspecify.annotations.NullMarked;
