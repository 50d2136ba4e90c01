/** Making a site, drawing or importing its areas, and arranging its layers. */
@NullMarked
package org.groundplan.modules.site;

import org.jspecify.annotations.NullMarked;
