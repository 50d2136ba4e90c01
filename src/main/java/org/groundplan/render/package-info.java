/** Draws maps and charts on any surface that can lend it a Pen, so that the window and files look alike. */
@NullMarked
package org.groundplan.render;

import org.jspecify.annotations.NullMarked;
