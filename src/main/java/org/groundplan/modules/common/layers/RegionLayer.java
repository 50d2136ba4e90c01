package org.groundplan.modules.common.layers;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.site.Analytes;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.RegionNames;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.Region;
import org.locationtech.jts.geom.Geometry;

/** The layer of delineated regions, however they were found. */
@Internal
public final class RegionLayer {
    public static final Parameter<Double> MIN_AREA = Parameter.of("min-area", "Minimum area", NumberType.AREA)
            .help("Smaller regions are dropped.")
            .byDefault("0")
            .build();

    private RegionLayer() {}

    /** The outlines whose area is at least {@link #MIN_AREA}. */
    public static List<Geometry> largeEnough(List<? extends Geometry> outlines, Arguments arguments) {
        double least = arguments.site().unit().toSquareUnits(arguments.get(MIN_AREA)) * (1 - 1e-9);
        return outlines.stream()
                .filter(outline -> outline.getArea() >= least)
                .<Geometry>map(outline -> outline)
                .toList();
    }

    /**
     * The layer of some regions, numbered from the largest. Their count, area and table go into the findings.
     *
     * @param quantity what the regions' means and peaks measure
     */
    public static Layer of(
            Site site, List<Region> found, Quantity quantity, List<String> sources, Outcome.Builder findings) {
        // The areas are rounded, so that regions with the same number of cells keep their order.
        List<Region> regions = found.stream()
                .sorted(Comparator.comparingDouble(region -> -Numbers.significant(region.area(), 8)))
                .toList();
        Areas areas = areas(
                site, regions, List.of(Column.counting(RegionNames.NUMBER, "No.", regions.size())), quantity, findings);
        return LayerKey.REGIONS
                .layer("Delineated regions", areas, Hue.PINK)
                .labelledBy(RegionNames.NUMBER)
                .from(sources);
    }

    /**
     * Some regions in their own order, with their table. Their count, area and table go into the findings.
     *
     * @param identity the first columns, which number and name them
     */
    public static Areas areas(
            Site site, List<Region> regions, List<Column> identity, Quantity quantity, Outcome.Builder findings) {
        LengthUnit unit = site.unit();
        UnaryOperator<String> withUnit = label -> site.metadata(LayerKey.ESTIMATE, ResultKeys.VARIABLE)
                .filter(any -> quantity == Quantity.PLAIN)
                .map(variable -> Analytes.labelled(site, variable, label))
                .orElse(label);
        Table table = new Table(regions.size(), identity)
                .with(Column.of("area", "Area", Quantity.AREA, regions, region -> unit.toArea(region.area())))
                .with(Column.of("mean", withUnit.apply("Mean"), quantity, regions, Region::mean))
                .with(Column.of("peak", withUnit.apply("Peak"), quantity, regions, Region::peak));
        if (quantity == Quantity.DENSITY) {
            table = table.with(Column.of(
                    "anomalies",
                    "Estimated anomalies",
                    Quantity.PLAIN,
                    regions,
                    region -> region.mean() * unit.toArea(region.area())));
        }
        table = table.with(Column.of(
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
        findings.count("regions", "Regions", regions.size())
                .figure("area", "Area of the regions", unit.toArea(Region.totalArea(regions)), Quantity.AREA)
                .table("regionTable", "Regions", table);
        return new Areas(regions.stream().map(Region::outline).toList(), table);
    }

    /** A phrase for the regions' total area, such as "29.4 acres, or 3.09% of the site". */
    public static String extent(List<Region> regions, Site site) {
        double whole = Layers.extent(site).getArea();
        return Quantity.AREA.format(site.unit().toArea(Region.totalArea(regions)), site.unit())
                + (whole > 0
                        ? ", or " + Numbers.percent(Math.min(1, Region.totalArea(regions) / whole)) + " of the site"
                        : "");
    }
}
