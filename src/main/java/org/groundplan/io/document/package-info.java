/** Documents of text, tables and pictures, as PDF and as HTML; and pictures as PNG. */
@NullMarked
package org.groundplan.io.document;

import org.jspecify.annotations.NullMarked;
