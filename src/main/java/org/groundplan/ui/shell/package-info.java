/** The window as a whole: its start page, menus, toolbar and status bar, and the opening and saving of sites. */
@NullMarked
package org.groundplan.ui.shell;

import org.jspecify.annotations.NullMarked;
