package org.groundplan.modules.plan;

import java.util.Arrays;
import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Raster;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Symbol;
import org.groundplan.site.Table;
import org.groundplan.site.Tracks;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.traversal.Traversal;
import org.locationtech.jts.geom.Geometry;

/** Tells whether the tracks could have missed a target, shows where, and plans transects that close the gaps. */
public final class CheckTraversal implements LiveAnalysis {
    private static final LayerKey<Areas> GAPS = new LayerKey<>("gaps", Areas.class);
    private static final LayerKey<Surface> MISSES = new LayerKey<>("miss-probability", Surface.class);

    private static final Need LINES = new Need(
            "a survey, or planned transects",
            Place.LOAD_SURVEY,
            "import",
            site -> isSurveyed(site) || site.has(Layers.PLAN));

    private static final Parameter<Ellipse> TARGET =
            TargetParameters.TARGET.toBuilder().required().build();

    private static final Parameter<Double> AUGMENT = Parameter.of(
                    "augment", "Add transects up to", NumberType.FRACTION.above(0))
            .help("Plans transects in the gaps until the probability of crossing reaches this, such as 0.99.")
            .build();
    private static final Parameter<Double> TARGET_BEARING =
            TargetParameters.TARGET_BEARING.toBuilder().advanced().build();
    private static final Parameter<String> LAYER = Parameter.of(
                    "layer", "Tracks", Types.layer(layer -> layer.data() instanceof Tracks))
            .help(
                    "By default, it is all that was surveyed, with grids and counted segments or, before a survey, the planned transects.")
            .advanced()
            .build();
    private static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("Of the added transects. By default, it is that of the tracks.")
            .onlyIf(arguments -> arguments.has(AUGMENT))
            .advanced()
            .build();
    private static final Parameter<Double> BEARING = PatternParameters.BEARING.toBuilder()
            .help("Of the added transects. By default, it is the tracks' usual bearing.")
            .onlyIf(arguments -> arguments.has(AUGMENT))
            .advanced()
            .build();

    @Override
    public String id() {
        return "traversal";
    }

    @Override
    public String title() {
        return "Check for gaps";
    }

    @Override
    public String summary() {
        return "Gives the chance that the tracks crossed a target area, maps where one could hide, and closes the gaps.";
    }

    @Override
    public String method() {
        return "The target is laid at random centres on the site in 32 directions, and tested against the actual"
                + " swaths. A gap is ground where its centre can lie with no swath crossing it. Crossing a target is not"
                + " yet detecting it.";
    }

    @Override
    public String example() {
        return "range.gplan --target 500x300 --augment 0.99";
    }

