/** Leaves anomalies, samples and stretches of track out of the analyses, and puts them back. */
@NullMarked
package org.groundplan.modules.exclusions;

import org.jspecify.annotations.NullMarked;
