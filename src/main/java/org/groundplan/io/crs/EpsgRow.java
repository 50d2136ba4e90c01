package org.groundplan.io.crs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.StringJoiner;

/** A row of the answer to a query of the EPSG dataset. As in SQL, columns count from 1, and a null reads as 0. */
record EpsgRow(List<String> cells) {
    /** ASCII's separator of units, which no text of the dataset holds. */
    private static final String SEPARATOR = "\u001F";

    /** The current row of a result, as one text. */
    static String textOf(ResultSet result) throws SQLException {
        StringJoiner text = new StringJoiner(SEPARATOR);
        int columns = result.getMetaData().getColumnCount();
        for (int column = 1; column <= columns; column++) {
            Object value = result.getObject(column);
            if (value instanceof Number) {
                text.add(Double.toString(result.getDouble(column)));
            } else {
                text.add(value == null ? "" : value.toString());
            }
        }
        return text.toString();
    }

    static EpsgRow parse(String text) {
        return new EpsgRow(List.of(text.split(SEPARATOR, -1)));
    }

    String getString(int column) {
        return cells.get(column - 1);
    }

    boolean isNull(int column) {
        return getString(column).isEmpty();
    }

    double getDouble(int column) {
        return isNull(column) ? 0 : Double.parseDouble(getString(column));
    }

    int getInt(int column) {
        return (int) getDouble(column);
    }
}
