/** The report of a site, and its maps and charts as pictures. It reads the history, and so comes after the workspace. */
@NullMarked
package org.groundplan.report;

import org.jspecify.annotations.NullMarked;
