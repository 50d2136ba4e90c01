package org.groundplan.modules.common.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.site.Variable;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.digs.GroundWeights;
import org.groundplan.survey.digs.PartEstimate;
import org.groundplan.survey.steering.OutsideItems;
import org.groundplan.survey.targets.Diagnostics;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.TargetMap;
import org.groundplan.survey.targets.Verdict;
import org.locationtech.jts.geom.Geometry;

/** Where an investigation stands after a search: the verdict, the regions, and what lies outside them. */
@Internal
public final class Standing {
    public static final LayerKey<Surface> PROBABILITY = new LayerKey<>("target-probability", Surface.class);
    public static final LayerKey<Surface> ITEM_DENSITY = new LayerKey<>("target-density", Surface.class);
    private static final LayerKey<Table> TARGETS = new LayerKey<>("targets", Table.class);
    private static final LayerKey<Tracks> LINES = new LayerKey<>("linear-features", Tracks.class);
    public static final List<LayerKey<?>> PRODUCTS = List.of(LayerKey.REGIONS, PROBABILITY);

    /** Regions that fall short of the share asked for by more than this are in doubt. */
    private static final double MOST_SHORTFALL = 0.05;

    private final Arguments arguments;
    private final Site site;
    private final FinishedSearch search;
    private final TargetMap map;
    private final List<Region> regions;
    private final List<Double> held;
    private final boolean isShort;
    private final Optional<OutsideItems> outside;

    /** Marks ground for the share that the arguments ask, or else for a budget in square units. */
    public Standing(FinishedSearch search, Arguments arguments, Optional<Double> budget, Progress progress) {
        this.search = search;
        this.arguments = arguments;
        site = arguments.site();
        map = search.map();
        regions = map.regions(
                arguments.get(SearchParameters.CAPTURE),
                budget,
                site.unit().toSquareUnits(arguments.get(RegionLayer.MIN_AREA)),
                progress);
        held = map.sharesHeld(regions);
        isShort = budget.isEmpty()
                && map.hasEvidence()
                && captured() < arguments.get(SearchParameters.CAPTURE) - MOST_SHORTFALL;
        outside = search.digs().isEmpty() ? Optional.empty() : Optional.of(outside(progress));
    }

    /** The ground that is marked, in square units. */
    public double area() {
        return Region.totalArea(regions);
    }

    /** Whether random digs speak for all the anomalies outside the regions. */
    public boolean isOutsideSampled() {
        return outside.filter(items -> items.randomDigs() > 0 && items.unsampled() == 0)
                .isPresent();
    }

    /** Reports the figures and the warnings, and returns the site with the regions and the maps. */
    public Site addTo(Outcome.Builder findings) {
        double squaresPerArea = site.unit().squaresPerArea();
        Table targets = TargetTable.of(map.findings(), held);
        findings.note("verdict", "Verdict", map.verdict().id())
                .figure(
                        "background",
                        "Background",
                        squaresPerArea * search.posterior().background(),
                        Quantity.DENSITY)
                .figure(
                        "dispersion",
                        "Dispersion (1 if random)",
                        search.posterior().dispersion(),
                        Quantity.PLAIN)
                .figure(
                        "anyTarget",
                        "Probability of any target",
                        search.posterior().anyTarget(),
                        Quantity.FRACTION)
                .count("digsUsed", "Digs used", search.terrain().digs())
                .table("targets", "Targets, with 90% intervals", targets);
        if (map.verdict() != Verdict.FOUND) {
            findings.figure("power", "Power to find the assumed target", map.power(), Quantity.FRACTION);
        }
        if (map.hasEvidence()) {
            findings.figure("captured", "Expected share captured", captured(), Quantity.FRACTION)
                    .figure("items", "Expected items", map.items(), Quantity.PLAIN);
        }
        outside.ifPresent(
                items -> findings.figure("outsideItems", "Munitions items outside", items.estimate(), Quantity.PLAIN)
                        .figure("outsideItemsHigh", "Items outside, 90% upper bound", items.high(), Quantity.PLAIN));
        if (isShort) {
            findings.doubtful()
                    .warn(
                            "The regions hold only " + Numbers.percent(captured())
                                    + " of the expected items. The other expected items are spread too thinly to mark, or lie in regions under the minimum area. More lines or digs would narrow it.");
        }
        new SearchCautions(search, regions, outside, site).addTo(findings);
        List<Region> perArea = regions.stream()
                .map(region ->
                        new Region(region.outline(), squaresPerArea * region.mean(), squaresPerArea * region.peak()))
                .toList();
        return withMaps(targets)
                .with(RegionLayer.of(site, perArea, Quantity.DENSITY, SiteSearch.SOURCES, findings)
                        .qualified(MappingMethod.TARGET_FINDER.inProse())
                        .described(metadata()));
    }

