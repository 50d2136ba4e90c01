package org.groundplan.io.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One line of a table.
 *
 * @param line its number in the file, from 1
 */
public record Row(long line, List<String> fields) {
    /** A field without the space around it; empty if the row is shorter. */
    public String field(int column) {
        return column < fields.size() ? NumberText.trim(fields.get(column)) : "";
    }

    /** The number of fields up to the last that is not empty. */
    public int width() {
        int width = fields.size();
        while (width > 0 && field(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return width() == 0;
    }

    /** Whether it starts with "/" or "#", other than as a spreadsheet's error value. */
    public boolean isComment() {
        String first = field(0);
        return first.startsWith("/") || (first.startsWith("#") && !NumberText.isMissing(first));
    }

    /** Its fields, shortened for a message. */
    public String excerpt() {
        return NumberText.excerpt(
                IntStream.range(0, width()).mapToObj(this::field).collect(Collectors.joining(", ")));
    }
}
