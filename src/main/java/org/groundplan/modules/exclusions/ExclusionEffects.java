package org.groundplan.modules.exclusions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Place;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Swath;
import org.groundplan.site.Analytes;
import org.groundplan.site.Column;
import org.groundplan.site.DigResults;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.site.Variable;
import org.groundplan.survey.DigClass;
import org.locationtech.jts.geom.Coordinate;

/** Tells what follows from leaving data out, or from putting them back. */
final class ExclusionEffects {
    static final Need DATA = new Need(
            "anomalies, surveyed tracks or samples",
            Place.LOAD_SURVEY,
            "import",
            site -> Stream.of(Layers.ANOMALIES, Layers.TRANSECTS, Layers.SAMPLES)
                    .anyMatch(site::has));

    private ExclusionEffects() {}

    /** The outcome of a step that changed which data are in use. */
    static Outcome report(Site before, Site after, String sentence, Outcome.Builder findings) {
        Points anomalies = Layers.points(after, Layers.ANOMALIES);
        Points samples = Layers.points(after, Layers.SAMPLES);
        if (after.has(Layers.TRANSECTS)) {
            findings.figure(
                    "length",
                    "Track in use",
                    Swath.totalLength(Layers.swaths(after, Layers.TRANSECTS)),
                    Quantity.LENGTH);
        }
        if (after.has(Layers.ANOMALIES)) {
            findings.count("anomalies", "Anomalies in use", anomalies.size());
        }
        if (after.has(Layers.SAMPLES)) {
            findings.count("samples", "Samples in use", samples.size());
        }
        if (isEmptied(before, after)) {
            throw new InputException(
                    "That would leave out the whole layer. To be rid of it, remove the layer instead.");
        }
        warnOfDigs(before, after, findings);
        warnOfHighSamples(before, samples, findings);
        boolean hasResults = before.layers().stream()
                .flatMap(layer -> layer.origin().sources().stream())
                .anyMatch(source -> !before.layer(source)
                        .map(Layer::data)
                        .equals(after.layer(source).map(Layer::data)));
        return findings.table("exclusions", "Left out after this step", ExclusionTable.of(after))
                .build(
                        after,
                        sentence
                                + (hasResults
                                        ? " The results that were made from these data are now out of date."
                                        : ""));
    }

    private static boolean isEmptied(Site before, Site after) {
        ToIntBiFunction<Site, String> rows = (site, name) ->
                site.layer(name).map(layer -> layer.data().attributes().rows()).orElse(0);
        return Stream.of(Layers.ANOMALIES, Layers.SAMPLES, Layers.TRANSECTS)
                .anyMatch(name -> rows.applyAsInt(before, name) > 0 && rows.applyAsInt(after, name) == 0);
    }

    private static void warnOfDigs(Site before, Site after, Outcome.Builder findings) {
        Map<Coordinate, DigClass> digs = DigResults.byAnomaly(before);
        Function<Site, List<DigClass>> dugAndOut =
                site -> Arrays.stream(site.data(ExcludedPoints.layerOf(LayerKey.ANOMALIES))
                                .orElse(Points.NONE)
                                .locations()
                                .coordinates())
                        .flatMap(place -> Stream.ofNullable(digs.get(place)))
                        .toList();
        List<DigClass> lost = digs.isEmpty() ? List.of() : dugAndOut.apply(after);
        if (!lost.isEmpty() && lost.size() > dugAndOut.apply(before).size()) {
            long finds = lost.stream().filter(DigClass::isMunitionsRelated).count();
            findings.doubtful()
                    .warn(
                            "Of the anomalies that are left out, " + Numbers.count(lost.size(), "was", "were")
                                    + " dug, and " + Numbers.count(finds, "was", "were")
                                    + " munitions-related. Their results no longer count in the share of munitions among the anomalies.");
        }
    }

    private static void warnOfHighSamples(Site before, Points samples, Outcome.Builder findings) {
        Table earlier = Layers.points(before, Layers.SAMPLES).attributes();
        List<String> lowered = Analytes.of(before).stream()
                .map(Variable::name)
                .filter(name -> highest(samples.attributes().column(name)) < highest(earlier.column(name)))
                .toList();
        if (!lowered.isEmpty()) {
            findings.warn("That leaves out the highest result of " + Words.list(lowered, "and")
                    + ". A high value is no fault by itself: it may be the hot spot.");
        }
    }

    private static double highest(Column column) {
        return Arrays.stream(column.numbers()).filter(Double::isFinite).max().orElse(Double.NEGATIVE_INFINITY);
    }
}
