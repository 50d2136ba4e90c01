package org.groundplan.modules.load;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.site.Condition;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.ExcludedTracks;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Keeps what the user has left out from coming back, or from being doubled, when files are loaded again. */
final class StandingExclusions {
    private final Outcome.Builder findings;
    private final Set<Exclusion> met = new LinkedHashSet<>();

    StandingExclusions(Outcome.Builder findings) {
        this.findings = findings;
    }

    /** Runs an import of tracks on the site with all its tracks whole, and then cuts them again. */
    Site acrossTracks(Site site, UnaryOperator<Site> load) {
        ExcludedTracks tracks = ExcludedTracks.of(site);
        met.addAll(tracks.exclusions());
        Site loaded = load.apply(tracks.restoredIn(site));
        return tracks.exclusions().isEmpty() ? loaded : tracks.carriedTo(loaded).storedIn(loaded);
    }

    /** Runs an import of anomalies or samples on the site with all of them in use, and then leaves the same ones out again. */
    Site acrossPoints(Site site, LayerKey<Points> key, UnaryOperator<Site> load) {
        ExcludedPoints points = ExcludedPoints.of(site, key);
        met.addAll(points.exclusions());
        Site loaded = load.apply(points.restoredIn(site));
        if (points.exclusions().isEmpty()) {
            return loaded;
        }
        Table table = Layers.points(loaded, key.name()).attributes();
        points.exclusions().stream().filter(Exclusion::isFilter).forEach(filter -> warnOfUnfiltered(filter, table));
        return points.carriedTo(loaded).storedIn(loaded);
    }

    /** Says of each exclusion that the import met whether it still holds. */
    void report(Site before, Site after) {
        List<Exclusion> standing = Exclusion.of(after);
        for (Exclusion exclusion : met) {
            findings.warn(
                    standing.contains(exclusion)
                            ? "Still left out: " + ExclusionTable.describe(after, exclusion) + " (" + exclusion.reason()
                                    + ")."
                            : "The data that had been left out were replaced: "
                                    + ExclusionTable.describe(before, exclusion) + " (" + exclusion.reason()
                                    + "). Check the new ones.");
        }
    }

    private void warnOfUnfiltered(Exclusion filter, Table table) {
        String name = filter.filter().get(0).clauses().get(0).column();
        long missing = Condition.find(table, name)
                .map(column -> IntStream.range(0, column.size())
                        .filter(row -> Double.isNaN(Condition.numberIn(column, row)))
                        .count())
                .orElse((long) table.rows());
        if (missing > 0) {
            findings.doubtful()
                    .warn("The anomalies are filtered by " + name + ", but " + Numbers.count(missing, "has", "have")
                            + " no number there and so stay in use. Their ground will look denser than the rest.");
        }
    }
}
