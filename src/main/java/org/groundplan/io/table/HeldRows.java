package org.groundplan.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.groundplan.core.Progress;
import org.groundplan.site.Column;
import org.groundplan.site.Table;

/** The rows of a table in memory, under a header of its names. */
record HeldRows(Table table) implements RowSource {
    @Override
    public void forEach(Progress progress, Predicate<Row> visitor) {
        boolean wanted = visitor.test(
                new Row(1, table.columns().stream().map(Column::name).toList()));
        for (int row = 0; wanted && row < table.rows(); row++) {
            List<String> fields = new ArrayList<>();
            for (Column column : table.columns()) {
                fields.add(
                        Double.isFinite(column.number(row)) ? Row.unambiguous(column.number(row)) : column.text(row));
            }
            wanted = visitor.test(new Row(row + 2L, fields));
        }
    }
}
