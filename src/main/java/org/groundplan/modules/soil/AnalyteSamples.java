package org.groundplan.modules.soil;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Ground;
import org.groundplan.geometry.Locations;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.numeric.Vectors;
import org.groundplan.sampling.means.Declustering;
import org.groundplan.sampling.means.KaplanMeier;
import org.groundplan.sampling.means.Results;
import org.groundplan.site.Analytes;
import org.groundplan.site.Column;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.LabResult;
import org.groundplan.site.LabResults;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Variable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The samples of one analyte, each with whether it was detected. A sample is a non-detect if all its results are, and its limit is
 * then the lowest of theirs.
 *
 * @param mapped for each sample, the number that stands for it in maps
 */
record AnalyteSamples(
        Site site, Variable analyte, Locations places, List<Results.Result> results, List<Double> mapped) {
    static final Parameter<String> VALUE =
            MapInput.VALUE.toBuilder().help("Which of the samples' analytes.").build();

    /** Samples crowd if weighing them by their ground moves the mean by this many standard errors, and by this share. */
    private static final double CROWDED_ERRORS = 1.5;

    private static final double CROWDED_SHARE = 0.05;

    private record Spot(double x, double y, double top, double bottom) {}

    /**
     * Those of the analyte in the arguments.
     *
     * @param merged false to take each of the laboratory's results by itself, as replicates must be
     */
    static AnalyteSamples of(Arguments arguments, boolean merged, Outcome.Builder findings) {
        Site site = arguments.site();
        List<String> names = Analytes.of(site).stream().map(Variable::name).toList();
        Variable analyte = MapInput.variable(arguments)
                .orElseThrow(() -> VALUE.invalid("The samples have only " + Words.list(names, "and") + "."));
        findings.choices(VALUE, names).givenOrProposed(arguments, VALUE, analyte::name);
        List<LabResult> all = LabResults.of(site, analyte).stream()
                .filter(result ->
                        Double.isFinite(result.value()) || (!result.detected() && Double.isFinite(result.limit())))
                .toList();
        List<List<LabResult>> samples = merged
                ? List.copyOf(all.stream()
                        .collect(Collectors.groupingBy(
                                result -> new Spot(result.x(), result.y(), result.top(), result.bottom()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values())
                : all.stream().map(List::of).toList();
        if (samples.isEmpty()) {
            throw VALUE.invalid("No sample has a result of " + analyte.name() + ".");
        }
        Map<Spot, Double> loaded = loadedValues(site, analyte);
        List<Double> mapped = samples.stream()
                .map(own -> own.size() == 1
                        ? own.get(0).value()
                        : loaded.getOrDefault(
                                new Spot(
                                        own.get(0).x(),
                                        own.get(0).y(),
                                        own.get(0).depth(),
                                        0),
                                Double.NaN))
                .toList();
        List<Results.Result> results = IntStream.range(0, samples.size())
                .mapToObj(i -> result(samples.get(i), mapped.get(i)))
                .toList();
        if (all.stream().anyMatch(result -> result.qualifiers().contains(">"))) {
            findings.doubtful()
                    .warn(
                            "Some results are above the laboratory's range, and count as its top. The true mean is higher.");
        }
        int leftOut = Layers.points(
                        site, ExcludedPoints.layerOf(LayerKey.SAMPLES).name())
                .size();
        if (leftOut > 0) {
            findings.doubtful()
                    .warn("This does not count " + Numbers.count(leftOut, "sample that was", "samples that were")
                            + " left out. A mean is too low if results are left out for being high.");
        }
        Locations places = Locations.ofCoordinates(samples.stream()
                .map(own -> new Coordinate(own.get(0).x(), own.get(0).y()))
                .toList());
        return new AnalyteSamples(site, analyte, places, results, mapped);
    }

    int size() {
        return results.size();
    }

    Results all() {
        return new Results(results);
    }

    AnalyteSamples on(Geometry ground) {
        Ground inside = new Ground(ground);
        int[] rows = IntStream.range(0, size())
                .filter(i -> inside.contains(places.x(i), places.y(i)))
                .toArray();
        return new AnalyteSamples(
                site,
                analyte,
                places.select(rows),
                Arrays.stream(rows).mapToObj(results::get).toList(),
                Arrays.stream(rows).mapToObj(mapped::get).toList());
    }

    /** The mean with each sample weighed by the ground that is nearest to it. A non-detect counts as it does in maps, or else as half its limit. */
    double declusteredMean(Geometry ground) {
        return size() == 0 || ground.getArea() == 0
                ? Double.NaN
                : Vectors.dot(Declustering.weights(places, ground), substituted(), size());
    }

    /** Whether the samples crowd into high or low ground so much that their plain mean is biased. */
    boolean areCrowded(double declustered) {
        KaplanMeier plain = new KaplanMeier(Results.of(substituted()));
        return Math.abs(declustered - plain.mean())
                > Math.max(CROWDED_ERRORS * plain.error(), CROWDED_SHARE * Math.abs(plain.mean()));
    }

    String format(double value) {
        return Analytes.format(site, analyte, value);
    }

    String labelled(String label) {
        return Analytes.labelled(site, analyte, label);
    }

    private double[] substituted() {
        return IntStream.range(0, size())
                .mapToDouble(i -> results.get(i).detected()
                        ? results.get(i).value()
                        : Double.isNaN(mapped.get(i)) ? results.get(i).value() / 2 : mapped.get(i))
                .toArray();
    }

    private static Results.Result result(List<LabResult> own, double mapped) {
        if (own.stream().anyMatch(LabResult::detected)) {
            double value = Double.isNaN(mapped)
                    ? own.stream()
                            .mapToDouble(LabResult::value)
                            .filter(Double::isFinite)
                            .average()
                            .orElseThrow()
                    : mapped;
            return new Results.Result(value, true);
        }
        return new Results.Result(
                own.stream()
                        .mapToDouble(result -> Double.isNaN(result.limit()) ? result.value() : result.limit())
                        .min()
                        .orElseThrow(),
                false);
    }

    /** The values of the samples' layer, which has merged duplicates by the user's rule, by their place and middle depth. */
    private static Map<Spot, Double> loadedValues(Site site, Variable analyte) {
        Points samples = Layers.points(site, Layers.SAMPLES);
        Locations at = samples.locations();
        Column values = samples.attributes().column(analyte.name());
        Map<Spot, Double> loaded = new HashMap<>();
        IntStream.range(0, samples.size())
                .forEach(i -> loaded.put(new Spot(at.x(i), at.y(i), at.depth(i), 0), values.number(i)));
        return loaded;
    }
}
