package org.groundplan.site;

import org.groundplan.core.Internal;

/** The numbers and names of a site's delineated regions. A region keeps its number when others are edited. */
@Internal
public final class RegionNames {
    public static final String NUMBER = "region";
    public static final String NAME = "name";

    private RegionNames() {}

    /** The number of the region in a row. */
    public static int number(Areas regions, int row) {
        return regions.attributes()
                .find(NUMBER)
                .map(numbers -> (int) numbers.number(row))
                .orElse(row + 1);
    }

    /** The name that the user gave it, or the empty text. */
    public static String name(Areas regions, int row) {
        return regions.attributes().find(NAME).map(names -> names.text(row)).orElse("");
    }

    /** Such as "Region 2", or "Region 2 (Old butts)". */
    public static String label(Areas regions, int row) {
        String name = name(regions, row);
        return "Region " + number(regions, row) + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
