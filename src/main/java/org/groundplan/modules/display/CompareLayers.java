package org.groundplan.modules.display;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.site.Areas;
import org.groundplan.site.Comparison;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;

/** Compares two maps, or two sets of regions. */
@Internal
public final class CompareLayers implements LiveAnalysis {
    private static final Parameter<String> BEFORE = Parameter.of(
                    "before", "First", Types.layer(CompareLayers::canBeCompared))
            .help("A map or a set of regions, such as one that you kept when you made it again.")
            .required()
            .positional()
            .suggest(site -> latestKept(site).map(Layer::name))
            .build();
    private static final Parameter<String> AFTER = Parameter.of(
                    "after", "Second", Types.layer(CompareLayers::canBeCompared))
            .help("The difference is the second less the first.")
            .required()
            .positional()
            .suggest(site -> latestKept(site)
                    .map(Layer::usualName)
                    .or(() -> Optional.of(Layers.ESTIMATE))
                    .filter(site::has))
            .build();
    private static final Parameter<Comparison.View> VIEW = Parameter.of(
                    "view", "Show them as", Types.choice(Comparison.View.class, Comparison.View::label))
            .help("In a swipe and side by side, both have one scale of colours.")
            .byDefault("difference")
            .suggest(site -> Optional.of("swipe"))
            .onlyIf(arguments -> arguments.site().require(arguments.get(AFTER)).data() instanceof Surface)
            .build();

    private static final Need TWO = new Need(
            "two maps, or two sets of regions. Tick \"Keep both\" when you make one again, or keep a copy",
            Place.MAP_DENSITY,
            "copy",
            site -> site.layers().stream().filter(CompareLayers::canBeCompared).count() >= 2);

    @Override
    public String id() {
        return "compare";
    }

    @Override
    public String title() {
        return "Compare";
    }

    @Override
    public String summary() {
        return "Compares two maps by a swipe, side by side or as their difference, or two sets of regions by the ground gained and lost.";
    }

    @Override
    public String example() {
        return "range.gplan regions-kept-1 regions";
    }

    @Override
    public List<Need> needs() {
        return List.of(TWO);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BEFORE, AFTER, VIEW);
    }

    @Override
    public String method() {
        return "Two maps are subtracted cell by cell, on the finer of their grids, where both have a value and the cell's centre is on the site."
                + " Two sets of regions are overlaid exactly.";
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        boolean ofMaps = arguments.site().require(arguments.get(AFTER)).data() instanceof Surface;
        return List.of(ofMaps ? Comparison.DIFFERENCE : RegionChange.KEY);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer before = site.require(arguments.get(BEFORE));
        Layer after = site.require(arguments.get(AFTER));
        if (before.name().equals(after.name())) {
            throw AFTER.invalid("Choose two different layers.");
        }
        if (!canBeCompared(before)
                || !canBeCompared(after)
                || before.data().getClass() != after.data().getClass()) {
            throw new InputException(
                    "Choose two maps, or two layers of areas, neither of which is itself a comparison.");
        }
        Outcome.Builder findings = Outcome.builder()
                .resolved(BEFORE, before.name())
                .resolved(AFTER, after.name())
                .warnIfOutOfDate(site, after);
        return before.data() instanceof Surface
                ? new MapDifference(site, before, after).report(arguments.get(VIEW), findings)
                : RegionChange.report(site, before, after, findings);
    }

    private static boolean canBeCompared(Layer layer) {
        return (layer.data() instanceof Surface || layer.data() instanceof Areas)
                && !List.of(Comparison.DIFFERENCE.name(), RegionChange.KEY.name())
                        .contains(layer.name());
    }

    private static Optional<Layer> latestKept(Site site) {
        return site.layers().stream()
                .filter(layer -> layer.isKept() && LayerGroups.isLead(layer) && canBeCompared(layer))
                .max(Comparator.comparingInt(layer -> layer.origin().step()));
    }
}
