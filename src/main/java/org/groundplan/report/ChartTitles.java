package org.groundplan.report;

import java.util.Locale;
import java.util.Map;

/** Finds a chart by the title that it has now, or by one that a script may know from an earlier release. */
final class ChartTitles {
    /** The present titles, by the former ones in lower case. */
    private static final Map<String, String> RENAMED = Map.of(
            "what ground buys", "Capture and area marked",
            "how many?", "Loss and number of samples",
            "chance to hit it", "Hot-spot detection and spacing",
            "left out, against predicted", "Observed against predicted");

    private ChartTitles() {}

    static boolean matches(String title, String asked) {
        String former = asked.strip().toLowerCase(Locale.ROOT);
        return title.equalsIgnoreCase(former) || title.equals(RENAMED.get(former));
    }
}
