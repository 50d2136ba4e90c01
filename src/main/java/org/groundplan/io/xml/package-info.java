/** KML, KMZ and GPX. */
@NullMarked
package org.groundplan.io.xml;

import org.jspecify.annotations.NullMarked;
