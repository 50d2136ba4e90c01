package org.groundplan.modules.delineate;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Chart;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Series;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Shapes;
import org.groundplan.numeric.Histogram;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.Table;
import org.groundplan.survey.Delineation;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Geometry;

/** Outlines the ground where the kriged map exceeds a threshold. */
public final class Delineate implements LiveAnalysis {
    private static final Parameter<Double> THRESHOLD = Parameter.of(
                    "threshold", "Threshold", NumberType.of(Quantity.DENSITY))
            .help(
                    "Ground above this is outlined. Left out, it is the map's median plus two robust standard deviations.")
            .measuring(site -> site.data(Layers.ESTIMATE, Surface.class)
                    .map(Surface::quantity)
                    .orElse(Quantity.DENSITY))
            .build();
    private static final Parameter<Double> MIN_AREA = Parameter.of("min-area", "Minimum area", NumberType.AREA)
            .help("Smaller regions are dropped.")
            .byDefault("0")
            .build();

    @Override
    public String id() {
        return "delineate";
    }

    @Override
    public String title() {
        return "Delineate";
    }

    @Override
    public String summary() {
        return "Outlines the ground where the map exceeds a threshold, as possible target areas.";
    }

    @Override
    public String example() {
        return "range.gplan --threshold 140 --min-area 5";
    }

    @Override
    public Place place() {
        return Place.DELINEATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.MAP);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(THRESHOLD, MIN_AREA);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Layer layer = site.require(Layers.ESTIMATE);
        Surface map = (Surface) layer.data();
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, layer);
        double[] values = map.raster().knownValues().toArray();
        double threshold = findings.givenOrProposed(arguments, THRESHOLD, () -> Delineation.proposeThreshold(values));
        if (threshold < 0 && map.quantity() == Quantity.DENSITY) {
            throw THRESHOLD.invalid("A density cannot be negative.");
        }
        LengthUnit unit = site.unit();
        Geometry extent = Layers.extent(site);
        if (extent.isEmpty()) {
            extent = Shapes.FACTORY.toGeometry(map.envelope());
        }
        List<Region> regions = new Delineation(map.raster(), extent)
                .regions(threshold, unit.toSquareUnits(arguments.get(MIN_AREA)), progress);
        Table table = table(regions, map.quantity(), unit);
        double area = regions.stream().mapToDouble(Region::area).sum();
        Chart histogram = Chart.of(
                "Values on the map",
                new Chart.Axis(layer.title(), map.quantity()),
                new Chart.Axis("Cells", Quantity.COUNT),
                List.of(Series.bars("", Hue.BLUE, new Histogram(values, 60))));
        findings.count("regions", "Regions", regions.size())
                .figure("area", "Area of the regions", unit.toArea(area), Quantity.AREA)
                .figure("threshold", "Threshold", threshold, map.quantity())
                .chart(histogram
                        .withRule(threshold, Numbers.readable(threshold))
                        .picking(THRESHOLD))
                .table("regionTable", "Regions", table);
        Areas outlines = new Areas(regions.stream().map(Region::outline).toList(), table);
        Site changed = site.with(Layer.of(Layers.REGIONS, "Delineated regions", outlines, Hue.PINK)
                .from(List.of(Layers.ESTIMATE)));
        String rule = map.quantity().format(threshold, unit)
                + (arguments.get(MIN_AREA) > 0
                        ? " over at least " + Quantity.AREA.format(arguments.get(MIN_AREA), unit)
                        : "");
        if (regions.isEmpty()) {
            return findings.build(changed, "No region exceeds " + rule + ".");
        }
        return findings.build(
                changed,
                Numbers.count(regions.size(), "region exceeds", "regions exceed") + " " + rule + ": "
                        + Quantity.AREA.format(unit.toArea(area), unit) + ", or "
                        + Numbers.percent(area / extent.getArea()) + " of the site.");
    }

    private static Table table(List<Region> regions, Quantity quantity, LengthUnit unit) {
        Table table = Table.of(
                Column.counting("region", "No.", regions.size()),
                Column.of("area", "Area", Quantity.AREA, regions, region -> unit.toArea(region.area())),
                Column.of("mean", "Mean", quantity, regions, Region::mean),
                Column.of("peak", "Peak", quantity, regions, Region::peak));
        if (quantity == Quantity.DENSITY) {
            table = table.with(Column.of(
                    "anomalies",
                    "Estimated anomalies",
                    Quantity.PLAIN,
                    regions,
                    region -> region.mean() * unit.toArea(region.area())));
        }
        return table.with(Column.of(
                        "x",
                        "Centre X",
                        Quantity.COORDINATE,
                        regions,
                        region -> region.outline().getCentroid().getX()))
                .with(Column.of(
                        "y",
                        "Centre Y",
                        Quantity.COORDINATE,
                        regions,
                        region -> region.outline().getCentroid().getY()));
    }
}
