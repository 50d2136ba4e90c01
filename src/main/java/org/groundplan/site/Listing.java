package org.groundplan.site;

/**
 * A table in an outcome. In JSON it stands under its key, as a list with an object for each row.
 *
 * @param title empty for one that only scripts need, because a chart or the map shows the same to a person
 */
public record Listing(String key, String title, Table table) {
    public boolean isForReading() {
        return !title.isEmpty();
    }
}
