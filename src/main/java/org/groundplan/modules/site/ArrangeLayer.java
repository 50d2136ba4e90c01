package org.groundplan.modules.site;

import java.util.ArrayList;
import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Style;

/** Changes how a layer is shown. */
public final class ArrangeLayer implements Analysis {
    private static final Parameter<String> LAYER = Parameter.of("layer", "Layer", Types.layer(layer -> true))
            .help("Its name or title.")
            .required()
            .positional()
            .build();
    private static final Parameter<String> TITLE = Parameter.of("title", "Title", Types.TEXT)
            .help("What the window calls it. Its name for scripts stays.")
            .build();
    private static final Parameter<Boolean> VISIBLE = Parameter.of(
                    "visible", "Visible", Types.choice(List.of(true, false), String::valueOf, String::valueOf))
            .help("Whether the map shows it.")
            .build();
    private static final Parameter<Boolean> GROUP = Parameter.of("group", "Hide its whole group", Types.FLAG)
            .help("When it is hidden, so are the layers that belong with it.")
            .build();
    private static final Parameter<Double> OPACITY = Parameter.of("opacity", "Opacity", NumberType.FRACTION)
            .help("From 0, clear, to 1, solid.")
            .build();
    private static final Parameter<Integer> MOVE = Parameter.of("move", "Move", Types.integer(-1000, 1000))
            .help("How many places to raise it; negative to lower it.")
            .build();

    @Override
    public String id() {
        return "layer";
    }

    @Override
    public String title() {
        return "Change layer";
    }

    @Override
    public String summary() {
        return "Renames, hides, fades or reorders a layer.";
    }

    @Override
    public String example() {
        return "range.gplan estimate --opacity 0.6";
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
        return List.of(LAYER, TITLE, VISIBLE, GROUP, OPACITY, MOVE);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = site.require(arguments.get(LAYER));
        String title = arguments.find(TITLE).orElse(layer.title()).strip();
        if (title.isEmpty()) {
            throw TITLE.invalid("It cannot be empty.");
        }
        Style style = layer.style()
                .withVisible(arguments.find(VISIBLE).orElse(layer.style().visible()))
                .withOpacity(arguments.find(OPACITY).orElse(layer.style().opacity()));
        List<Layer> layers = new ArrayList<>(site.without(layer.name()).layers());
        int position = site.layers().indexOf(layer) + arguments.find(MOVE).orElse(0);
        Layer titled =
                title.equals(layer.title()) ? layer : layer.withTitle(title).with(ResultKeys.RENAMED, true);
        layers.add(Math.max(0, Math.min(layers.size(), position)), titled.withStyle(style));
        Site changed = site.withLayers(layers);
        for (Layer member :
                arguments.isOn(GROUP) && !style.visible() ? LayerGroups.members(site, layer) : List.<Layer>of()) {
            changed = changed.hiding(member.name());
        }
        return Outcome.builder()
                .resolved(LAYER, layer.name())
                .build(changed, "Changed how \"" + title + "\" is shown.");
    }
}
