package org.groundplan.modules.delineate;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.targets.SiteSearch;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.TargetMap;

/** The target finder on a site's evidence, for its own wizard and as a rule of "Delineate". */
final class TargetSearch {
    static final Parameter<Double> BUDGET = Parameter.of("budget", "Or a fixed area to mark", NumberType.AREA.above(0))
            .help("The regions then take this much, even with no evidence of a target. Click the curve to choose it.")
            .build();

    private TargetSearch() {}

    static Outcome run(Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        LengthUnit unit = arguments.site().unit();
        FinishedSearch search = SiteSearch.of(arguments, findings, progress);
        Standing standing =
                new Standing(search, arguments, arguments.find(BUDGET).map(unit::toSquareUnits), progress);
        Site changed = standing.addTo(findings);
        if (search.map().hasEvidence() && search.map().items() > 0) {
            findings.chart(curve(search.map(), standing.area(), unit));
        }
        return findings.build(changed, standing.sentence() + standing.outsideSentence() + standing.remedy());
    }

    private static Chart curve(TargetMap map, double area, LengthUnit unit) {

        double last = unit.toArea(Math.max(1.2 * area, Math.min(2.5 * map.areaFor(0.95), map.areaFor(0.995))));
        return Chart.of(
                        "Capture and area marked",
                        new Chart.Axis("Ground marked", Quantity.AREA),
                        new Chart.Axis("Items captured", Quantity.FRACTION),
                        List.of(Series.curve("", Hue.BLUE, 0, last, marked -> map.shareIn(unit.toSquareUnits(marked)))))
                .withRule(unit.toArea(area), Quantity.AREA.format(unit.toArea(area), unit))
                .picking(BUDGET.key());
    }
}
