package org.groundplan.modules.grids;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.SizeType;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.LengthUnit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The parameters of {@link PlanGrids}. */
final class GridParameters {
    static final int MOST_GRIDS = 10_000;

    /** How the places are chosen. */
    enum Placement {
        RANDOM("At random", "at random"),
        EVEN("Evenly spread", "evenly spread"),
        DENSEST("At the densest places of the map", "at the densest places"),
        GIVEN("At points that you give", "at the given points");

        private final String label;
        private final String phrase;

        Placement(String label, String phrase) {
            this.label = label;
            this.phrase = phrase;
        }

        String phrase() {
            return phrase;
        }
    }

    /** How the grids are shared out among regions. */
    enum Allocation {
        AREA("By area"),
        EQUAL("Equally"),
        LISTED("A number for each");

        private final String label;

        Allocation(String label) {
            this.label = label;
        }
    }

    static final Parameter<Placement> PLACEMENT = Parameter.of(
                    "placement", "Placement", Types.choice(Placement.class, way -> way.label))
            .help("Only random and evenly spread grids represent the ground between them.")
            .byDefault("random")
            .build();

    static final Parameter<Coordinate> AT = Parameter.of("at", "Centres", GeometryTypes.POINT)
            .help("The centre of a grid.")
            .repeated()
            .required()
            .onlyIf(arguments -> arguments.get(PLACEMENT) == Placement.GIVEN)
            .build();

    static final Parameter<Allocation> ALLOCATION = Parameter.of(
                    "allocation", "Allocation", Types.choice(Allocation.class, way -> way.label))
            .help("Among the regions or the chosen areas. By area, each still gets one grid if there are enough.")
            .byDefault("area")
            .onlyIf(GridParameters::isAllocated)
            .build();

    static final Parameter<List<Integer>> COUNTS = Parameter.of(
                    "counts",
                    "Grids in each",
                    Types.sampled(
                            Types.of("N,N,...", new Editor.Text(), GridParameters::counts, GridParameters::text),
                            "such as 4, 2, 6"))
            .help("A number for each region or area in its order, and last for the ground outside.")
            .required()
            .onlyIf(GridParameters::isListed)
            .build();

    static final Parameter<Integer> COUNT = Parameter.of("count", "Number of grids", Types.integer(1, MOST_GRIDS))
            .help("In all.")
            .suggest(site -> Optional.of("10"))
            .onlyIf(GridParameters::needsTotal)
            .build();

    static final Parameter<Double> SHARE = Parameter.of(
                    "share", "Or a share of the ground", NumberType.FRACTION.above(0))
            .help("Of the chosen ground that is not yet surveyed in full, such as 2%. It is rounded up to whole grids.")
            .insteadOf(COUNT)
            .onlyIf(GridParameters::needsTotal)
            .build();

    static final Parameter<Ellipse> SIZE = Parameter.of("size", "Size of a grid", SizeType.INSTANCE)
            .help("Its two sides, or one for a square. By default, they are 100 ft, or 30 m: nearly a quarter acre.")
            .build();

    static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("Of a grid's longer side, clockwise from north.")
            .byDefault("0")
            .build();

    static final Parameter<Double> SEPARATION = Parameter.of(
                    "min-separation", "Minimum separation", SharedParameters.GAP)
            .help("Between the edges of two grids in one region, so that they do not all crowd on one peak.")
            .byDefault("0")
            .onlyIf(arguments -> arguments.get(PLACEMENT) == Placement.DENSEST)
            .build();

    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help("It sets the length of the lanes that are priced. By default, it is that of the site's transects.")
            .assumedIfStated(AssumptionKeys.SWATH_WIDTH)
            .section("Cost")
            .build();

    static final Parameter<Double> PER_GRID = Parameter.of(
                    "cost-per-grid", "Price of a grid", NumberType.ANY.atLeast(0))
            .help("To stake out and clear one, on top of the other prices.")
            .unit(arguments -> arguments.site().assumptions().find(AssumptionKeys.CURRENCY))
            .remembered()
            .section("Cost")
            .build();

    private GridParameters() {}

    /** All of them, in the wizard's order. */
    static List<Parameter<?>> all() {
        Parameter<Geometry> within = AllowedGround.WITHIN.toBuilder()
                .help("Grids go only inside these polygons.")
                .build();
        Parameter<Integer> seed = SharedParameters.SEED.toBuilder()
                .onlyIf(arguments -> isBlind(arguments.get(PLACEMENT)))
                .build();
        return Stream.<List<Parameter<?>>>of(
                        List.of(
                                PLACEMENT,
                                AT,
                                GridGround.PARAMETER,
                                within,
                                ALLOCATION,
                                COUNTS,
                                COUNT,
                                SHARE,
                                SEPARATION,
                                SIZE,
                                BEARING,
                                PER_GRID),
                        Prices.ALL,
                        List.of(WIDTH, AllowedGround.WITHIN_LAYER, seed))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether a placement pays no regard to where items lie. */
    static boolean isBlind(Placement placement) {
        return placement == Placement.RANDOM || placement == Placement.EVEN;
    }

    static boolean isListed(Arguments arguments) {
        return isAllocated(arguments) && arguments.get(ALLOCATION) == Allocation.LISTED;
    }

    private static boolean isAllocated(Arguments arguments) {
        return arguments.get(PLACEMENT) != Placement.GIVEN && GridGround.isDivided(arguments);
    }

    private static boolean needsTotal(Arguments arguments) {
        return arguments.get(PLACEMENT) != Placement.GIVEN && !isListed(arguments);
    }

    private static List<Integer> counts(String text) {
        return Arrays.stream(text.strip().split("\\s*[,;]\\s*|\\s+", -1))
                .map(number -> Types.integer(0, MOST_GRIDS).parse(number, LengthUnit.METRE))
                .toList();
    }

    private static String text(List<Integer> counts) {
        return counts.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
