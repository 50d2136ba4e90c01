package org.groundplan.modules.digs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.geometry.Ground;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.digs.Interest;
import org.groundplan.numeric.Histogram;
import org.groundplan.site.Areas;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Chart;
import org.groundplan.site.DigResult;
import org.groundplan.site.DigResults;
import org.groundplan.site.GroundScope;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.digs.GroundWeights;
import org.groundplan.survey.digs.ItemEstimator;
import org.groundplan.survey.digs.PartEstimate;
import org.locationtech.jts.geom.Coordinate;

/** Says what share of each region's anomalies is munitions-related, and how many such items there are. */
@Internal
public final class SummariseDigs implements LiveAnalysis {
    private static final LayerKey<Areas> SUMMARY = new LayerKey<>("dig-summary", Areas.class);
    private static final int DEPTH_BINS = 12;

    private static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence", "Confidence", NumberType.PROBABILITY.atLeast(0.5))
            .help("Of the two-sided intervals.")
            .byDefault("0.9")
            .assumedIfStated(AssumptionKeys.CONFIDENCE)
            .build();

    @Override
    public String id() {
        return "dig-summary";
    }

    @Override
    public String title() {
        return "Estimate items from digs";
    }

    @Override
    public String summary() {
        return "Gives the share of anomalies that is munitions-related, and the number of such items, in each region and outside them.";
    }

    @Override
    public String method() {
        return "Each dig that was drawn at random stands for the anomalies that had its chance of selection, and each anomaly along a"
                + " track for the unseen ground around it. The intervals are Jeffreys's, extended to strata, and allow for both of these"
                + " samplings; they assume nothing of where items lie. Other digs are listed but not used, except that an anomaly dug"
                + " before a list was drawn counts as what it was. Only items that the survey can detect are counted, one for each hole.";
    }

    @Override
    public String example() {
        return "range.gplan --confidence 0.9";
    }

