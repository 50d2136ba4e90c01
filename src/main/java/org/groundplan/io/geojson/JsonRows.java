package org.groundplan.io.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.groundplan.core.Numbers;
import org.groundplan.site.Column;
import org.groundplan.site.Table;

/** Writes the rows of a table as JSON objects. A missing number is null. */
public final class JsonRows {
    private JsonRows() {}

    /** Writes one row, with a key for each column's name. */
    public static void writeRow(Table table, int row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Column column : table.columns()) {
            json.writeFieldName(column.name());
            if (column.isNumeric()) {
                writeNumber(column.number(row), json);
            } else {
                json.writeString(column.text(row));
            }
        }
        json.writeEndObject();
    }

    /** Writes a number with every digit, and a whole one with no fraction. */
    public static void writeNumber(double value, JsonGenerator json) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(Numbers.exact(value));
        } else {
            json.writeNull();
        }
    }
}
