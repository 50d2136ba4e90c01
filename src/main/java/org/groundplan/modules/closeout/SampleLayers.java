package org.groundplan.modules.closeout;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/**
 * The layers of one kind of sample: its ground, its transects or anomalies, its seeded items and its result.
 *
 * @param id of the analysis, with which their names start
 * @param title with which their titles start
 */
record SampleLayers(String id, String title, Hue groundHue, Hue sampleHue) {
    String ground() {
        return id + "-ground";
    }

    String sample() {
        return id + "-sample";
    }

    String seeds() {
        return id + "-seeds";
    }

    String result() {
        return id + "-result";
    }

    /** The frame of the sample that is on the site. */
    Optional<Frame> frame(Site site) {
        return site.data(ground(), Areas.class)
                .filter(ground -> site.has(sample()))
                .map(ground -> Frame.of(ground.attributes()));
    }

    /** How many units or items a layer has; none if it is absent. */
    static int size(Site site, String layer) {
        return site.layer(layer).map(found -> found.data().attributes().rows()).orElse(0);
    }

    /** The site without an earlier sample, and so without its result. */
    Site cleared(Site site) {
        return site.without(ground()).without(sample()).without(seeds()).without(result());
    }

    /** The site with a statement as a table, which can be exported, and goes out of date with the sample that it rests on. */
    Site withStatement(Site site, String kind, String statement, List<String> sources) {
        Table table = Table.of(
                Column.ofTexts("status", "Status", List.of(kind)),
                Column.ofTexts("statement", "Statement", List.of(statement)));
        return site.with(
                Layer.of(result(), title + " statement", table, Hue.BLUE).from(sources));
    }

    /** The arguments, with those of some parameters that are left out taken from the step that placed the sample. */
    Arguments inherited(Arguments arguments, List<Parameter<?>> parameters, Outcome.Builder findings) {
        Arguments all = arguments;
        for (Parameter<?> parameter : parameters) {
            all = all.has(parameter) ? all : inherit(all, parameter, findings);
        }
        return all;
    }

    /** What a wizard's field starts with: what the sample was placed with or, if there is none, the usual text. */
    <T> Parameter.Builder<T> remembered(Parameter.Builder<T> parameter, String usual) {
        String key = parameter.build().key();
        return parameter.suggest(site -> site.stepOf(sample())
                .map(step -> step.option(key))
                .orElse(Optional.of(usual).filter(text -> !text.isEmpty())));
    }

    private <T> Arguments inherit(Arguments arguments, Parameter<T> parameter, Outcome.Builder findings) {
        Site site = arguments.site();
        Optional<T> value = site.stepOf(sample())
                .flatMap(step -> step.option(parameter.key()))
                .map(text -> parameter.type().parse(text, site.unit()));
        value.ifPresent(used -> findings.resolved(parameter, used));
        return value.map(used -> arguments.with(parameter, used)).orElse(arguments);
    }
}
