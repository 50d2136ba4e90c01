package org.groundplan.modules.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.numeric.Seeds;
import org.groundplan.sampling.points.RandomDesigns;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.CoveredGround;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.survey.simulation.Campaign;
import org.groundplan.survey.simulation.FieldWork;
import org.groundplan.survey.simulation.GroundKind;
import org.groundplan.survey.simulation.ProvingGround;
import org.groundplan.survey.simulation.Realization;
import org.groundplan.survey.simulation.Scenario;
import org.groundplan.survey.simulation.Source;
import org.groundplan.survey.targets.Blob;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The scenario and the survey that a wizard or a command describes: from a file, placed on the map, or both. */
final class SimulationSetup {
    private static final String MORE = "Roads, fields and clusters";

    static final Parameter<String> SCENARIO = Parameter.of(
                    "scenario",
                    "Scenario",
                    Types.nameOrFile(Types.text("NAME|FILE", new Editor.Suggested(ScenarioFile.BUILT_IN, "Your own"))))
            .help(
                    "The easy, medium or hard site of Flagg (2016), or a scenario file. By default, the site is as you describe it here.")
            .build();
    static final Parameter<GroundKind> KIND = Parameter.of(
                    "kind", "Or a kind of ground", Types.choice(GroundKind.class, GroundKind::label))
            .help(
                    "A random site of that kind, for targets of about 1200 × 800 ft. A scenario then gives only the boundary.")
            .build();

    static final Parameter<Boolean> VARY = Parameter.of("vary", "Vary its densities and sizes", Types.FLAG)
            .help("Each density and size is then drawn from two thirds to one and a half times its usual value.")
            .onlyIf(arguments -> arguments.has(KIND))
            .build();

    static final Predicate<Arguments> BY_HAND = arguments -> !arguments.has(SCENARIO) && !arguments.has(KIND);

    static final Parameter<Double> BACKGROUND = Parameter.of("background", "Background", NumberType.DENSITY)
            .help("The density of anomalies that have nothing to do with a target.")
            .assumed(AssumptionKeys.BACKGROUND)
            .build();
    static final Parameter<Ellipse> TARGET = Parameter.of("target", "Target size", SizeType.INSTANCE)
            .help("The two full axes of a target area.")
            .assumed(AssumptionKeys.TARGET)
            .build();
    static final Parameter<Double> TARGET_DENSITY = Parameter.of(
                    "target-density", "Target density", NumberType.DENSITY.above(0))
            .help("Above the background, at a target's centre.")
            .assumed(AssumptionKeys.TARGET_DENSITY)
            .build();
    static final Parameter<Double> SPACING = Parameter.of("spacing", "Spacing", SharedParameters.GAP)
            .help(
                    "The gap between the swaths of north-south lines from a random start. By default, the site's plan is walked.")
            .build();
    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("The width of ground that the instrument sees.")
            .byDefault("6ft")
            .assumed(AssumptionKeys.SWATH_WIDTH)
            .onlyIf(arguments -> arguments.has(SPACING))
            .build();
    static final Parameter<Double> MISSES = Parameter.of(
                    "false-negatives", "False-negative rate", NumberType.FRACTION.below(1))
            .help("The share of those in a swath that the instrument does not see.")
            .byDefault("0")
            .advanced()
            .build();

    static final Parameter<Integer> TARGETS = Parameter.of("targets", "Targets at random", Types.integer(0, 100))
            .help(
                    "How many lie at random places. By default, there are two unless you place some, or as many as suit the kind of ground.")
            .onlyIf(BY_HAND.or(arguments -> arguments.has(KIND)))
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<Coordinate> TARGET_AT = Parameter.of("target-at", "Targets at", GeometryTypes.POINT)
            .help("The centres of targets that you place. Each lies in a random direction.")
            .repeated()
            .onlyIf(BY_HAND)
            .section(Parameter.UNDER_CHART)
            .build();
    private static final Parameter<Polyline> ROAD = Parameter.of("road", "Roads", GeometryTypes.LINE)
            .help("Their centre lines.")
            .repeated()
            .onlyIf(BY_HAND)
            .section(MORE)
            .build();
    private static final Parameter<Double> ROAD_WIDTH = Parameter.of("road-width", "Width of a road", NumberType.LENGTH)
            .help("That of the strip with debris.")
            .byDefault("50ft")
            .onlyIf(BY_HAND.and(arguments -> arguments.has(ROAD)))
            .section(MORE)
            .build();
    private static final Parameter<Geometry> FIELD = Parameter.of("field", "Fields", GeometryTypes.POLYGON)
            .help("Ground with harmless debris.")
            .repeated()
            .onlyIf(BY_HAND)
            .section(MORE)
            .build();
    private static final Parameter<Double> DEBRIS = Parameter.of(
                    "debris", "Extra density of roads and fields", NumberType.DENSITY)
            .help("What roads and fields add to the background.")
            .byDefault("100/acre")
            .onlyIf(BY_HAND.and(arguments -> arguments.has(ROAD) || arguments.has(FIELD)))
            .section(MORE)
            .build();
    private static final Parameter<Double> CLUSTER_SIZE = Parameter.of(
                    "cluster-size",
                    "Anomalies in a cluster",
                    NumberType.ANY.atLeast(1).atMost(1e6))
            .help("With this, the background comes in clusters.")
            .onlyIf(BY_HAND)
            .section(MORE)
            .build();
    private static final Parameter<Double> CLUSTER_SPREAD = Parameter.of(
                    "cluster-spread", "Spread of a cluster", NumberType.LENGTH)
            .help("Its standard deviation.")
            .byDefault("75ft")
            .onlyIf(BY_HAND.and(arguments -> arguments.has(CLUSTER_SIZE)))
            .section(MORE)
            .build();

