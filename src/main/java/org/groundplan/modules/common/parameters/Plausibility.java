package org.groundplan.modules.common.parameters;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.io.crs.AreaOfUse;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.site.Column;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Envelope;

/**
 * The checks on what an import has read. Each is shown with what it found. A doubt is also a warning that names the option
 * that settles it, and keeps the result from being shown as a success.
 */
@Internal
public final class Plausibility {
    private static final double MOST_OFF_SITE = 0.25;

    private final Outcome.Builder findings;
    private final Map<String, Check> checks = new LinkedHashMap<>();
    private final Set<String> otherDoubts = new HashSet<>();

    private record Check(String name, String found, boolean passed) {}

    public Plausibility(Outcome.Builder findings) {
        this.findings = findings;
    }

    /** Records a check that raised no doubt. Of several files, one that raised a doubt stays on record. */
    public void pass(String check, String found) {
        checks.merge(check, new Check(check, found, true), (earlier, later) -> earlier.passed ? later : earlier);
    }

    /** Records a check that raised a doubt. */
    public void doubt(String check, String found, String warning) {
        checks.put(check, new Check(check, found, false));
        findings.warn(warning).doubtful();
    }

    /** Records a doubt about a column or a value, which belongs to no check of its own. */
    public void doubt(String warning) {
        otherDoubts.add(warning);
        findings.warn(warning).doubtful();
    }

    /** Records how many points lie on the site, with a doubt if over a quarter do not. */
    public void onSite(String points, long inside, long all) {
        String check = "On the site";
        String found = Numbers.readable((double) inside) + " of " + Numbers.readable((double) all);
        if (all - inside > MOST_OFF_SITE * all) {
            doubt(
                    check,
                    found,
                    "Only " + found + " " + points.toLowerCase(Locale.ROOT)
                            + " lie on the site. Check the boundary, and the file's coordinate system (--crs).");
        } else {
            pass(check, found);
        }
    }

    /**
     * Records whether data lie where their system and the site's are meant to be used, and were converted with a known
     * accuracy. A local grid has no such check.
     *
     * @param used what brought them into the site's system; the caller passes on its note
     * @param placed their extent in the site's system
     */
    public void coordinateSystem(Transform used, Site site, Envelope placed) {
        String check = "Coordinate system";
        String misfit = "May not fit";
        if (used.isDoubtful()) {
            checks.put(check, new Check(check, misfit, false));
            findings.doubtful();
        } else if (!site.system().isLocal()) {
            AreaOfUse.doubt(Crs.of(site), placed)
                    .ifPresentOrElse(warning -> doubt(check, misfit, warning), () -> pass(check, "No problem found"));
        }
    }

    /** Adds the table of all checks to the findings. */
    public void show() {
        List<Check> all = new ArrayList<>(checks.values());
        all.add(new Check(
                "Columns and values",
                otherDoubts.isEmpty() ? "No problem found" : Numbers.count(otherDoubts.size(), "doubt"),
                otherDoubts.isEmpty()));
        findings.table(
                "plausibility",
                "Plausibility checks",
                Table.of(
                        Column.ofTexts(
                                "plausible",
                                "Passed",
                                all.stream()
                                        .map(check -> check.passed ? "yes" : "in doubt")
                                        .toList()),
                        Column.ofTexts(
                                "check", "Check", all.stream().map(Check::name).toList()),
                        Column.ofTexts(
                                "found", "Found", all.stream().map(Check::found).toList())));
    }
}
