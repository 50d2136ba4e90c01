/** Finding target areas from the anomalies themselves, as a point process. */
@NullMarked
package org.groundplan.survey.targets;

import org.jspecify.annotations.NullMarked;
