package org.groundplan.io.crs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The supported systems of the EPSG dataset, searchable by words of their names or by code. Making it takes seconds. */
public final class KnownSystems {
    private final List<Entry> entries;

    /** A system's code and name. */
    public record Entry(int code, String name, boolean geographic) {
        /** The code in the form that {@link Crs#named} reads. */
        public String text() {
            return "EPSG:" + code;
        }
    }

    public KnownSystems() {
        String query = """
                SELECT coord_ref_sys_code, coord_ref_sys_name, coord_ref_sys_kind FROM "Coordinate Reference System"
                WHERE NOT deprecated AND coord_ref_sys_kind IN ('projected', 'geographic 2D') ORDER BY 1""";
        Set<Integer> unsupported = UnsupportedSystems.codes();
        entries =
                EpsgDataset.rows(
                                query,
                                row -> new Entry(
                                        row.getInt(1),
                                        row.getString(2),
                                        !row.getString(3).equals("projected")))
                        .stream()
                        .filter(entry -> !unsupported.contains(entry.code))
                        .toList();
    }

    /**
     * The systems in which every word of the query starts some word of the name or the code. An exact match of the code
     * comes first, and then the shortest names.
     */
    public List<Entry> search(String query) {
        List<String> wanted = wanted(query);
        return entries.stream()
                .filter(entry -> matches(entry, wanted))
                .sorted(Comparator.comparing((Entry entry) -> !wanted.contains(String.valueOf(entry.code)))
                        .thenComparingInt(entry -> entry.name.length())
                        .thenComparing(Entry::name))
                .toList();
    }

    /** The projected systems that are meant for a place and match the words of a query, the most fitting first. */
    public static List<Entry> at(double longitude, double latitude, String query) {
        List<String> wanted = wanted(query);
        return new SystemsAt(longitude, latitude)
                .all().stream()
                        .map(SystemsAt.Candidate::entry)
                        .filter(entry -> matches(entry, wanted))
                        .toList();
    }

    private static List<String> wanted(String query) {
        return words(query)
                .filter(word -> !List.of("epsg", "state", "plane", "stateplane").contains(word))
                .toList();
    }

    private static boolean matches(Entry entry, List<String> wanted) {
        List<String> own = words(entry.name + " " + entry.code + (entry.name.contains("ft") ? " feet" : ""))
                .toList();
        return wanted.stream().allMatch(word -> own.stream().anyMatch(candidate -> candidate.startsWith(word)));
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)", -1))
                .filter(word -> !word.isEmpty());
    }
}
