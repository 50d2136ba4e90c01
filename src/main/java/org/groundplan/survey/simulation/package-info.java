/** Simulated sites and surveys, and the scoring of analyses against their truth. */
@NullMarked
package org.groundplan.survey.simulation;

import org.jspecify.annotations.NullMarked;
