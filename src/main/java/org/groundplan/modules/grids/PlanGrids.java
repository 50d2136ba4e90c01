package org.groundplan.modules.grids;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.geometry.Shapes;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.CostItem;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.UsualWidth;
import org.groundplan.site.Column;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.layout.Costs;
import org.groundplan.survey.layout.GridShape;
import org.locationtech.jts.geom.Geometry;

/** Plans grids that are to be surveyed in full. */
@Internal
public final class PlanGrids implements LiveAnalysis {
    @Override
    public String id() {
        return "plan-grids";
    }

    @Override
    public String title() {
        return "Plan grids";
    }

    @Override
    public String summary() {
        return "Places grids that are to be surveyed in full, names them for the crew, and prices them.";
    }

    @Override
    public String method() {
        return "Each grid lies wholly on ground that can be entered and is not yet surveyed in full. Random grids are a simple"
                + " random sample, in each region, of the cells of a lattice with a random origin; even ones are the middle"
                + " cells of compact groups of equal size. Ground near an edge is less likely to get one. The densest places"
                + " are taken one by one by the map's mean in the grid, and overstate the density around them. The cost is"
                + " that of lanes side by side, and of the way from grid to grid.";
    }

    @Override
    public String example() {
        return "range.gplan --count 12 --size 100x100 --where inside-regions --placement even";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.GROUND);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.PLANNED_GRIDS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return GridParameters.all();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        Ellipse size = findings.givenOrProposed(
                arguments,
                GridParameters.SIZE,
                () -> site.unit().isMetric() ? Ellipse.of(30, 30) : Ellipse.of(100, 100));
        GridShape shape = new GridShape(size.major(), size.minor(), arguments.get(GridParameters.BEARING));
        double width = findings.givenOrProposed(arguments, GridParameters.WIDTH, () -> UsualWidth.of(site));
        GridGround where = arguments.get(GridGround.PARAMETER);
        Geometry open = Shapes.difference(
                AllowedGround.of(arguments, width / 2),
                Layers.areas(site, Layers.COVERAGE).union());
        List<GridGround.Stratum> strata = where.strata(open, arguments, findings);
        double ground = strata.stream()
                .mapToDouble(stratum -> stratum.ground().getArea())
                .sum();
        if (ground < 1e-6 * shape.area()) {
            throw GridGround.PARAMETER.invalid(
                    "That leaves no ground that can be entered and is not yet surveyed in full.");
        }
        GridChoice.Chosen chosen = new GridChoice(arguments, strata, shape, findings, progress).choose();
        GridParameters.Placement placement = arguments.get(GridParameters.PLACEMENT);
        int count = chosen.count();
        if (count == 0) {
            throw new InputException("No grid of " + sides(shape, site) + " fits wholly on open ground "
                    + (placement == GridParameters.Placement.GIVEN
                            ? "at those points. Move them, or choose a smaller size (--size)."
                            : "there. Choose a smaller size or another bearing (--size, --bearing)."));
        }
        double area = site.unit().toArea(count * shape.area());
        double share = Math.min(1, count * shape.area() / ground);
        findings.count("grids", "Grids", count)
                .count("asked", "Asked for", chosen.asked())
                .figure("area", "Area of the grids", area, Quantity.AREA)
                .figure("share", "Share of the open ground", share, Quantity.FRACTION);
        if (strata.size() > 1) {
            findings.table("regionTable", "By region", byStratum(strata, chosen, shape, site.unit()));
        }
        GridLayers grids = new GridLayers(
                site, shape, strata, chosen.centres(), Layers.accessibleOrRefuse(site, width / 2), progress);
        List<String> sources = new ArrayList<>(where.sources(arguments));
        if (placement == GridParameters.Placement.DENSEST) {
            sources.add(Layers.ESTIMATE);
        }
        // Regions follow the items, and so may any other ground that somebody picks.
        boolean atRandom =
                GridParameters.isBlind(placement) && where == GridGround.SITE && !GridGround.isConfined(arguments);
        Site planned = grids.addTo(placement.phrase(), atRandom, width, sources, findings);
        Costs.Work work = shape.work(count, width, grids.travel());
        findings.figure("length", "Length of the lanes", work.length(), Quantity.LENGTH)
                .figure("travel", "Travel between grids", grids.travel(), Quantity.LENGTH);
        double cost = Prices.report(
                work,
                CostItem.each(
                        "Grids", count, arguments.find(GridParameters.PER_GRID).orElse(0.0)),
                arguments,
                findings);
        String sentence = Numbers.count(count, "grid") + " of " + sides(shape, site) + ", " + placement.phrase()
                + (count == 1 ? ", covers " : ", cover ") + Quantity.AREA.format(area, site.unit()) + ", or "
                + Numbers.percent(share)
                + " of the open ground" + Prices.phrase(cost, site).replaceFirst(" ", ", ") + ".";
        if (count < chosen.asked()) {
            String shortfall = "Only " + Numbers.readable(count) + " of the " + Numbers.count(chosen.asked(), "grid")
                    + " asked for " + (count == 1 ? "fits." : "fit.");
            findings.doubtful().warn(shortfall + " Smaller grids or another bearing may suit the ground better.");
            sentence = shortfall + " " + sentence;
        }
        return findings.build(planned, sentence);
    }

    private static String sides(GridShape shape, Site site) {
        return Numbers.readable(shape.length()) + " × " + Quantity.LENGTH.format(shape.breadth(), site.unit());
    }

    private static Table byStratum(
            List<GridGround.Stratum> strata, GridChoice.Chosen chosen, GridShape shape, LengthUnit unit) {
        IntToDoubleFunction area = i -> strata.get(i).ground().getArea();
        IntToDoubleFunction grids = i -> chosen.centres().get(i).size();
        return Table.of(
                Column.ofTexts(
                        "name",
                        "Region",
                        strata.stream().map(GridGround.Stratum::name).toList()),
                Column.of("area", "Open ground", Quantity.AREA, strata.size(), i -> unit.toArea(area.applyAsDouble(i))),
                Column.of("grids", "Grids", Quantity.COUNT, strata.size(), grids),
                Column.of(
                        "share",
                        "Share",
                        Quantity.FRACTION,
                        strata.size(),
                        i -> Math.min(1, grids.applyAsDouble(i) * shape.area() / area.applyAsDouble(i))));
    }
}
