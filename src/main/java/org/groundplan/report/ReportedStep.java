package org.groundplan.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Effect;
import org.groundplan.core.Words;
import org.groundplan.site.Figure;
import org.groundplan.site.Layer;
import org.groundplan.site.Listing;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.workspace.Catalog;

/** One step of a site's history, as the report sees it. */
record ReportedStep(Site site, int index, Catalog catalog) {
    static List<ReportedStep> all(Site site, Catalog catalog) {
        return IntStream.range(0, site.history().size())
                .mapToObj(i -> new ReportedStep(site, i, catalog))
                .toList();
    }

    Step step() {
        return site.history().get(index);
    }

    Optional<Analysis> analysis() {
        return catalog.find(step().analysis());
    }

    String title() {
        return analysis().map(Analysis::title).orElse(step().analysis());
    }

    /** Whether the step computed something. A step of a plug-in that is not installed is taken to have. */
    boolean isComputed() {
        Effect effect = analysis().map(Analysis::effect).orElse(Effect.RESULT);
        return effect == Effect.RESULT || (effect == Effect.DATA && Topic.of(step()) != Topic.UNKNOWN);
    }

    /** The step's layers that are in use or, if all of them were set aside, those. */
    List<Layer> layers() {
        List<Layer> all = site.layersOf(index);
        boolean isSetAside = all.stream()
                        .filter(layer -> !layer.metadata().isOn(ResultKeys.BY_PRODUCT))
                        .anyMatch(Layer::isKept)
                && all.stream()
                        .allMatch(layer -> layer.isKept() || layer.metadata().isOn(ResultKeys.BY_PRODUCT));
        return all.stream().filter(layer -> layer.isKept() == isSetAside).toList();
    }

    /** The value of one of the step's numeric figures. */
    Optional<Double> number(String key) {
        return figure(key)
                .filter(Figure.Measure.class::isInstance)
                .map(figure -> ((Figure.Measure) figure).value())
                .filter(Double::isFinite);
    }

    Optional<Figure> figure(String key) {
        return step().findings().figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst();
    }

    /** One of the step's figures as text with its unit. */
    Optional<String> display(String key) {
        return figure(key).map(figure -> figure.display(site.unit()));
    }

    Optional<Listing> table(String key) {
        return step().findings().tables().stream()
                .filter(listing -> listing.key().equals(key))
                .findFirst();
    }

    List<String> warnings() {
        return step().warnings().stream().map(Words::withoutOptions).toList();
    }
}
