/** The contract between a plug-in and the front ends: Analysis, Parameter and Outcome. */
@NullMarked
package org.groundplan.analysis;

import org.jspecify.annotations.NullMarked;
