package org.groundplan.site;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.core.Internal;

/**
 * A user's decision to leave some data out.
 *
 * @param number its number on the site, from 1
 * @param filter for a standing filter, the ranges of one column that it leaves out, now and in later imports; else none
 */
@Internal
public record Exclusion(int number, String reason, List<Condition> filter) {
    /** The exclusions whose data a layer holds. */
    static final MetadataKey<List<Exclusion>> KEY = MetadataKey.of("exclusions", Exclusion::parse, Exclusion::store);

    /** The column of such a layer with the number of each row's exclusion. */
    public static final String COLUMN = "exclusion";

    static final String REASON_COLUMN = "why_left_out";

    public Exclusion {
        reason = reason.strip().replaceAll("[\\s\\v]+", " ");
        filter = List.copyOf(filter);
    }

    /** Those of a layer; none unless it holds data that were left out. */
    public static List<Exclusion> in(Layer layer) {
        return layer.metadata().find(KEY).orElse(List.of());
    }

    /** Those in force on a site, by their numbers. */
    public static List<Exclusion> of(Site site) {
        return site.layers().stream()
                .filter(layer -> !layer.isKept())
                .flatMap(layer -> in(layer).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Exclusion::number))
                .toList();
    }

    public static int nextNumber(Site site) {
        return 1 + of(site).stream().mapToInt(Exclusion::number).max().orElse(0);
    }

    public boolean isFilter() {
        return !filter.isEmpty();
    }

    /** The columns that tell, for rows that were left out, by which exclusion and why. */
    static List<Column> columns(int[] numbers, List<Exclusion> all) {
        Map<Integer, String> reasons = all.stream().collect(Collectors.toMap(Exclusion::number, Exclusion::reason));
        return List.of(
                Column.of(COLUMN, "Exclusion", Quantity.COUNT, numbers.length, row -> numbers[row]),
                Column.ofTexts(
                        REASON_COLUMN,
                        "Reason",
                        Arrays.stream(numbers)
                                .mapToObj(number -> reasons.getOrDefault(number, ""))
                                .toList()));
    }

    private static List<Exclusion> parse(String text) {
        return text.lines()
                .map(line -> line.split("\t", -1))
                .map(fields -> new Exclusion(
                        Integer.parseInt(fields[0]),
                        fields[1],
                        Arrays.stream(fields).skip(2).map(Condition::parse).toList()))
                .toList();
    }

    private static String store(List<Exclusion> all) {
        return all.stream()
                .map(each -> Stream.concat(
                                Stream.of(String.valueOf(each.number), each.reason),
                                each.filter.stream().map(Condition::text))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
