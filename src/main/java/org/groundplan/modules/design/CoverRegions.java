package org.groundplan.modules.design;

import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Shapes;
import org.groundplan.geometry.Swath;
import org.groundplan.modules.common.layers.PlanLayers;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.site.Areas;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.RegionNames;
import org.groundplan.site.Site;
import org.groundplan.survey.layout.DrivingOrder;
import org.groundplan.survey.layout.LinePattern;
import org.groundplan.survey.layout.ParallelLines;
import org.locationtech.jts.geom.Geometry;

/** The second stage of a two-stage survey: swaths side by side over every delineated region. */
public final class CoverRegions implements LiveAnalysis {
    private static final Parameter<Double> WIDTH =
            DesignEvaluator.WIDTH.toBuilder().section("").build();
    private static final Parameter<Double> OVERLAP = Parameter.of("overlap", "Overlap", NumberType.FRACTION.atMost(0.9))
            .help("The share of its width that a swath has in common with the next, to allow for steering.")
            .byDefault("0")
            .build();
    private static final Parameter<Double> BEARING = Parameter.of("bearing", "Bearing", NumberType.BEARING)
            .help("By default, each region gets the bearing that needs the fewest turns.")
            .build();

    @Override
    public String id() {
        return "cover-regions";
    }

    @Override
    public String title() {
        return "Cover the regions in full";
    }

    @Override
    public String summary() {
        return "Plans the second stage of a survey: swaths side by side over every delineated region.";
    }

    @Override
    public String example() {
        return "range.gplan --overlap 0.1 --cost-per-area 300";
    }

    @Override
    public Place place() {
        return Place.DESIGN;
    }

    @Override
    public String action() {
        return "Plan the cover";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.REGIONS);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.PLAN);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(WIDTH, OVERLAP, BEARING), Prices.ALL.stream())
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, site.require(Layers.REGIONS));
        double width = DesignEvaluator.width(arguments, findings);
        double pitch = width * (1 - arguments.get(OVERLAP));
        Geometry accessible = Layers.accessibleOrRefuse(site, width / 2);
        Areas regions = Layers.areas(site, Layers.REGIONS);
        PlanLayers plan = new PlanLayers(width);
        for (int i = 0; i < regions.shapes().size(); i++) {
            // A line just outside a region still has part of its swath inside.
            Geometry ground = Shapes.intersection(Shapes.grown(regions.shapes().get(i), width / 2), accessible);
            if (!ground.isEmpty()) {
                double bearing = arguments
                        .find(BEARING)
                        .orElseGet(() ->
                                LinePattern.parallel(0).turnedToFit(ground).bearing());
                ParallelLines lines = new ParallelLines(new Ground(ground), bearing);
                plan.add(
                        RegionNames.label(regions, i),
                        DrivingOrder.of(
                                ground, List.of(lines.lay(pitch, lines.centredOffset(pitch), progress)), progress));
            }
        }
        if (plan.swaths().isEmpty()) {
            throw new InputException("No region lies on ground that can be entered, so there is nothing to cover.");
        }
        double barred = Shapes.difference(regions.union(), accessible).getArea();
        if (barred > 1e-6 * regions.union().getArea()) {
            findings.warn(Quantity.AREA.format(site.unit().toArea(barred), site.unit())
                    + " of the regions cannot be entered, and will not be covered.");
        }
        Site planned = plan.addTo(
                site, "full cover of the regions", List.of(Layers.BOUNDARY, Layers.NO_GO, Layers.REGIONS), findings);
        double cost = Prices.report(plan, width, arguments, findings);
        String both = new TwoStageComparison(arguments, accessible.getArea() * width / pitch, width)
                .report(Swath.totalLength(Layers.swaths(site, Layers.TRANSECTS)), plan.length(), findings);
        return findings.build(
                planned,
                "Covering " + Numbers.count(regions.shapes().size(), "region") + " takes " + plan.describe(site.unit())
                        + Prices.phrase(cost, site) + ". " + both);
    }
}
