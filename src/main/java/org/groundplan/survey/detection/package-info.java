/** The probability that planned transects cross and detect a target area. */
@NullMarked
package org.groundplan.survey.detection;

import org.jspecify.annotations.NullMarked;
