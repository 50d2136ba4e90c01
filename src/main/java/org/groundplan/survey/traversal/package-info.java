/** Whether the tracks of a finished survey could have missed a target, and where to add more. */
@NullMarked
package org.groundplan.survey.traversal;

import org.jspecify.annotations.NullMarked;