    /** The parameters that place targets, roads, fields and clusters. They apply only without a scenario file. */
    static final List<Parameter<?>> PLACED =
            List.of(TARGETS, TARGET_AT, ROAD, ROAD_WIDTH, FIELD, DEBRIS, CLUSTER_SIZE, CLUSTER_SPREAD);

    private final Arguments arguments;
    private final Optional<ScenarioFile> file;
    private final Geometry ground;

    /** Sets up a simulation on the site's ground or, if the site has no boundary, on the scenario's. */
    SimulationSetup(Arguments arguments, Optional<ScenarioFile> file) {
        this.arguments = arguments;
        this.file = file;
        Site site = arguments.site();
        if (file.isPresent() && file.get().unit().isMetric() != site.unit().isMetric()) {
            throw SCENARIO.invalid("It is in " + file.get().unit().label() + ", and the site is in "
                    + site.unit().label() + ". Use an empty site.");
        }
        ground = Layers.hasBoundary(site) || file.isEmpty()
                ? Layers.extent(site)
                : file.get().boundary();
        if (ground.isEmpty()) {
            throw new InputException(
                    "There is no boundary. Draw the site first, or choose a scenario that has one (--scenario easy).");
        }
        if (file.isPresent()
                && !arguments.has(KIND)
                && new Scenario(ground, file.get().sources())
                        .targetAreas().stream().anyMatch(Geometry::isEmpty)) {
            throw SCENARIO.invalid(
                    "One of its targets lies wholly off this site. Use an empty site, or describe your own targets.");
        }
    }

    /** The file that some arguments name, if any. */
    static Optional<ScenarioFile> file(Arguments arguments, Outcome.Builder findings) {

        return arguments.find(SCENARIO).map(name -> {
            String full = ScenarioFile.BUILT_IN.contains(name)
                    ? name
                    : InputFiles.path(name).toString();
            findings.resolved(SCENARIO, full);
            return ScenarioFile.of(full, Path.of(""));
        });
    }

    /** The ground that is covered in full in the realization of a seed. */
    List<CoveredGround> covered(long seed) {
        return EvidenceSetup.covered(arguments, ground, seed);
    }

    /** Whether there are tracks to walk, or ground to cover. */
    boolean surveysAnything() {
        return arguments.has(SPACING)
                || EvidenceSetup.coversGround(arguments)
                || !Layers.swaths(arguments.site(), Layers.PLAN).isEmpty();
    }

    Realization realize(long seed, Progress progress) {
        return Realization.of(scenario(seed), work(seed), seed, progress);
    }

    /** Plays a campaign on the site that {@link #realize} makes of the same seed. */
    Campaign.Result play(Campaign campaign, long seed, Progress progress) {
        return campaign.play(scenario(seed), work(seed), open(), seed, progress);
    }

    private Scenario scenario(long seed) {
        SplittableRandom random = Seeds.stream(seed, -3);
        double foot = LengthUnit.FOOT.metres() / arguments.site().unit().metres();
        List<Source> sources = arguments
                .find(KIND)
                .map(kind -> new ProvingGround(ground, foot, arguments.isOn(VARY), random)
                        .sources(kind, arguments.find(TARGETS)))
                .or(() -> file.map(ScenarioFile::sources))
                .orElseGet(() -> byHand(random));
        return new Scenario(ground, sources);
    }

    private FieldWork work(long seed) {
        List<Swath> tracks = arguments
                .find(SPACING)
                .map(spacing ->
                        Scenario.parallelLines(open(), spacing, arguments.get(WIDTH), 0, Seeds.stream(seed, -2)))
                .orElse(Layers.swaths(arguments.site(), Layers.PLAN));
        return new FieldWork(
                tracks,
                CoveredGround.union(covered(seed)),
                EvidenceSetup.segmentLength(arguments, tracks),
                arguments.get(MISSES));
    }

    private Geometry open() {
        return Layers.accessible(arguments.site(), ground, arguments.get(WIDTH) / 2);
    }

    private List<Source> byHand(SplittableRandom random) {
        double perSquare = 1 / arguments.site().unit().squaresPerArea();
        double background = perSquare * arguments.get(BACKGROUND);
        double debris = perSquare * arguments.get(DEBRIS);
        List<Source> sources = new ArrayList<>(List.of(arguments
                .find(CLUSTER_SIZE)
                .<Source>map(size -> new Source.Clusters(background / size, size, arguments.get(CLUSTER_SPREAD)))
                .orElse(new Source.Background(background))));
        List<Coordinate> centres = new ArrayList<>(arguments.all(TARGET_AT));
        centres.addAll(
                new RandomDesigns(ground, random).simple(arguments.find(TARGETS).orElse(centres.isEmpty() ? 2 : 0)));
        for (Coordinate at : centres) {
            Ellipse size = arguments.get(TARGET);
            sources.add(new Source.Target(new Blob(
                    at.x,
                    at.y,
                    size.major(),
                    size.minor(),
                    random.nextDouble(Math.PI),
                    perSquare * arguments.get(TARGET_DENSITY))));
        }
        arguments.all(ROAD).forEach(line -> sources.add(ScenarioFile.road(line, arguments.get(ROAD_WIDTH), debris)));
        arguments.all(FIELD).forEach(shape -> sources.add(new Source.Patch(Shapes.repaired(shape), debris, false)));
        return sources;
    }
}
