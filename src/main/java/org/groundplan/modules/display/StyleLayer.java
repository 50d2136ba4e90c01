package org.groundplan.modules.display;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.render.Colouring;
import org.groundplan.site.Column;
import org.groundplan.site.Condition;
import org.groundplan.site.FeatureSearch;
import org.groundplan.site.Layer;
import org.groundplan.site.Metadata;
import org.groundplan.site.Site;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;

/** Sets how a layer is drawn, in the window, in pictures and in reports. */
@Internal
public final class StyleLayer implements LiveAnalysis {
    @Override
    public String id() {
        return "style";
    }

    @Override
    public String title() {
        return "Style";
    }

    @Override
    public String summary() {
        return "Sets a layer's colours, scale, contours, symbols and labels, for the map, pictures and reports.";
    }

    @Override
    public String example() {
        return "range.gplan estimate --ramp heat --max 300 --contours 100,200";
    }

    @Override
    public String action() {
        return "Apply";
    }

    @Override
    public Place place() {
        return Place.APPEARANCE;
    }

    @Override
    public Effect effect() {
        return Effect.APPEARANCE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<Stream<Parameter<?>>>of(
                        Stream.of(StyleParameters.LAYER),
                        StyleParameters.ALL.stream().map(StyleParameters.Setting::parameter),
                        Stream.of(StyleParameters.RESET))
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = StyleParameters.layer(arguments);
        if (!FeatureSearch.hasFeatures(layer.data()) && !(layer.data() instanceof Surface)) {
            throw StyleParameters.LAYER.invalid("\"" + layer.title() + "\" has no style to set.");
        }
        Metadata given = Metadata.NONE;
        for (StyleParameters.Setting<?> setting : StyleParameters.ALL) {
            given = setting.applied(given, arguments);
        }
        if (given.has(StyleKeys.BREAKS) && given.has(StyleKeys.CLASSES)) {
            throw new InputException(
                    "Give the class breaks (--breaks) or the number of classes (--classes), not both.");
        }
        given = withColumn(withColumn(given, StyleParameters.COLOUR_BY, layer), StyleParameters.LABEL_BY, layer);
        Metadata earlier = (arguments.isOn(StyleParameters.RESET) ? StyleKeys.cleared(layer) : layer).metadata();
        if (given.has(StyleKeys.BREAKS) || given.has(StyleKeys.CLASSES)) {
            earlier = earlier.without(StyleKeys.BREAKS).without(StyleKeys.CLASSES);
        }
        Layer styled = layer.withMetadata(earlier.withAll(given)).shown();
        Outcome.Builder findings = Outcome.builder().resolved(StyleParameters.LAYER, layer.name());
        String values = Colouring.of(styled)
                .map(colouring -> check(styled, colouring, site, findings))
                .orElse("");
        return findings.build(site.with(styled), "New style for \"" + layer.title() + "\"." + values);
    }

    /** The choices with the exact name of a column, which may have been given by its heading. */
    private static Metadata withColumn(Metadata given, StyleParameters.Setting<String> setting, Layer layer) {
        Optional<String> name = given.find(setting.key()).filter(text -> !text.equals(StyleKeys.NO_COLUMN));
        return given.withAny(setting.key(), name.map(text -> {
            Table table = layer.data().attributes();
            List<String> names = table.columns().stream().map(Column::name).toList();
            return Condition.find(table, text)
                    .orElseThrow(() -> setting.parameter()
                            .invalid(
                                    names.isEmpty()
                                            ? "The layer has no columns."
                                            : "The layer's columns are " + Words.list(names, "and") + "."))
                    .name();
        }));
    }

    /** Refuses a scale that cannot be drawn, warns of what it hides, and returns a sentence on the layer's values. */
    private static String check(Layer layer, Colouring colouring, Site site, Outcome.Builder findings) {
        Metadata style = layer.metadata();
        DoubleSummaryStatistics values = Colouring.valuesOf(layer).summaryStatistics();
        if (values.getCount() == 0) {
            return "";
        }
        boolean hasEnd = style.has(StyleKeys.MIN) || style.has(StyleKeys.MAX);
        if (hasEnd && !colouring.scale().hasRange()) {
            throw new InputException("The scale must end above where it starts. The values run from "
                    + Numbers.readable(values.getMin()) + " to " + Numbers.readable(values.getMax()) + ".");
        }
        if (style.isOn(StyleKeys.LOG) && !colouring.scale().logarithmic()) {
            throw new InputException("A logarithmic scale must start above zero (--min).");
        }
        if (style.isOn(StyleKeys.LOG) && values.getMin() <= 0) {
            findings.warn("Values of zero or less have no logarithm, and take the first colour.");
        }
        return " Its values run from " + colouring.quantity().number(values.getMin()) + " to "
                + layer.format(values.getMax(), colouring.quantity(), site.unit()) + ".";
    }
}
