/** The single path by which anything is done to a site: validation, running, history, undo and saving. */
@NullMarked
package org.groundplan.workspace;

import org.jspecify.annotations.NullMarked;
