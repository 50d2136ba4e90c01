package org.groundplan.modules.digs;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.modules.common.digs.Interest;
import org.groundplan.survey.digs.PartEstimate;

/** The warnings that go with an estimate from digs. Each that leaves the estimate in real doubt takes its green tick away. */
record DigCautions(List<PartRow> parts, Interest interest, Outcome.Builder findings) {
    /** More than this share of anomalies or of ground, left out of the sample, puts an estimate in doubt. */
    private static final double NOTABLE_SHARE = 0.1;

    private static final int NAMES_LISTED = 5;

    void add() {
        int undug = sum(PartEstimate::undug);
        if (undug > 0) {
            caution(
                    undug > NOTABLE_SHARE * (undug + sum(PartEstimate::randomDigs)),
                    Numbers.count(undug, "listed anomaly has", "listed anomalies have")
                            + " no result. The estimates take those to be"
                            + " like the ones that were dug; the intervals allow for all or none being of interest.");
        }
        int unsampled = sum(estimate -> estimate.amongAnomalies().unsampled());
        if (unsampled > 0) {
            caution(
                    unsampled > NOTABLE_SHARE * sum(PartEstimate::anomalies),
                    "No random dig represents " + SiteSurvey.anomalies(unsampled) + " ("
                            + names(row -> row.estimate().amongAnomalies().unsampled() > 0)
                            + "). The intervals allow for all or none of them being of interest. Draw a dig list there to narrow them.");
        }
        where(
                row -> Double.isNaN(row.estimate().onGround().high()),
                "No number is given for all the ground (%s), since some of it has neither a track nor full coverage.");
        where(
                row -> row.thinShare() > NOTABLE_SHARE
                        && !Double.isNaN(row.estimate().onGround().high()),
                "Much of the ground (%s) is far from the tracks. The number on all the ground takes it to be like the surveyed part, and its interval does not allow for that.");
        where(
                row -> row.others().stream().filter(interest::includes).count()
                                + row.estimate().randomFinds()
                        > row.estimate().onGround().high() + 1e-9,
                "Digs that were not drawn at random have already found more than the upper bound (%s). The true number is at least what was found.");
    }

    private void where(Predicate<PartRow> holds, String template) {
        if (parts.stream().anyMatch(holds)) {
            caution(true, template.replace("%s", names(holds)));
        }
    }

    private void caution(boolean doubtful, String warning) {
        findings.warn(warning);
        if (doubtful) {
            findings.doubtful();
        }
    }

    private int sum(ToIntFunction<PartEstimate> count) {
        return parts.stream().map(PartRow::estimate).mapToInt(count).sum();
    }

    private String names(Predicate<PartRow> holds) {
        List<String> names = parts.stream()
                .filter(holds)
                .map(row -> row.part().name().toLowerCase(Locale.ROOT))
                .toList();
        return names.size() > NAMES_LISTED
                ? String.join(", ", names.subList(0, NAMES_LISTED)) + " and others"
                : Words.list(names, "and");
    }
}
