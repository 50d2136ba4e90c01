/** Writing files safely, and their checksums. */
@NullMarked
package org.groundplan.io.file;

import org.jspecify.annotations.NullMarked;
