package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.site.ExcludedTracks;
import org.groundplan.site.Exclusion;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.ReleasedGroups;
import org.groundplan.site.Site;

/** Removes a layer. */
public final class RemoveLayer implements Analysis {
    private static final Parameter<String> LAYER = Parameter.of("layer", "Layer", Types.layer(layer -> true))
            .help("Its name or title.")
            .required()
            .positional()
            .build();
    private static final Parameter<Boolean> GROUP = Parameter.of("group", "With its whole group", Types.FLAG)
            .help(
                    "Removes all the layers that belong with it. The one that leads them, such as a map's estimate, takes them anyway.")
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
        return "Removes a layer from the site, and with a result the layers that belong to it.";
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
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LAYER, GROUP);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        String asked = arguments.get(LAYER);
        if (!site.has(asked)
                && site.layers().stream().noneMatch(any -> any.title().equalsIgnoreCase(asked))
                && ReleasedGroups.leadOf(asked).filter(lead -> !site.has(lead)).isPresent()) {
            // A script may remove a group layer by layer, although removing the lead has already removed the rest.
            return Outcome.builder()
                    .build(site, "There is no layer " + asked + ", and none of its group, so nothing was removed.");
        }
        Layer layer = site.require(asked);
        boolean holdsExclusions = !Exclusion.in(layer).isEmpty() || layer.name().equals(ExcludedTracks.UNCUT.name());
        if (holdsExclusions && !layer.isKept()) {
            throw LAYER.invalid(
                    "It is the record of data that were left out. Hide it, or use Put data back (groundplan put-back).");
        }
        List<Layer> group = LayerGroups.members(site, layer);
        boolean whole = LayerGroups.isLead(layer) || arguments.isOn(GROUP);
        Outcome.Builder findings = Outcome.builder().resolved(LAYER, layer.name());
        Site changed = switch (layer.name()) {
            case Layers.NUISANCE -> NamedShape.store(site, layer.name(), List.of(), findings);
            case Layers.BOUNDARY, Layers.NO_GO ->
                NamedShape.store(site, layer.name(), List.of(), findings).without(layer.name());
            default -> whole ? LayerGroups.without(site, layer) : site.without(layer.name());
        };
        List<String> others = group.stream()
                .filter(member -> !member.name().equals(layer.name()))
                .map(member -> "\"" + member.title() + "\"")
                .toList();
        String rest = whole
                ? " With it went " + Words.list(others, "and") + "."
                : " It belonged with \"" + group.get(0).title() + "\", which stays (--group).";
        return findings.build(changed, "Removed the layer \"" + layer.title() + "\"." + (others.isEmpty() ? "" : rest));
    }
}
