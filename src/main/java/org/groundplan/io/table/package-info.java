/** The one reader of tables, which works out how a file was saved, and the writer of CSV. */
@NullMarked
package org.groundplan.io.table;

import org.jspecify.annotations.NullMarked;
