/** The command line. It knows the contracts and the workspace, never a module. */
@NullMarked
package org.groundplan.cli;

import org.jspecify.annotations.NullMarked;
