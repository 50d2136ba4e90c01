package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundplan.core.Words;
import org.groundplan.io.document.Block;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.site.Surface;

/** Presents one result: its sentence, warnings, maps, figures, tables, charts and method. */
record Exhibit(Result result, Draft draft) {
    /** The grids that add nothing to their step's main map on paper. */
    private static final Set<String> MINOR_MAPS = Set.of("miss-probability", "target-density");

    /** Fewer values than this are a sentence, and not a table. */
    private static final int LEAST_TABLED = 3;

    /** The options in which a cross-validation must agree with the map, to be a test of it. */
    private static final List<String> MAP_SETTINGS =
            List.of("value", "window", "variogram", "method", "log", "neighbours");

    /** Presents the result under its own heading. */
    void write() {
        draft.subsection(result.heading());
        writeBody();
    }

    void writeBody() {
        if (result.kind() == Topic.Kind.STATEMENT) {
            draft.add(new Block.Prose(Block.Tone.STATEMENT, "", result.lead()));
        } else {
            draft.opening(result.lead());
        }
        editedFrom().ifPresent(summary -> draft.text("Before the edits.", summary));
        result.source().warnings().forEach(draft::warn);
        if (testsOtherSettings()) {
            draft.warn(
                    "This cross-validation used other settings than the map in use, and so is not a test of that map.");
        }
        writeMainMap();
        writeFigures();
        result.tables().forEach(listing -> draft.table(listing.title(), listing.table()));
        drawable().stream()
                .filter(layer -> layer.data() instanceof Surface
                        && !isOnMainMap(layer)
                        && !MINOR_MAPS.contains(layer.usualName()))
                .forEach(layer -> draft.map(layer.title(), other -> other.name().equals(layer.name())));
        draft.charts(result.charts().stream()
                .filter(chart -> !chart.title().equals("Convergence"))
                .toList());
        draft.aside("Method.", method());
    }

    /** Adds the map of the layers that the step showed, over those of their sources that it showed too. */
    void writeMainMap() {
        List<String> titles = drawable().stream()
                .filter(layer -> isOnMainMap(layer) && !layer.usualName().endsWith("route"))
                .map(Layer::title)
                .limit(3)
                .toList();
        if (!titles.isEmpty()) {
            draft.map(String.join(". ", titles), this::isOnMainMap);
        }
    }

    private boolean testsOtherSettings() {
        Step own = result.source().step();
        return result.topic() == Topic.CROSS_VALIDATION
                && result.source()
                        .site()
                        .stepOf(Layers.ESTIMATE)
                        .filter(map -> MAP_SETTINGS.stream()
                                .anyMatch(key -> !map.option(key).equals(own.option(key))))
                        .isPresent();
    }

    private List<Layer> drawable() {
        return result.layers().stream()
                .filter(layer -> !layer.data().envelope().isNull())
                .toList();
    }

    private boolean isOnMainMap(Layer layer) {
        List<Layer> own = drawable();
        boolean isOwn = own.stream().anyMatch(made -> made.name().equals(layer.name()));
        boolean isSource = layer.origin().step() < result.source().index()
                && own.stream().anyMatch(made -> made.origin().sources().contains(layer.name()));
        List<String> shown = result.source().step().findings().shown();
        boolean wasShown = shown.isEmpty() ? layer.style().visible() : shown.contains(layer.usualName());
        return (isOwn || isSource) && wasShown;
    }

    /** The sentence of the step whose result was then edited by hand. */
    private Optional<String> editedFrom() {
        Site site = result.source().site();
        return result.layers().stream()
                .flatMap(layer -> layer.metadata().find(ResultKeys.EDITED_FROM).stream())
                .filter(step -> step < result.source().index())
                .findFirst()
                .map(step -> Words.withoutOptions(site.history().get(step).summary()));
    }

    private void writeFigures() {
        LengthUnit unit = result.source().site().unit();
        List<List<String>> figures = result.figures().stream()
                .map(figure -> List.of(
                        figure.label(),
                        Words.withoutOptions(figure.display(unit)).replaceAll(",(?=[a-z])", ", ")))
                .toList();
        if (figures.size() >= LEAST_TABLED) {
            draft.pairs(result.heading() + ": key values", figures);
        } else if (!figures.isEmpty()) {
            draft.text(figures.stream()
                    .map(pair -> pair.get(0) + ": " + pair.get(1) + ".")
                    .collect(Collectors.joining(" ")));
        }
    }

    private String method() {
        return result.analysis()
                .map(analysis -> analysis.method().isEmpty() ? analysis.summary() : analysis.method(result.isOfSoil()))
                .orElse("It was run by a plug-in that is not installed.");
    }
}
