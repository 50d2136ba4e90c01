/** The program's entry point. */
@NullMarked
package org.groundplan.app;

import org.jspecify.annotations.NullMarked;
