/** The statements with which a site is closed out, and the random samples that they rest on. */
@NullMarked
package org.groundplan.modules.closeout;

import org.jspecify.annotations.NullMarked;
