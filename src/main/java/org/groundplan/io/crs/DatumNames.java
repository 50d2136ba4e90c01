package org.groundplan.io.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.groundplan.site.CoordinateSystem;

/** Matches the names in a .prj file, such as "GCS_North_American_1927", with EPSG's, such as "NAD27". */
final class DatumNames {
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private DatumNames() {}

    /** The systems whose name is that of a GEOGCS element or of its datum. */
    static List<CoordinateSystem> matches(WktNode geographic, List<CoordinateSystem> known) {
        List<String> keys = Stream.concat(Stream.of(geographic), geographic.child("DATUM").stream())
                .map(node -> key(node.value(0)))
                .toList();
        return known.stream()
                .filter(system -> keys.contains(KEYS.computeIfAbsent(system.name(), DatumNames::key)))
                .toList();
    }

    /** Whether version 1 text is of a kind that ESRI and OGC read differently: angles not in degrees, or axes that point south. */
    static boolean isAmbiguous(WktNode root) {
        boolean otherAngles = root.find("GEOGCS")
                .flatMap(node -> node.child("UNIT"))
                .filter(unit -> !unit.value(1).startsWith("0.0174532"))
                .isPresent();
        boolean south = root.find("PROJECTION")
                .filter(node -> node.value(0).toLowerCase(Locale.ROOT).contains("south_orient"))
                .isPresent();
        boolean mirrored = root.children().stream()
                .anyMatch(node -> node.value(0).equalsIgnoreCase("scale_factor")
                        && node.value(1).startsWith("-"));
        return otherAngles || south || mirrored;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceFirst("^(gcs|d)_", "")
                .replaceFirst(".*\\[(.*)]$", "$1")
                .replaceAll("[^a-z0-9]+", " ")
                .replaceAll("\\bdatum\\b|\\bv1$", "")
                .replace("north american", "nad")
                .replace("european terrestrial reference system", "etrs")
                .replace("european", "ed")
                .replaceAll("(?<!\\d)19(\\d\\d)\\b", "$1")
                .replace(" ", "");
    }
}
