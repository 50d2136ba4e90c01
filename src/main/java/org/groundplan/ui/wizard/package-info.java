/** The wizard of any analysis, made from its declaration, and the view of its outcome. */
@NullMarked
package org.groundplan.ui.wizard;

import org.jspecify.annotations.NullMarked;
