/** Images, and where on the ground they lie. */
@NullMarked
package org.groundplan.io.image;

import org.jspecify.annotations.NullMarked;
