/** Judging and optimising transect designs by the prediction error that they leave. */
@NullMarked
package org.groundplan.modules.design;

import org.jspecify.annotations.NullMarked;
