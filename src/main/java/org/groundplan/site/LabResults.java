package org.groundplan.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.geometry.Locations;

/**
 * The results behind a site's samples, one for each analyte and analysis. They are the layer {@link #LAYER}, which a site
 * has only if they say more than the samples do.
 */
public final class LabResults {
    /** The layer of results, in the group of the samples. */
    public static final LayerKey<Points> LAYER = new LayerKey<>("results", Points.class);

    /**
     * Of the samples: the column that held the results of their primary analyte, in a table that named that analyte in each
     * row and had no other. Scripts may still call the analyte by it.
     */
    public static final MetadataKey<String> RESULT_COLUMN = MetadataKey.ofText("samples.result-column");

    /** The column of samples and of results for the start of their interval of depth. */
    public static final String TOP = "top";

    /** The column for the end of that interval. */
    public static final String BOTTOM = "bottom";

    private static final String SAMPLE = "sample";
    private static final String ANALYTE = "analyte";
    private static final String VALUE = "value";
    private static final String UNIT = "unit";
    private static final String DETECTED = "detected";
    private static final String LIMIT = "limit";
    private static final String QUALIFIERS = "qualifiers";
    private static final String YES = "yes";

    private LabResults() {}

    /** All the results on a site, but those of samples that were left out. Where it has no such layer, each value of its samples counts as a detected result. */
    public static List<LabResult> of(Site site) {
        return site.layer(LAYER.name())
                .filter(layer -> layer.metadata().find(ResultKeys.GROUP).equals(Optional.of(Layers.SAMPLES)))
                .map(layer -> inUse(read((Points) layer.data()), site))
                .orElseGet(() -> ofSamples(site));
    }

    /** The results for one analyte. */
    public static List<LabResult> of(Site site, Variable analyte) {
        return of(site).stream()
                .filter(result -> result.analyte().equals(analyte.name()))
                .toList();
    }

    /** The unit in which the files gave an analyte; empty if they gave none. */
    public static Optional<String> reportedUnit(Site site, Variable analyte) {
        return site.has(LAYER.name())
                ? of(site, analyte).stream()
                        .map(LabResult::unit)
                        .filter(unit -> !unit.isEmpty())
                        .findFirst()
                : Optional.empty();
    }

    /** The layer for some results, which is hidden since it lies on the samples. */
    public static Layer layer(List<LabResult> results) {
        List<Column> columns = new ArrayList<>();
        Locations places = Locations.of(
                results.stream().mapToDouble(LabResult::x).toArray(),
                results.stream().mapToDouble(LabResult::y).toArray());
        if (results.stream().anyMatch(result -> !Double.isNaN(result.top()))) {
            places = places.withDepths(i -> results.get(i).depth());
            columns.add(Column.of(TOP, "Top", Quantity.LENGTH, results, LabResult::top));
            columns.add(Column.of(BOTTOM, "Bottom", Quantity.LENGTH, results, LabResult::bottom));
        }
        columns.add(texts(SAMPLE, "Sample", results, LabResult::sample));
        columns.add(texts(ANALYTE, "Analyte", results, LabResult::analyte));
        columns.add(Column.of(VALUE, "Counts as", Quantity.PLAIN, results, LabResult::value));
        columns.add(texts(UNIT, "Unit", results, LabResult::unit));
        columns.add(texts(DETECTED, "Detected", results, result -> result.detected() ? YES : "no"));
        columns.add(Column.of(LIMIT, "Detection limit", Quantity.PLAIN, results, LabResult::limit));
        columns.add(texts(QUALIFIERS, "Qualifiers", results, LabResult::qualifiers));
        return LAYER.layer("Laboratory results", new Points(places, new Table(results.size(), columns)), Hue.GREEN)
                .hidden();
    }

    private static List<LabResult> inUse(List<LabResult> results, Site site) {
        Points out = site.data(ExcludedPoints.layerOf(LayerKey.SAMPLES)).orElse(Points.NONE);
        Set<ExcludedPoints.Place> places = IntStream.range(0, out.size())
                .mapToObj(row -> ExcludedPoints.Place.of(out, row))
                .collect(Collectors.toSet());
        return results.stream()
                .filter(result ->
                        !places.contains(new ExcludedPoints.Place(result.x() + 0, result.y() + 0, result.depth() + 0)))
                .toList();
    }

    private static List<LabResult> read(Points points) {
        Table table = points.attributes();
        return IntStream.range(0, points.size())
                .mapToObj(i -> new LabResult(
                        points.locations().x(i),
                        points.locations().y(i),
                        table.find(TOP).map(top -> top.number(i)).orElse(Double.NaN),
                        table.find(BOTTOM).map(bottom -> bottom.number(i)).orElse(Double.NaN),
                        table.column(SAMPLE).text(i),
                        table.column(ANALYTE).text(i),
                        table.column(VALUE).number(i),
                        table.column(UNIT).text(i),
                        table.column(DETECTED).text(i).equals(YES),
                        table.column(LIMIT).number(i),
                        table.column(QUALIFIERS).text(i)))
                .toList();
    }

    private static List<LabResult> ofSamples(Site site) {
        Points samples = Layers.points(site, Layers.SAMPLES);
        Locations at = samples.locations();
        List<LabResult> results = new ArrayList<>();
        for (Variable analyte : Analytes.of(site)) {
            Column values = samples.attributes().column(analyte.name());
            String unit = Analytes.unit(site, analyte).orElse("");
            for (int i = 0; i < samples.size(); i++) {
                double depth = at.hasDepth() ? at.depth(i) : Double.NaN;
                if (!Double.isNaN(values.number(i))) {
                    results.add(new LabResult(
                            at.x(i),
                            at.y(i),
                            depth,
                            depth,
                            "",
                            analyte.name(),
                            values.number(i),
                            unit,
                            true,
                            Double.NaN,
                            ""));
                }
            }
        }
        return results;
    }

    private static Column texts(String name, String label, List<LabResult> results, Function<LabResult, String> text) {
        return Column.ofTexts(name, label, results.stream().map(text).toList());
    }
}
