/** AutoCAD's text DXF. */
@NullMarked
package org.groundplan.io.dxf;

import org.jspecify.annotations.NullMarked;
