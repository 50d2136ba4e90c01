/** What every other package shares: errors, progress, parallel loops and the text of numbers. */
@NullMarked
package org.groundplan.core;

import org.jspecify.annotations.NullMarked;