    @Override
    public String action() {
        return "Keep this summary";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.ANOMALIES, Need.DIGS);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(SUMMARY);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Interest.PARAMETER, CONFIDENCE, SurveyParameters.REACH);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        site.layer(Layers.REGIONS).ifPresent(regions -> findings.warnIfOutOfDate(site, regions));
        Interest interest = arguments.get(Interest.PARAMETER);
        double confidence = arguments.get(CONFIDENCE);
        Optional<GroundWeights.Surroundings> surveyed = site.has(Layers.TRANSECTS) || site.has(Layers.COVERAGE)
                ? Optional.of(new GroundWeights.Surroundings(SiteSurvey.of(
                        site, GroundScope.EVERYTHING, arguments.get(SurveyParameters.REACH), findings, progress)))
                : Optional.empty();
        DigPopulation population = new DigPopulation(site);
        List<DigResult> results = DigResults.of(site);
        Map<Coordinate, DigClass> others = notDrawn(results, population);
        Function<SitePart, PartRow> rowOf = part -> {
            progress.advance("Weighing the digs", Double.NaN);
            Optional<GroundWeights> weights = surveyed.map(around -> new GroundWeights(around, part.ground()));
            Ground ground = new Ground(part.ground());
            return new PartRow(
                    part,
                    population.estimate(part.ground(), weights, interest::includes, confidence),
                    others.entrySet().stream()
                            .filter(dig -> ground.contains(dig.getKey().x, dig.getKey().y))
                            .map(Map.Entry::getValue)
                            .toList(),
                    weights.map(GroundWeights::thinShare).orElse(0.0));
        };
        List<PartRow> parts = SitePart.of(site).stream().map(rowOf).toList();
        PartRow whole = parts.size() == 1 ? parts.get(0) : rowOf.apply(SitePart.whole(site));
        new DigCautions(parts, interest, findings).add();
        warnOfUnused(site, results, population, findings);
        Table table = PartRow.table(parts, interest, site.unit());
        report(parts, whole, interest, confidence, findings.table("areas", "", table));
        depthChart(results, interest).ifPresent(findings::chart);
        Layer layer = SUMMARY.layer(
                        "Estimate items from digs",
                        new Areas(parts.stream().map(row -> row.part().ground()).toList(), table),
                        Hue.BLUE)
                .qualified(interest.words())
                .from(Stream.concat(DigPopulation.SOURCES.stream(), Stream.of(Layers.REGIONS))
                        .toList());
        Site changed = site.layer(Layers.DIGS)
                .map(digs -> site.with(digs.shown()))
                .orElse(site)
                .with(layer.hidden());
        return findings.build(changed, sentence(parts, whole, interest, confidence));
    }

    /** By its place, the most serious find of each dig that was not drawn at random. */
    private static Map<Coordinate, DigClass> notDrawn(List<DigResult> results, DigPopulation population) {
        Map<Coordinate, DigClass> digs = new LinkedHashMap<>();
        results.forEach(dig -> dig.place().ifPresent(place -> digs.merge(place, dig.found(), DigClass::worse)));
        IntStream.range(0, population.places().size())
                .filter(unit -> population.get(unit).drawn())
                .forEach(unit -> digs.remove(population.places().coordinate(unit)));
        return digs;
    }

    private static void warnOfUnused(
            Site site, List<DigResult> results, DigPopulation population, Outcome.Builder findings) {
        List<DigResult> finds = results.stream()
                .filter(dig -> dig.choice() == DigResult.Choice.FIND)
                .toList();
        long munitions =
                finds.stream().filter(dig -> dig.found().isMunitionsRelated()).count();
        if (munitions > 0) {
            findings.warn(Numbers.count(munitions, "munitions-related find matches", "munitions-related finds match")
                    + " no anomaly. The estimates cover only what the survey can detect.");
        }
        long used = IntStream.range(0, population.places().size())
                .filter(unit -> population.get(unit).found().isPresent())
                .count();
        long lost = DigResults.byAnomaly(site).size() - used;
        if (lost > 0) {
            findings.doubtful()
                    .warn(Numbers.count(lost, "dig is", "digs are")
                            + " of anomalies that are off the site or no longer loaded, and"
                            + " outside the estimates.");
        }
    }

    private static void report(
            List<PartRow> parts, PartRow whole, Interest interest, double confidence, Outcome.Builder findings) {
        List<PartRow> rows = parts.size() == 1
                ? parts
                : Stream.concat(parts.stream(), Stream.of(whole)).toList();
        String interval = ", with " + Numbers.percent(confidence) + " intervals";
        PartEstimate all = whole.estimate();
        findings.count("digs", "Random digs", all.randomDigs())
                .count("found", "Random digs that were " + interest.words(), all.randomFinds())
                .count("otherDigs", "Other digs", whole.others().size())
                .figure("share", "Share of the anomalies", all.share().value(), Quantity.FRACTION)
                .figure("items", "Items on the site", all.onGround().value(), Quantity.PLAIN)
                .figure("itemsLow", "Items, lower bound", all.onGround().low(), Quantity.PLAIN)
                .figure("itemsHigh", "Items, upper bound", all.onGround().high(), Quantity.PLAIN)
                .table(
                        "shareTable",
                        "Share of the anomalies" + interval,
                        PartRow.estimates(rows, "Share", PartEstimate::share, Quantity.FRACTION::number))
                .table(
                        "itemTable",
                        "Items on all the ground" + interval,
                        PartRow.estimates(rows, "Items", PartEstimate::onGround, SummariseDigs::items))
                .table(
                        "locatedTable",
                        "Items among the anomalies" + interval,
                        PartRow.estimates(rows, "Items", PartEstimate::amongAnomalies, SummariseDigs::items))
                .table("digTable", "What was dug", PartRow.digs(rows, interest));
    }

    private static String sentence(List<PartRow> parts, PartRow whole, Interest interest, double confidence) {
        PartEstimate all = whole.estimate();
        if (all.randomDigs() == 0) {
            return "Of " + Numbers.count(whole.others().size(), "dig") + ", "
                    + Numbers.count(
                            whole.others().stream().filter(interest::includes).count(), "is", "are") + " "
                    + interest.words()
                    + ". None was drawn at random, so they allow no estimate for the other anomalies.";
        }
        PartRow last = parts.get(parts.size() - 1);
        ItemEstimator.Estimate onGround = last.estimate().onGround();
        String where = parts.size() > 1 && last.part().number() == 0
                ? "Outside the regions"
                : parts.size() == 1 ? "On the site" : "";
        String number =
                where.isEmpty() || Double.isNaN(onGround.value()) ? "" : " " + where + itemsThere(onGround, confidence);
        return "Of " + Numbers.count(all.randomDigs(), "random dig") + ", "
                + Numbers.count(all.randomFinds(), "is", "are") + " " + interest.words() + "." + number;
    }

    /** An estimate of none would read as clean ground, so then the bound comes first. */
    private static String itemsThere(ItemEstimator.Estimate estimate, double confidence) {
        String level = Numbers.percent(confidence) + " interval";
        if (estimate.value() == 0) {
            return estimate.high() == 0
                    ? " every anomaly was dug, and none is."
                    : " none was found, but there could be up to " + items(Math.ceil(estimate.high()))
                            + " such items (the top of the " + level + ").";
        }
        return " there are an estimated " + items(estimate.value()) + " such items (" + level + " "
                + items(estimate.low()) + " to " + items(estimate.high()) + ").";
    }

    /** A number of items with no more digits than a sample can give. */
    private static String items(double count) {
        return Numbers.readable(count < 1000 ? Math.rint(count) : Numbers.significant(count, 3));
    }

    private static Optional<Chart> depthChart(List<DigResult> results, Interest interest) {
        List<DigResult> measured = results.stream()
                .filter(dig -> Double.isFinite(dig.depth()) && dig.found() != DigClass.SEED)
                .toList();
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        Histogram bins =
                new Histogram(measured.stream().mapToDouble(DigResult::depth).toArray(), DEPTH_BINS);
        int[] ofInterest = new int[bins.bins()];
        for (DigResult dig : measured) {
            int bin = (int) Math.floor((dig.depth() - bins.centre(0)) / bins.width() + 0.5 + 1e-9);
            ofInterest[Math.max(0, Math.min(bins.bins() - 1, bin))] += interest.includes(dig.found()) ? 1 : 0;
        }
        List<Series.Mark> marks = IntStream.range(0, bins.bins())
                .mapToObj(bin -> Series.Mark.at(bins.centre(bin), ofInterest[bin]))
                .toList();
        return Optional.of(Chart.of(
                "Depths of the finds",
                new Chart.Axis("Depth", Quantity.LENGTH),
                new Chart.Axis("Finds", Quantity.COUNT),
                List.of(
                        Series.bars("All finds", Hue.GREY, bins),
                        new Series(Words.capitalised(interest.words()), Series.Kind.BARS, Hue.RED, marks))));
    }
}
