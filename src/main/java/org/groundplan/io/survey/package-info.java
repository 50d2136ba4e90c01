/** Reads tracks, anomalies and samples from tables, and puts them on the site. */
@NullMarked
package org.groundplan.io.survey;

import org.jspecify.annotations.NullMarked;
