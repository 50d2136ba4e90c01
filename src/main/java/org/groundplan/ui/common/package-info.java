/** What the parts of the window share: the open site, the theme, dialogs and small controls. */
@NullMarked
package org.groundplan.ui.common;

import org.jspecify.annotations.NullMarked;
