package org.groundplan.modules.steering;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.targets.NextLines;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.SiteSearch;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.modules.common.targets.Worth;
import org.groundplan.site.Column;
import org.groundplan.site.DigResults;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.steering.Advice;
import org.groundplan.survey.targets.Ensemble;
import org.groundplan.survey.targets.FinishedSearch;
import org.locationtech.jts.geom.Coordinate;

/** One round of an investigation: where it stands, the steps that are open, and the advice between them. */
final class Round {
    private final Arguments arguments;
    private final Progress progress;
    private final Site site;
    private final Outcome.Builder findings = Outcome.builder();
    private final Standing standing;
    private final Optional<NextLines> lines;
    private final Optional<ChosenDigs> digs;
    private final Advice advice;

    private record Row(String step, Advice.Offer offer) {}

    Round(Arguments arguments, Progress progress) {
        this.arguments = arguments;
        this.progress = progress;
        site = arguments.site();
        FinishedSearch search = SiteSearch.of(arguments, findings, progress);
        Ensemble ensemble = search.ensemble(arguments.get(SearchParameters.CAPTURE));
        standing = new Standing(search, arguments, Optional.empty(), progress);
        double length = findings.givenOrProposed(arguments, NextStep.LENGTH, () -> NextTransects.usualLength(site));
        lines = NextLines.choose(search, ensemble, length, arguments, findings, progress);
        digs = Optional.of(new ChosenDigs(search, ensemble, arguments.get(NextStep.COUNT), arguments))
                .filter(chosen -> !chosen.plan().picks().isEmpty());
        boolean needsDigs = !standing.isOutsideSampled()
                || digs.filter(chosen -> chosen.plan().confirmsAny()).isPresent();
        advice = Advice.of(
                needsDigs,
                standing.area(),
                lines.map(Round::offer),
                digs.map(Round::offer),
                Worth.pricePerSquare(arguments));
    }

    /** Keeps the regions, and plans a step. If none is chosen, it is the advised one. */
    Outcome take(Optional<Advice> chosen) {
        Advice step = chosen.orElse(advice);
        findings.note("advice", "Advice", advice.name().toLowerCase(Locale.ROOT))
                .table("steps", "What each step should save", table());
        Site marked = standing.addTo(findings);
        warnOfUndug();
        Site planned = switch (step) {
            case LINES -> lines.orElseThrow(NextLines::noRoom).addTo(marked, findings);
            case DIGS -> digs.orElseThrow(ChosenDigs::noneLeft).addTo(marked, findings, progress);
            case STOP -> marked;
        };
        String other = step == advice ? "" : " The advice was to " + words(advice) + ".";
        return findings.build(
                planned, standing.sentence() + standing.outsideSentence() + " Next, " + words(step) + "." + other);
    }

    private String words(Advice step) {
        return switch (step) {
            case LINES -> "walk " + lines.orElseThrow().describe();
            case DIGS -> "dig " + digs.orElseThrow().describe();
            case STOP ->
                step == advice ? "stop, since more work would save too little, and use Classify the ground" : "stop";
        };
    }

    private void warnOfUndug() {
        Locations listed = Layers.points(site, Layers.DIG_LIST).locations();
        Set<Coordinate> dug = DigResults.byAnomaly(site).keySet();
        int waiting = listed.where(i -> !dug.contains(listed.coordinate(i))).size();
        if (waiting > 0) {
            findings.warn(SiteSurvey.anomalies(waiting) + " on the dig list " + (waiting == 1 ? "has" : "have")
                    + " no result yet. If the crew has dug them, load the results first.");
        }
    }

    private Table table() {
        LengthUnit unit = site.unit();
        List<Row> rows = Stream.concat(
                        digs.stream()
                                .map(own ->
                                        new Row(Numbers.count(own.plan().picks().size(), "dig"), offer(own))),
                        lines.stream()
                                .map(own ->
                                        new Row(Quantity.distance(own.savings().work(), unit), offer(own))))
                .toList();
        double price = Worth.pricePerSquare(arguments);
        return Table.of(
                Column.ofTexts("step", "Step", rows.stream().map(Row::step).toList()),
                Column.of(
                        "savedArea",
                        "Ground saved",
                        Quantity.AREA,
                        rows,
                        row -> Numbers.significant(unit.toArea(row.offer.saved()), 2)),
                Column.of(
                        "savedMoney",
                        "Value of the saving",
                        Quantity.PLAIN,
                        rows,
                        row -> price > 0 ? Numbers.significant(price * row.offer.saved(), 2) : Double.NaN),
                Column.of(
                        "cost",
                        "Cost",
                        Quantity.PLAIN,
                        rows,
                        row -> row.offer.cost() > 0 ? row.offer.cost() : Double.NaN));
    }

    private static Advice.Offer offer(NextLines chosen) {
        return new Advice.Offer(chosen.savings().area(), chosen.cost());
    }

    private static Advice.Offer offer(ChosenDigs chosen) {
        return new Advice.Offer(chosen.plan().savings().area(), chosen.cost());
    }
}
