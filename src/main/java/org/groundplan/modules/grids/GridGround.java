package org.groundplan.modules.grids;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.site.Areas;
import org.groundplan.site.Layers;
import org.groundplan.site.RegionNames;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** The part of a site in which grids are planned. */
enum GridGround {
    SITE("The whole site"),
    INSIDE_REGIONS("Inside the delineated regions"),
    OUTSIDE_REGIONS("Outside the delineated regions"),
    REGIONS_AND_OUTSIDE("Each region, and the ground outside");

    static final Parameter<GridGround> PARAMETER = Parameter.of(
                    "where", "Ground", Types.choice(GridGround.class, where -> where.label))
            .help("No-go areas, and ground that is already surveyed in full, are always left out.")
            .byDefault("site")
            .build();

    private final String label;

    /**
     * Ground that gets a share of the grids. It overlaps no other stratum.
     *
     * @param prefix what the names of its grids start with, such as "R2-"
     */
    record Stratum(String name, String prefix, Geometry ground) {}

    GridGround(String label) {
        this.label = label;
    }

    /** Whether the user confines the grids to polygons or to a layer. */
    static boolean isConfined(Arguments arguments) {
        return arguments.has(AllowedGround.WITHIN) || arguments.has(AllowedGround.WITHIN_LAYER);
    }

    /** Whether there may be several strata. */
    static boolean isDivided(Arguments arguments) {
        GridGround where = arguments.get(PARAMETER);
        return where == SITE ? isConfined(arguments) : where != OUTSIDE_REGIONS;
    }

    /**
     * The strata within some open ground. One may be empty.
     *
     * @throws InputException if regions are needed and the site has none
     */
    List<Stratum> strata(Geometry open, Arguments arguments, Outcome.Builder findings) {
        Site site = arguments.site();
        if (this == SITE) {
            return isConfined(arguments)
                    ? numbered(chosenAreas(arguments), i -> i + 1, "Area ", "A", open)
                    : List.of(new Stratum("Site", "", open));
        }
        Areas regions = Layers.areas(site, Layers.REGIONS);
        if (regions.shapes().isEmpty()) {
            throw PARAMETER.invalid("The site has no regions. Delineate them first.");
        }
        findings.warnIfOutOfDate(site, site.require(Layers.REGIONS));
        List<Stratum> strata = new ArrayList<>(
                this == OUTSIDE_REGIONS
                        ? List.of()
                        : numbered(regions.shapes(), i -> RegionNames.number(regions, i), "Region ", "R", open));
        if (this != INSIDE_REGIONS) {
            strata.add(new Stratum("Outside", "OUT-", Shapes.difference(open, regions.union())));
        }
        return strata;
    }

    /** The layers that the ground depends on. The coverage is not among them, since the grids are to become part of it. */
    List<String> sources(Arguments arguments) {
        List<String> sources = new ArrayList<>(Layers.FIELD_SOURCES);
        if (this != SITE) {
            sources.add(Layers.REGIONS);
        }
        arguments
                .find(AllowedGround.WITHIN_LAYER)
                .map(name -> arguments.site().require(name).name())
                .filter(name -> !sources.contains(name) && !name.equals(Layers.PLANNED_GRIDS))
                .ifPresent(sources::add);
        return sources;
    }

    private static List<Geometry> chosenAreas(Arguments arguments) {
        Site site = arguments.site();
        return Stream.concat(
                        arguments.all(AllowedGround.WITHIN).stream().map(Shapes::repaired),
                        arguments.find(AllowedGround.WITHIN_LAYER).stream()
                                .flatMap(name ->
                                        Layers.areas(site, site.require(name).name()).shapes().stream()))
                .toList();
    }

    /** Ground that two areas share belongs to the first. */
    private static List<Stratum> numbered(
            List<Geometry> areas, IntUnaryOperator number, String noun, String letter, Geometry open) {
        STRtree index = new STRtree();
        IntStream.range(0, areas.size()).forEach(i -> index.insert(areas.get(i).getEnvelopeInternal(), i));
        List<Stratum> strata = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            int own = i;
            List<Geometry> earlier = new ArrayList<>();
            index.query(areas.get(i).getEnvelopeInternal(), other -> {
                if ((Integer) other < own) {
                    earlier.add(areas.get((Integer) other));
                }
            });
            Geometry ground = Shapes.intersection(areas.get(i), open);
            strata.add(new Stratum(
                    noun + number.applyAsInt(i),
                    letter + number.applyAsInt(i) + "-",
                    earlier.isEmpty() ? ground : Shapes.difference(ground, Shapes.union(earlier))));
        }
        return strata;
    }
}
