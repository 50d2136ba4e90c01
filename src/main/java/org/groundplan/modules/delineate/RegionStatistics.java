package org.groundplan.modules.delineate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Ground;
import org.groundplan.geostat.Observations;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.numeric.Histogram;
import org.groundplan.numeric.Quantiles;
import org.groundplan.site.Areas;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.RegionNames;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Compares the measured values in each region with those outside all of them. */
public final class RegionStatistics implements LiveAnalysis {
    private static final List<Hue> HUES = List.of(Hue.GREY, Hue.BLUE, Hue.ORANGE, Hue.GREEN, Hue.PINK);
    private static final int MOST_BOXES = 15;
    private static final LayerKey<Table> STATISTICS = new LayerKey<>("region-statistics", Table.class);

    /** The values in one region; number 0 is the ground outside. */
    private record Group(int number, List<Double> values, Quantiles quantiles) {}

    @Override
    public String id() {
        return "region-statistics";
    }

    @Override
    public String title() {
        return "Values by region";
    }

    @Override
    public String summary() {
        return "Shows the window densities, or the samples, of each region and of the ground outside, as box plots and histograms.";
    }

    @Override
    public String example() {
        return "range.gplan --window 800";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY_OR_SAMPLES, Need.REGIONS);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(STATISTICS);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The box plots are drawn here.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MapInput.WINDOW, MapInput.VALUE, MapInput.REACH, SurveyParameters.GROUND);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder().warnIfOutOfDate(site, site.require(Layers.REGIONS));
        MapInput data = MapInput.of(site, arguments, findings, progress);
        List<Group> groups = groups(data.observations(), Layers.areas(site, Layers.REGIONS));
        Table table = Table.of(
                Column.of("region", "Region", Quantity.COUNT, groups, Group::number),
                Column.of("count", "Count", Quantity.COUNT, groups, group -> group.values.size()),
                quantile("least", data.labelled(site, "Minimum"), 0, data, groups),
                quantile("lower", data.labelled(site, "Lower quartile"), 0.25, data, groups),
                quantile("median", data.labelled(site, "Median"), 0.5, data, groups),
                quantile("upper", data.labelled(site, "Upper quartile"), 0.75, data, groups),
                quantile("greatest", data.labelled(site, "Maximum"), 1, data, groups));
        Chart.Axis values = new Chart.Axis(data.labelled(site, Words.capitalised(data.name())), data.quantity());
        List<Series.Mark> boxes = groups.stream()
                .limit(MOST_BOXES)
                .flatMap(group -> {
                    Series.Mark median = Series.Mark.at(group.number, group.quantiles.median());
                    return Stream.of(
                            median.between(group.quantiles.at(0.25), group.quantiles.at(0.75)),
                            median.between(group.quantiles.at(0), group.quantiles.at(1)));
                })
                .toList();
        findings.table("statistics", "By region; 0 is the ground outside", table)
                .chart(Chart.of(
                        "Quartiles and extremes",
                        new Chart.Axis("Region (0 is outside)", Quantity.COUNT),
                        values,
                        List.of(new Series("", Series.Kind.BOXES, Hue.BLUE, boxes))))
                .chart(Chart.of(
                        "Histograms",
                        values,
                        new Chart.Axis("Share of each", Quantity.FRACTION),
                        histograms(groups, new Histogram(data.observations().values(), 30))));
        String medians = groups.stream()
                .limit(HUES.size())
                .map(group -> Numbers.readable(group.quantiles.median())
                        + data.unitAfterNumber(site)
                        + (group.number == 0 ? " outside" : " in region " + group.number))
                .collect(Collectors.joining(", "));
        return findings.build(
                site.with(STATISTICS
                        .layer("Values by region", table, Hue.BLUE)
                        .qualified(data.name())
                        .described(data.metadata(arguments))
                        .from(Stream.concat(Stream.of(Layers.REGIONS), data.sources().stream())
                                .toList())),
                "The median " + data.name() + " is " + medians + ".");
    }

    private static List<Group> groups(Observations data, Areas areas) {
        List<Ground> regions = areas.shapes().stream().map(Ground::new).toList();
        Map<Integer, List<Double>> byRegion = new TreeMap<>();
        List<Envelope> boxes = regions.stream().map(Ground::envelope).toList();
        for (int i = 0; i < data.size(); i++) {
            Coordinate at = data.locations().coordinate(i);
            int region = IntStream.range(0, regions.size())
                    .filter(r -> boxes.get(r).contains(at) && regions.get(r).contains(at.x, at.y))
                    .findFirst()
                    .orElse(-1);
            byRegion.computeIfAbsent(region < 0 ? 0 : RegionNames.number(areas, region), number -> new ArrayList<>())
                    .add(data.value(i));
        }
        return byRegion.entrySet().stream()
                .map(entry -> new Group(
                        entry.getKey(),
                        entry.getValue(),
                        new Quantiles(entry.getValue().stream()
                                .mapToDouble(value -> value)
                                .toArray())))
                .toList();
    }

    /** The histograms of the first few groups, drawn as steps over the same bins. */
    private static List<Series> histograms(List<Group> groups, Histogram bins) {
        List<Series> series = new ArrayList<>();
        for (Group group : groups.subList(0, Math.min(HUES.size(), groups.size()))) {
            List<Series.Mark> steps = new ArrayList<>();
            for (int bin = 0; bin < bins.bins(); bin++) {
                double low = bins.centre(bin) - bins.width() / 2;
                double share = group.values.stream()
                                .filter(value -> value >= low && value < low + bins.width())
                                .count()
                        / (double) group.values.size();
                steps.addAll(List.of(Series.Mark.at(low, share), Series.Mark.at(low + bins.width(), share)));
            }
            series.add(new Series(
                    group.number == 0 ? "Outside" : "Region " + group.number,
                    Series.Kind.LINE,
                    HUES.get(series.size()),
                    steps));
        }
        return series;
    }

    private static Column quantile(String name, String label, double share, MapInput data, List<Group> groups) {
        return Column.of(name, label, data.quantity(), groups, group -> group.quantiles.at(share));
    }
}
