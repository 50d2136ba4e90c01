package org.groundplan.ui.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.site.ExcludedTracks;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.TrackLogs;

/** The layers as the list shows them: the topmost first, with the other members of each group under the one that leads it. It holds no controls. */
final class LayerTree {
    /** Layers that only the program reads. */
    private static final Set<String> BOOKKEEPING = Set.of(TrackLogs.KEY.name(), ExcludedTracks.UNCUT.name());

    /** The groups that the user has folded or unfolded, by their leads' names. */
    private final Map<String, Boolean> folded = new HashMap<>();

    List<Layer> listed(Site site) {
        List<Layer> listed = new ArrayList<>();
        for (Layer lead :
                site.layers().stream().filter(layer -> leads(site, layer)).toList()) {
            (isFolded(site, lead) ? List.<Layer>of() : members(site, lead)).forEach(member -> listed.add(0, member));
            listed.add(0, lead);
        }
        return listed;
    }

    static boolean leads(Site site, Layer layer) {
        return LayerGroups.members(site, layer).get(0).name().equals(layer.name());
    }

    /** The layers that fold away under one, from the bottom up; none unless it leads a group. */
    static List<Layer> members(Site site, Layer lead) {
        return leads(site, lead)
                ? LayerGroups.members(site, lead).stream()
                        .skip(1)
                        .filter(member -> !BOOKKEEPING.contains(member.usualName()))
                        .toList()
                : List.of();
    }

    /** Until the user chooses, a group is folded if it was set aside, or holds only the workings behind its lead. */
    boolean isFolded(Site site, Layer lead) {
        boolean isData = List.of(Layers.TRANSECTS, Layers.SAMPLES).contains(lead.name())
                || lead.metadata().isOn(ResultKeys.BY_PRODUCT);
        boolean noneShown =
                members(site, lead).stream().noneMatch(member -> member.style().visible());
        return folded.getOrDefault(lead.name(), noneShown && (isData || lead.isKept()));
    }

    void toggle(Site site, Layer lead) {
        folded.put(lead.name(), !isFolded(site, lead));
    }

    /** How many places a layer must move to pass its neighbour in the list. The direction is 1 for up, and −1 for down. */
    static int stepsPast(Site site, Layer layer, int direction) {
        List<String> names = site.layers().stream().map(Layer::name).toList();
        Set<String> peers = (leads(site, layer)
                        ? site.layers().stream().filter(other -> leads(site, other))
                        : LayerGroups.members(site, layer).stream())
                .map(Layer::name)
                .collect(Collectors.toSet());
        int from = names.indexOf(layer.name());
        return IntStream.iterate(
                                from + direction,
                                place -> place >= 0 && place < names.size(),
                                place -> place + direction)
                        .filter(place -> peers.contains(names.get(place)))
                        .findFirst()
                        .orElse(from + direction)
                - from;
    }
}
