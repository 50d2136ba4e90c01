/** What the modules share. A module adapts an algorithm to the Analysis contract, and never imports another. */
@NullMarked
package org.groundplan.modules;

import org.jspecify.annotations.NullMarked;