    @Override
    public List<Need> needs() {
        return List.of(LINES);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return arguments.has(AUGMENT) && !addsToPlan(arguments) ? List.of(LayerKey.PLAN, GAPS) : List.of(GAPS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TARGET, AUGMENT, TARGET_BEARING, LAYER, WIDTH, BEARING, SharedParameters.SEED);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        CheckedGround checked = CheckedGround.of(site, layerName(arguments, findings), findings);
        List<Swath> tracks = checked.tracks();
        Geometry extent = Layers.extent(site);
        if (checked.isEmpty() || extent.isEmpty()) {
            throw LAYER.invalid("\"" + checked.layer().title() + "\" holds no track on the site.");
        }
        Ellipse target = arguments.get(TARGET);
        Traversal traversal = new Traversal(
                new Ground(extent),
                tracks,
                checked.fullGround(),
                target,
                arguments.find(TARGET_BEARING),
                arguments.get(SharedParameters.SEED),
                progress);
        findings.warnIfOutOfDate(site, checked.layer())
                .figure("probability", "Probability of traversal", traversal.probability(), Quantity.FRACTION);
        Site changed = withGaps(site, traversal.missMap(progress), extent, checked.sources(), findings, progress);
        boolean planned = checked.layer().name().equals(Layers.PLAN);
        String sentence = "A target of " + SizeType.describe(target, site.unit()) + " anywhere on the site "
                + (planned ? "would be" : "was") + " crossed with a probability of "
                + Numbers.percent(traversal.probability()) + ". Crossing it is not yet detecting it.";
        if (!arguments.has(AUGMENT)) {
            return findings.build(changed, sentence);
        }
        double width = findings.givenOrProposed(
                arguments,
                WIDTH,
                () -> checked.width().orElseThrow(() -> WIDTH.invalid("It is needed, since the site has no tracks.")));
        double bearing = findings.givenOrProposed(arguments, BEARING, () -> Traversal.usualBearing(tracks));
        Geometry accessible = Layers.accessible(site, extent, width / 2);
        Traversal.Addition added =
                traversal.close(arguments.get(AUGMENT), new Ground(accessible), bearing, width, progress);
        findings.figure("augmentedProbability", "With the added transects", added.probability(), Quantity.FRACTION);
        if (added.probability() < arguments.get(AUGMENT)) {
            findings.warn("Transects can raise the probability only to " + Numbers.percent(added.probability())
                    + ": the other gaps lie in no-go areas or tight corners.");
        }
        PlanLayers plan = new PlanLayers(width);
        plan.add("Gaps", DrivingOrder.of(accessible, List.of(added.lines()), progress));
        String result = added.lines().isEmpty()
                ? " No transect is added."
                : " With " + plan.describe(site.unit()) + ", added in the gaps, that becomes "
                        + Numbers.percent(added.probability()) + ".";
        if (planned) {
            findings.extended(LayerKey.PLAN);
            plan = new PlanLayers(width);
            plan.add(
                    "Site",
                    DrivingOrder.of(
                            accessible, List.of(tracks.stream().map(Swath::line).toList(), added.lines()), progress));
        }
        return findings.build(
                plan.addTo(
                        changed,
                        planned ? "with the gaps closed" : "in the gaps",
                        List.of(Layers.BOUNDARY, Layers.NO_GO, Layers.TRANSECTS, Layers.COVERAGE, Layers.COUNTS),
                        findings),
                sentence + result);
    }

    private static boolean isSurveyed(Site site) {
        return CheckedGround.SURVEYED.stream().anyMatch(site::has);
    }

    private static String layerName(Arguments arguments, Outcome.Builder findings) {
        return findings.givenOrProposed(arguments, LAYER, () -> usualTracks(arguments.site()));
    }

    private static String usualTracks(Site site) {
        return CheckedGround.SURVEYED.stream().filter(site::has).findFirst().orElse(Layers.PLAN);
    }

    /** Whether the tracks that are checked are the plan, which the new transects then join. */
    private static boolean addsToPlan(Arguments arguments) {
        Site site = arguments.site();
        return site.require(arguments.find(LAYER).orElse(usualTracks(site)))
                .name()
                .equals(Layers.PLAN);
    }

    private static Site withGaps(
            Site site,
            Raster misses,
            Geometry extent,
            List<String> sources,
            Outcome.Builder findings,
            Progress progress) {
        List<Region> gaps = new Delineation(misses, extent).regions(0, 0, progress);
        Table table = Table.of(
                Column.counting("gap", "No.", gaps.size()),
                Column.of(
                        "area", "Area", Quantity.AREA, gaps, gap -> site.unit().toArea(gap.area())),
                Column.of("mean", "Mean chance of a miss", Quantity.FRACTION, gaps, Region::mean),
                Column.of("peak", "Highest chance of a miss", Quantity.FRACTION, gaps, Region::peak));
        findings.count("gaps", "Gaps", gaps.size())
                .figure(
                        "gapArea",
                        "Area where a target could be missed",
                        Arrays.stream(table.column("area").numbers()).sum(),
                        Quantity.AREA);
        Layer chance = MISSES.layer("Chance of a miss", new Surface(misses, Quantity.FRACTION), Hue.BLUE)
                .hidden();
        Layer outlines = GAPS.layer(
                        "Gaps", new Areas(gaps.stream().map(Region::outline).toList(), table), Hue.ORANGE)
                .drawnAs(Symbol.FILL);
        return LayerGroups.replacing(
                site.hiding(Layers.ESTIMATE), GAPS, List.of(chance.from(sources), outlines.from(sources)));
    }
}
