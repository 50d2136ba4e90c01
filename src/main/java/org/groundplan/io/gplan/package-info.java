/** The .gplan site file. */
@NullMarked
package org.groundplan.io.gplan;

import org.jspecify.annotations.NullMarked;
