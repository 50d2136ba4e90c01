/** Simulated sites, rehearsals of a survey, and studies of many. */
@NullMarked
package org.groundplan.modules.simulation;

import org.jspecify.annotations.NullMarked;
