package org.groundplan.modules.closeout;

import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.sampling.acceptance.CountModel;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;

/** Reports whether a survey shows a limit on the items of interest, and the risk that it does so wrongly. */
final class LimitFindings {
    private LimitFindings() {}

    static String verdict(ItemLimit limit, long most, double share, int found, Outcome.Builder findings) {
        double confidence = limit.model().confidence(share, found, most);
        boolean met = limit.model().shows(share, found, most, limit.confidence());
        if (!met) {
            findings.doubtful();
        }
        findings.figure("confidence", "Confidence in the limit", confidence, Quantity.FRACTION)
                .note("verdict", "Verdict", met ? "pass" : "fail");
        describeRisk(limit, most, share, found, findings);
        return "The limit of " + limit.counted(most)
                + (met
                        ? " is shown. "
                        : " is not shown: the confidence in it is only " + Statements.percent(confidence) + ". ");
    }

    static void describeRisk(ItemLimit limit, long most, double share, int found, Outcome.Builder findings) {
        CountModel model = limit.model();
        double errorRate = model.chanceOfNone(share, most + 1);
        findings.figure("errorRate", "Risk of a false pass", errorRate, Quantity.FRACTION);
        if (limit.isInformed()) {
            findings.leadChart(limit.priorChart(share, found));
        }
        if (limit.isInformed() && model.restsOnPrior(share, most, limit.confidence())) {
            findings.warn("The statement rests largely on what you assume. Were there " + limit.counted(most + 1)
                    + ", this survey would find none with a chance of " + Numbers.percent(errorRate) + ".");
        }
        findings.chart(Chart.of(
                        "The risk of finding none",
                        new Chart.Axis(
                                limit.isOfCells() ? "True number of unclean transects" : "True number of items",
                                Quantity.COUNT),
                        new Chart.Axis("Chance of finding none", Quantity.FRACTION),
                        List.of(Statements.curve(
                                "", Hue.RED, 2 * (most + 1), count -> model.chanceOfNone(share, count))))
                .withRule((double) most, "Limit"));
    }
}
