package org.groundplan.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.io.document.Block;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;

/** A table's headings and cells as text, in a shape that fits a page. */
record TableText(List<Block.Field> fields, List<List<String>> rows) {
    /** A table with more columns than this, and only a few rows, is turned on its side. */
    private static final int MOST_COLUMNS = 9;

    private static final int MOST_TURNED_ROWS = 5;
    private static final int LONGEST_SHORT_PAIR = 64;

    /** Leaves out the columns that hold nothing. A wide table also has its intervals joined, and no column twice. */
    static TableText of(Table table, LengthUnit unit) {
        List<Column> filled = table.columns().stream()
                .filter(column -> IntStream.range(0, table.rows())
                        .anyMatch(row -> !column.text(row).isEmpty()))
                .toList();
        List<Column> columns = filled.isEmpty() ? table.columns() : filled;
        if (columns.size() > MOST_COLUMNS) {
            columns = narrowed(new Table(table.rows(), columns), unit);
        }
        List<Block.Field> fields = columns.stream()
                .map(column -> new Block.Field(
                        column.quantity().labelled(column.label(), unit),
                        column.isNumeric() ? Block.Setting.NUMBER : Block.Setting.TEXT))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            rows.add(cells(columns, row));
        }
        TableText text = new TableText(fields, rows);
        return fields.size() > MOST_COLUMNS && rows.size() <= MOST_TURNED_ROWS ? text.turned() : text;
    }

    /** Labels and their values, two pairs to a row where all are short. */
    static TableText ofPairs(List<List<String>> pairs) {
        List<Block.Field> pair =
                List.of(new Block.Field("", Block.Setting.LABEL), new Block.Field("", Block.Setting.TEXT));
        if (pairs.size() < 4
                || pairs.stream()
                        .anyMatch(both -> both.get(0).length() + both.get(1).length() > LONGEST_SHORT_PAIR)) {
            return new TableText(pair, pairs);
        }
        int half = (pairs.size() + 1) / 2;
        List<List<String>> rows = IntStream.range(0, half)
                .mapToObj(i -> joined(pairs.get(i), half + i < pairs.size() ? pairs.get(half + i) : List.of("", "")))
                .toList();
        return new TableText(joined(pair, pair), rows);
    }

    /** Columns of text with these headings. */
    static List<Block.Field> headed(String... headings) {
        return Stream.of(headings)
                .map(heading -> new Block.Field(heading, Block.Setting.TEXT))
                .toList();
    }

    /** A coordinate as a crew would type it into a receiver: to a tenth of the unit, with no separators. */
    static String coordinate(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private static List<Column> narrowed(Table table, LengthUnit unit) {
        List<Column> columns = new ArrayList<>();
        Set<List<String>> texts = new HashSet<>();
        for (Column column : table.columns()) {
            Optional<Column> low = table.find(column.name() + "Low");
            Optional<Column> high = table.find(column.name() + "High");
            boolean isBound = column.name().matches(".+(Low|High)")
                    && table.find(column.name().replaceFirst("(Low|High)$", "")).isPresent();
            List<String> own =
                    IntStream.range(0, table.rows()).mapToObj(column::display).toList();
            if (low.isPresent() && high.isPresent()) {
                columns.add(Column.ofTexts(
                        column.name(),
                        column.quantity().labelled(column.label(), unit),
                        IntStream.range(0, table.rows())
                                .mapToObj(row -> own.get(row) + " (" + low.get().display(row) + " to "
                                        + high.get().display(row) + ")")
                                .toList()));
            } else if (!isBound && (column.isNumeric() || texts.add(own))) {
                columns.add(column);
            }
        }
        return columns;
    }

    private static List<String> cells(List<Column> columns, int row) {
        return columns.stream()
                .map(column -> column.quantity() == Quantity.COORDINATE && Double.isFinite(column.number(row))
                        ? coordinate(column.number(row))
                        : column.display(row))
                .toList();
    }

    /** The first column becomes the row of headings. */
    private TableText turned() {
        List<Block.Field> headings = joined(
                List.of(new Block.Field(fields.get(0).heading(), Block.Setting.LABEL)),
                rows.stream()
                        .map(row -> new Block.Field(row.get(0), Block.Setting.TEXT))
                        .toList());
        List<List<String>> lines = IntStream.range(1, fields.size())
                .mapToObj(column -> joined(
                        List.of(fields.get(column).heading()),
                        rows.stream().map(row -> row.get(column)).toList()))
                .toList();
        return new TableText(headings, lines);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
