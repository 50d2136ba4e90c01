package org.groundplan.workspace;

import java.util.Comparator;
import java.util.Optional;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.Layers;
import org.groundplan.site.Metadata;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;
import org.groundplan.site.StyleKeys;
import org.groundplan.site.Variable;

/** What holds of the site after every step, whichever analysis or plug-in made it. */
final class SiteInvariants {
    private final Site before;

    /** Prepares for a step that started with the site {@code before}. */
    SiteInvariants(Site before) {
        this.before = before;
    }

    /**
     * The site after a step, corrected so that the invariants hold. A layer whose data changed counts as made by the
     * step. No member outlives the lead of its group. The assumptions are still there. A layer that is made again keeps
     * its opacity and the user's title. A new layer does not take another's title.
     */
    @SuppressWarnings("ReferenceEquality") // Only the constructor that takes no assumptions gives this very object.
    Site enforce(Site after) {
        Site revised = after.withLayers(after.layers().stream()
                .map(this::revised)
                .map(SiteInvariants::withPrimaryAnalyte)
                .toList());
        Site whole = withoutOrphans(revised);
        Site styled = whole.withLayers(
                whole.layers().stream().map(this::withUserStyling).toList());
        return withDistinctTitles(
                after.assumptions() == SiteAssumptions.NONE ? styled.withAssumptions(before.assumptions()) : styled);
    }

    /**
     * Corrects a layer that still has its old origin. A plug-in may have built it from the old layer's parts, so lost
     * metadata are put back, and changed data count as an edit by the running step.
     */
    @SuppressWarnings("ReferenceEquality") // As a rule the data are the very same, and comparing them is slow.
    private Layer revised(Layer layer) {
        Optional<Layer> same =
                before.layer(layer.name()).filter(old -> old.origin().equals(layer.origin()));
        if (same.isEmpty() || layer.origin().isPending()) {
            return layer;
        }
        Layer described = layer.metadata().equals(Metadata.NONE)
                ? layer.withMetadata(same.get().metadata())
                : layer;
        Layer result = layer.data() == same.get().data()
                        || layer.data().equals(same.get().data())
                ? described
                : described.withOrigin(layer.origin().edited());
        return result.equals(layer) ? layer : result;
    }

    /** A plug-in built against version 0.1 could name the samples' primary analyte only by colouring them by it. */
    private static Layer withPrimaryAnalyte(Layer layer) {
        boolean unnamed = layer.name().equals(Layers.SAMPLES)
                && !layer.metadata().has(ResultKeys.VARIABLE)
                && !layer.style().colourBy().isEmpty();
        return unnamed
                ? layer.with(ResultKeys.VARIABLE, Variable.analyte(layer.style().colourBy()))
                : layer;
    }

    /** Removes the unchanged members of each group whose lead was replaced or removed. */
    private Site withoutOrphans(Site after) {
        Site site = after;
        for (Layer lead : before.layers().stream().filter(LayerGroups::isLead).toList()) {
            if (after.layer(lead.name())
                    .filter(now -> now.origin().equals(lead.origin()))
                    .isEmpty()) {
                for (Layer member : LayerGroups.members(before, lead)) {
                    boolean leftOver = after.layer(member.name())
                            .filter(now -> now.origin().equals(member.origin()))
                            .isPresent();
                    site = leftOver ? site.without(member.name()) : site;
                }
            }
        }
        return site;
    }

    /**
     * Gives a layer that is made again the opacity and the user's style and title of the one that it replaces. The title is not
     * handed on to a result of another variable, which it would misname.
     */
    private Layer withUserStyling(Layer layer) {
        Optional<Layer> old =
                before.layer(layer.name()).filter(any -> layer.origin().isPending());
        if (old.isEmpty()) {
            return layer;
        }
        Layer faded = StyleKeys.inheriting(layer, old.get())
                .withStyle(layer.style().withOpacity(old.get().style().opacity()));
        boolean sameVariable = old.get()
                .metadata()
                .find(ResultKeys.VARIABLE)
                .equals(layer.metadata().find(ResultKeys.VARIABLE));
        boolean renamed = old.get().metadata().isOn(ResultKeys.RENAMED)
                && (sameVariable || layer.name().equals(Layers.SAMPLES));
        return renamed ? faded.withTitle(old.get().title()).with(ResultKeys.RENAMED, true) : faded;
    }

    /**
     * Qualifies a new layer with its name if another layer has the same title. Of two new layers, the one that does not
     * lead a group is qualified first. The user's own titles are left alone.
     */
    private static Site withDistinctTitles(Site site) {
        Site changed = site;
        for (Layer layer : site.layers().stream()
                .sorted(Comparator.comparing(LayerGroups::isLead))
                .toList()) {
            boolean taken = changed.layers().stream()
                    .anyMatch(other ->
                            !other.name().equals(layer.name()) && other.title().equals(layer.title()));
            if (taken && layer.origin().isPending() && !layer.metadata().isOn(ResultKeys.RENAMED)) {
                changed = changed.with(layer.qualified(layer.name()));
            }
        }
        return changed;
    }
}