    /** The verdict and the regions, in a sentence or two. */
    public String sentence() {
        String extent = Numbers.count(regions.size(), "region") + " of " + RegionLayer.extent(regions, site);
        long likely = new Diagnostics(search.posterior(), map).likelyTargets();
        return switch (map.verdict()) {
            case FOUND ->
                "Found: " + Numbers.count(Math.max(1, likely), "target is", "targets are") + " likely. " + extent
                        + ", should hold " + Numbers.percent(Math.floor(100 * leastHeld() + 1e-6) / 100)
                        + " or more of " + (likely > 1 ? "each one's" : "its") + " items.";
            case INCONCLUSIVE ->
                "Inconclusive: the evidence neither shows a target nor rules one out."
                        + (regions.isEmpty() ? "" : " The ground that may hold one is marked: " + extent + ".");
            case NONE ->
                "None: there is no evidence of a target. This survey had a chance of "
                        + Numbers.percent(Math.min(0.99, Math.floor(100 * map.power()) / 100))
                        + " to find one of the assumed size and density. That does not show the ground to be clear: a fainter or smaller target could lie between the tracks."
                        + (regions.isEmpty()
                                ? ""
                                : " The ground that you asked for is marked where one would most likely be.");
        };
    }

    /** A sentence on what lies outside the regions, with a space before it; empty if random digs do not bound that. */
    public String outsideSentence() {
        return outside.filter(items -> items.randomDigs() > 0 && Double.isFinite(items.high()))
                .map(items -> (regions.isEmpty() ? " The site holds" : " Outside them lie") + " about "
                        + rounded(items.estimate()) + " munitions-related items, and at most " + rounded(items.high())
                        + " with 90% confidence.")
                .orElse("");
    }

    /** What would settle an inconclusive search, with a space before it; empty for any other. */
    public String remedy() {
        if (map.verdict() != Verdict.INCONCLUSIVE) {
            return "";
        }
        boolean canDig = search.survey().anomalies().size() > search.terrain().digs();
        if (search.terrain().isPatchy() && canDig) {
            return " Counts cannot tell a target from patchy ground, but digs can: use Next digs.";
        }
        return canDig && !map.findings().isEmpty()
                ? " A few digs there, or more lines, would settle it: use Next digs or Next transects."
                : " More lines would settle it: use Next transects.";
    }

    /** The least share that the regions hold of any likely target. */
    private double leastHeld() {
        return IntStream.range(0, held.size())
                .filter(i -> map.findings().get(i).isLikely())
                .mapToDouble(held::get)
                .min()
                .orElseGet(this::captured);
    }

    private double captured() {
        return map.items() > 0 ? Math.min(1, search.itemsIn(regions) / map.items()) : 0;
    }

    private OutsideItems outside(Progress progress) {
        Geometry ground = search.outside(regions);
        // Nuisance areas are left out of the search, but what lies in them is outside the regions all the same.
        Survey whole = SiteSurvey.of(
                site, GroundScope.EVERYTHING, arguments.get(SurveyParameters.REACH), Outcome.builder(), progress);
        GroundWeights weights = new GroundWeights(new GroundWeights.Surroundings(whole), ground);
        PartEstimate sampled = new DigPopulation(site)
                .estimate(ground, Optional.of(weights), DigClass::isMunitionsRelated, OutsideItems.CONFIDENCE);
        return OutsideItems.of(search, regions, sampled, weights.thinShare());
    }

    private Site withMaps(Table targets) {
        Raster perSquare = map.density();
        Raster density = new Raster(perSquare.grid(), cell -> site.unit().squaresPerArea() * perSquare.value(cell));
        List<Layer> layers = new ArrayList<>(List.of(
                ITEM_DENSITY
                        .layer("Expected target items", new Surface(density, Quantity.DENSITY), Hue.BLUE)
                        .hidden(),
                PROBABILITY
                        .layer("Chance of a target area", new Surface(map.probability(), Quantity.FRACTION), Hue.BLUE)
                        .with(ResultKeys.FINDING, sentence() + outsideSentence()),
                TARGETS.layer("Targets found", targets, Hue.BLUE)));
        List<Swath> lines = new Ground(search.site())
                .clip(search.terrain().lines().stream()
                        .map(found -> new Swath(found.line(), 2 * found.halfWidth()))
                        .toList());
        if (!lines.isEmpty()) {
            layers.add(LINES.layer("Likely fences or roads", Tracks.numbered(lines), Hue.ORANGE));
        }
        return LayerGroups.replacing(
                site.hiding(Layers.ANOMALIES).hiding(Layers.ESTIMATE),
                PROBABILITY,
                layers.stream()
                        .map(layer -> layer.from(SiteSearch.SOURCES).described(metadata()))
                        .toList());
    }

    private Metadata metadata() {
        return Metadata.NONE
                .with(ResultKeys.VARIABLE, Variable.ANOMALY_DENSITY)
                .with(ResultKeys.METHOD, MappingMethod.TARGET_FINDER)
                .with(ResultKeys.GROUND, arguments.get(SurveyParameters.GROUND));
    }

    private static String rounded(double items) {
        return Numbers.readable(items < 100 ? Math.ceil(items) : Numbers.significant(items, 2));
    }
}
