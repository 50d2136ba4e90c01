package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Words;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Tracks;

/** Which layers of lines and points make up a design. */
final class DesignLayers {
    private static final List<String> MEASURED = List.of(Layers.TRANSECTS, Layers.SAMPLES);
    private static final List<String> PLANNED = List.of(Layers.PLAN, Layers.DRAWN_LINES, Layers.NEW_SAMPLES);

    static final ValueType<String> TYPE = Types.layer(DesignLayers::isOffered);
    static final Parameter<String> LAYERS = Parameter.of("layer", "Lines and points to include", TYPE)
            .help("The lines and points that count. As a rule they are all the data, and what has been planned since.")
            .repeated()
            .suggest(site -> Optional.of(String.join(" | ", usual(site))))
            .build();

    private DesignLayers() {}

    /** The names of the layers given, or of the usual ones. */
    static List<String> chosen(Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        if (arguments.has(LAYERS)) {
            return named(LAYERS, arguments);
        }
        PLANNED.stream()
                .filter(name -> site.has(name) && !usual(site).contains(name))
                .forEach(
                        name -> findings.warn(
                                "\"" + site.require(name).title()
                                        + "\" is older than the latest data, so it is taken as done, and not counted again (--layer)."));
        return usual(site);
    }

    static List<String> named(Parameter<String> parameter, Arguments arguments) {
        List<String> names = new ArrayList<>();
        for (String text : arguments.all(parameter)) {
            if (!text.equals(Editor.LayerName.NONE)) {
                Layer layer = arguments.site().require(text);
                if (!(layer.data() instanceof Tracks || layer.data() instanceof Points)) {
                    throw parameter.invalid("\"" + layer.title() + "\" holds neither lines nor points.");
                }
                names.add(layer.name());
            }
        }
        return names.stream().distinct().toList();
    }

    /** Those of the named layers that hold data, as opposed to plans. */
    static List<String> measured(List<String> layers) {
        return layers.stream().filter(MEASURED::contains).toList();
    }

    /** The quoted titles of some layers, as a list within a sentence. */
    static String describe(Site site, List<String> layers) {
        return layers.isEmpty()
                ? "nothing measured or planned"
                : Words.list(
                        layers.stream()
                                .map(name -> "\"" + site.require(name).title() + "\"")
                                .toList(),
                        "and");
    }

    /**
     * The layers that count by default: all data, and the plans that are newer than their data. An older plan has as a
     * rule been carried out, and would count twice.
     */
    private static List<String> usual(Site site) {
        ToIntFunction<String> step =
                name -> site.layer(name).map(layer -> layer.origin().step()).orElse(-1);
        Stream<String> open = PLANNED.stream()
                .filter(name -> step.applyAsInt(name)
                        > step.applyAsInt(name.equals(Layers.NEW_SAMPLES) ? Layers.SAMPLES : Layers.TRANSECTS));
        return Stream.concat(MEASURED.stream().filter(site::has), open).toList();
    }

    private static boolean isOffered(Layer layer) {
        return Stream.concat(MEASURED.stream(), PLANNED.stream())
                .anyMatch(name -> layer.usualName().equals(name));
    }
}
