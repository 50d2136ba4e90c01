/** Writes any layer in the format that a file's extension names. */
@NullMarked
package org.groundplan.io.export;

import org.jspecify.annotations.NullMarked;
