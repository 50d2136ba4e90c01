package org.groundplan.site;

import java.util.List;
import java.util.stream.Collectors;

/** How the points with one text in a column are drawn. Markers differ as well as colours, so that a grey print can be read. */
public record Category(String text, Hue hue, Marker marker) {

    /** The shape of a point. */
    public enum Marker {
        DOT,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS
    }

    static List<Category> parse(String stored) {
        return stored.lines()
                .map(line -> line.split(" ", 3))
                .map(fields -> new Category(fields[2], Hue.valueOf(fields[0]), Marker.valueOf(fields[1])))
                .toList();
    }

    static String store(List<Category> categories) {
        return categories.stream()
                .map(each -> each.hue.name() + " " + each.marker.name() + " " + each.text)
                .collect(Collectors.joining("\n"));
    }
}
