package org.groundplan.ui.layers;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.groundplan.site.Column;
import org.groundplan.site.Condition;
import org.groundplan.site.RowRanges;
import org.groundplan.site.Table;

/**
 * Which rows of a table are listed, and in what order. It holds no controls.
 *
 * @param filter a {@link Condition}, or else words that some cell must contain
 * @param only if present, the rows to choose from
 */
record RowOrder(Table table, String filter, Optional<BitSet> only, List<Key> keys) {
    /** A column to sort by. */
    record Key(Column column, boolean descending) {
        /** Missing values come last, whichever way the others run. */
        Comparator<Integer> comparator() {
            Comparator<Integer> values = column.isNumeric()
                    ? Comparator.comparingDouble(column::number)
                    : Comparator.comparing(column::text, String.CASE_INSENSITIVE_ORDER);
            return Comparator.comparing((Integer row) -> column.isNumeric()
                            ? Double.isNaN(column.number(row))
                            : column.text(row).isEmpty())
                    .thenComparing(descending ? values.reversed() : values);
        }
    }

    /**
     * The rows to list.
     *
     * @throws InputException if the filter is a condition that the table cannot be tested by
     */
    int[] rows() {
        BitSet passing = RowRanges.where(table.rows(), test());
        only.ifPresent(passing::and);
        return keys.stream()
                .map(Key::comparator)
                .reduce(Comparator::thenComparing)
                .map(order -> passing.stream()
                        .boxed()
                        .sorted(order)
                        .mapToInt(row -> row)
                        .toArray())
                .orElseGet(() -> passing.stream().toArray());
    }

    private IntPredicate test() {
        if (filter.isBlank()) {
            return row -> true;
        }
        if (filter.matches("(?i).*([<>=]|\\scontains\\s).*")) {
            return Condition.parse(filter).on(table);
        }
        String words = filter.strip().toLowerCase(Locale.ROOT);
        return row -> table.columns().stream()
                .anyMatch(column -> column.text(row).toLowerCase(Locale.ROOT).contains(words));
    }
}
