package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.groundplan.analysis.Analysis;
import org.groundplan.core.Words;
import org.groundplan.site.Chart;
import org.groundplan.site.Figure;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Listing;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Variable;

/**
 * What a report presents under one heading: all that a step found, or a part of it.
 *
 * @param lead the result in a sentence or two
 * @param layers those of its maps
 * @param shows whether the step's figure or table with a key belongs to it
 */
record Result(
        ReportedStep source,
        Topic topic,
        Topic.Kind kind,
        String lead,
        List<Layer> layers,
        Predicate<String> shows,
        List<Chart> charts) {
    /** The figures that the sentence quotes, or that only say how the program worked. */
    private static final Set<String> WORKINGS = Set.of(Figure.STATEMENT, "cells", "blocks");

    /** A sentence that sends the user to another wizard, and so means nothing to the reader of a report. */
    private static final String POINTER = " \"Where we stand\" advises whether to stop.";

    /** All that a step found. */
    static Result of(ReportedStep source, Topic topic) {
        String lead = Words.withoutOptions(source.step().summary()).replace(POINTER, "");
        return new Result(
                source,
                topic,
                topic.kind(),
                lead,
                source.layers(),
                key -> true,
                source.step().findings().charts());
    }

    Result asKind(Topic.Kind other) {
        return new Result(source, topic, other, lead, layers, shows, charts);
    }

    Result withLead(String text) {
        return new Result(source, topic, kind, text, layers, shows, charts);
    }

    Result withLayers(List<Layer> others) {
        return new Result(source, topic, kind, lead, others, shows, charts);
    }

    /** The part with only the figures and tables whose keys pass a test. */
    Result showing(Predicate<String> keys) {
        return new Result(source, topic, kind, lead, layers, shows.and(keys), charts);
    }

    /** The part with only the charts that pass a test. */
    Result charting(Predicate<Chart> wanted) {
        return new Result(
                source,
                topic,
                kind,
                lead,
                layers,
                shows,
                charts.stream().filter(wanted).toList());
    }

    String heading() {
        String heading = topic == Topic.UNKNOWN ? source.title() : topic.heading();
        return heading + analyte().map(variable -> " (" + variable.name() + ")").orElse("");
    }

    Optional<Variable> analyte() {
        return layers.stream()
                .flatMap(layer -> layer.metadata().find(ResultKeys.VARIABLE).stream())
                .filter(Variable::isAnalyte)
                .findFirst();
    }

    boolean isOfSoil() {
        Site site = source.site();
        return topic.isOfSoil()
                || analyte().isPresent()
                || (site.has(Layers.SAMPLES) && !SiteData.hasSurvey(site) && kind != Topic.Kind.DESIGN);
    }

    boolean isOutOfDate() {
        return layers.stream().anyMatch(source.site()::isOutOfDate);
    }

    /** Whether it plans field work whose results have been loaded since. */
    boolean isDone() {
        return layers.stream()
                .flatMap(layer -> FieldPlan.of(layer).stream())
                .anyMatch(plan -> plan.isDoneSince(source.index(), source.site()));
    }

    List<Figure> figures() {
        return source.step().findings().figures().stream()
                .filter(figure -> shows.test(figure.key()) && !WORKINGS.contains(figure.key()))
                .filter(figure ->
                        !figure.key().equals("cost") || source.number("cost").orElse(0.0) > 0)
                .toList();
    }

    List<Listing> tables() {
        return source.step().findings().tables().stream()
                .filter(listing -> shows.test(listing.key()) && listing.table().rows() > 0)
                .toList();
    }

    /** The analysis whose method gave the result. A search or a classification has one method, whichever step ran it. */
    Optional<Analysis> analysis() {
        return switch (topic) {
            case FINDER -> source.catalog().find(Topic.FINDER.analysis());
            case OVERRIDDEN_CLASSES -> source.catalog().find(Topic.CLASSES.analysis());
            default -> source.analysis();
        };
    }
}
