package org.groundplan.site;

import java.util.List;

/**
 * Where a layer came from.
 *
 * @param step the index in the site's history of the step that made it, or −1 while that step still runs
 * @param sources the names of the layers that it was computed from
 */
public record Origin(int step, List<String> sources) {
    public Origin {
        sources = List.copyOf(sources);
    }

    /** The origin of a layer that the running step makes. */
    public static Origin pending(List<String> sources) {
        return new Origin(-1, sources);
    }

    public boolean isPending() {
        return step < 0;
    }
}
