package org.groundplan.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;

/** Rows of a table as text, numbered from 1, such as {@code 3,7,10-20}. */
@Internal
public final class RowRanges {
    private static final Pattern RANGE = Pattern.compile("\\s*(\\d{1,8})(?:\\s*-\\s*(\\d{1,8}))?\\s*");

    private RowRanges() {}

    /**
     * The rows' indices, from 0.
     *
     * @throws InputException if the text is not a list of numbers and ranges
     */
    public static BitSet parse(String text) {
        BitSet rows = new BitSet();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
            if (first < 1 || last < first) {
                throw new InputException("Write numbers from 1, and ranges of them, like 3,7,10-20.");
            }
            rows.set(first - 1, last);
        }
        return rows;
    }

    public static String format(BitSet rows) {
        List<String> parts = new ArrayList<>();
        int first = rows.nextSetBit(0);
        while (first >= 0) {
            int end = rows.nextClearBit(first);
            parts.add(end == first + 1 ? String.valueOf(end) : (first + 1) + "-" + end);
            first = rows.nextSetBit(end);
        }
        return String.join(",", parts);
    }

    /** The rows, of so many, that pass a test. The test must be safe from any thread. */
    public static BitSet where(int rows, IntPredicate test) {
        long[] words = new long[(rows + Long.SIZE - 1) / Long.SIZE];
        Arrays.parallelSetAll(words, word -> {
            long bits = 0;
            for (int bit = 0; bit < Math.min(Long.SIZE, rows - word * Long.SIZE); bit++) {
                bits |= test.test(word * Long.SIZE + bit) ? 1L << bit : 0;
            }
            return bits;
        });
        return BitSet.valueOf(words);
    }
}
