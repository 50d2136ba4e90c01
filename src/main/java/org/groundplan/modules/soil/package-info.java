/** The soil scientist's everyday questions: is it clean, how many samples, and how much must go. */
@NullMarked
package org.groundplan.modules.soil;

import org.jspecify.annotations.NullMarked;
