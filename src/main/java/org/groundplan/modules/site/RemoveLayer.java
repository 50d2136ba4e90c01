package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;

/** Removes a layer. */
public final class RemoveLayer implements Analysis {
    private static final Parameter<String> LAYER = Parameter.of("layer", "Layer", Types.layer(layer -> true))
            .help("Its name or title.")
            .required()
            .positional()
            .build();

    @Override
    public String id() {
        return "remove";
    }

    @Override
    public String title() {
        return "Remove layer";
    }

    @Override
    public String summary() {
        return "Removes a layer from the site.";
    }

    @Override
    public String example() {
        return "range.gplan plan";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAYER);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = site.require(arguments.get(LAYER));
        Outcome.Builder findings = Outcome.builder().resolved(LAYER, layer.name());
        Site changed = switch (layer.name()) {
            case Layers.NUISANCE -> NamedShape.store(site, layer.name(), List.of(), findings);
            case Layers.BOUNDARY, Layers.NO_GO ->
                NamedShape.store(site, layer.name(), List.of(), findings).without(layer.name());
            case Layers.TRANSECTS -> site.without(Layers.TRANSECTS).without(Layers.RECORDED_TRACKS);
            default -> site.without(layer.name());
        };
        return findings.build(changed, "Removed the layer \"" + layer.title() + "\".");
    }
}
