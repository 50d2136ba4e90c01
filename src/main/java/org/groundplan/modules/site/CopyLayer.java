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
import org.groundplan.site.Origin;
import org.groundplan.site.Site;

/** Keeps a copy of a layer, which no analysis will replace. */
public final class CopyLayer implements Analysis {
    private static final Parameter<String> LAYER = Parameter.of("layer", "Layer", Types.layer(layer -> true))
            .help("Its name or title.")
            .required()
            .positional()
            .build();

    @Override
    public String id() {
        return "copy";
    }

    @Override
    public String title() {
        return "Copy layer";
    }

    @Override
    public String summary() {
        return "Keeps a copy of a layer, such as a plan that is to be compared with the next.";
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
        int number = 1;
        while (site.has(layer.name() + "-copy-" + number)) {
            number++;
        }
        Layer copy = new Layer(
                layer.name() + "-copy-" + number,
                layer.title() + ", copy " + number,
                layer.data(),
                layer.style().withVisible(false),
                Origin.pending(List.of()));
        return Outcome.builder()
                .resolved(LAYER, layer.name())
                .note("layer", "Name of the copy", copy.name())
                .build(site.with(copy), "Kept \"" + layer.title() + "\" as the hidden layer " + copy.name() + ".");
    }
}
