package org.groundplan.io.table;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about how a table was saved. Whatever is empty is detected.
 *
 * @param headerLine the line of the column names, from 1; or 0 if there is none and the data start at once
 * @param sheet the name of the sheet of a workbook
 */
public record TableHints(
        Optional<Charset> encoding,
        Optional<Separator> separator,
        Optional<DecimalMark> decimal,
        Optional<Integer> headerLine,
        Optional<String> sheet) {
    /** Everything is detected. */
    public static final TableHints NONE =
            new TableHints(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public TableHints onSheet(Optional<String> name) {
        return new TableHints(encoding, separator, decimal, headerLine, name);
    }

    TableHints withHeaderLine(int line) {
        return new TableHints(encoding, separator, decimal, Optional.of(line), sheet);
    }
}
