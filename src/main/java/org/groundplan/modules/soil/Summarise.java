package org.groundplan.modules.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.modules.common.geostatistics.MapInput;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.sampling.means.LimitAdvice;
import org.groundplan.sampling.means.Results;
import org.groundplan.sampling.means.UpperLimit;
import org.groundplan.site.Analytes;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Gives the mean of an analyte with its upper confidence limits, for the site and for each of its areas. */
@Internal
public final class Summarise implements LiveAnalysis {
    private static final LayerKey<Table> SUMMARY = new LayerKey<>("summary", Table.class);

    private static final Parameter<Double> THRESHOLD = MapInput.threshold(
                    Parameter.of("threshold", "Threshold", NumberType.ANY))
            .help("Results above it are counted, and the upper confidence limit is compared with it.")
            .build();
    private static final Parameter<Double> CONFIDENCE = Parameter.of(
                    "confidence",
                    "Confidence",
                    NumberType.PROBABILITY.atLeast(0.5).atMost(0.999))
            .help("Of the upper limit of the mean.")
            .byDefault("0.95")
            .build();
    private static final Parameter<UpperLimit> LIMIT = Parameter.of(
                    "ucl", "Method of the limit", Types.choice(UpperLimit.class, UpperLimit::label))
            .help("By default, each area gets the one that suits its results.")
            .build();

    @Override
    public String id() {
        return "summary";
    }

    @Override
    public String title() {
        return "Summarise the samples";
    }

    @Override
    public String summary() {
        return "Gives an analyte's mean, percentiles and upper confidence limits, for the site and for each named area.";
    }

    @Override
    public String example() {
        return "works.gplan --value lead --threshold 200";
    }

    @Override
    public String action() {
        return "Keep the summary";
    }

    @Override
    public Place place() {
        return Place.SOIL;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SAMPLES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AnalyteSamples.VALUE, THRESHOLD, CONFIDENCE, LIMIT, SharedParameters.SEED);
    }

    @Override
    public String method() {
        return "Non-detects are allowed for by Kaplan and Meier (1958). The limits are one-sided, and take the samples as independent and as placed"
                + " with no regard to the results (US EPA 2002). The declustered mean weighs each sample by the ground that is nearest to it.";
    }

    @Override
    public List<String> references() {
        return List.of(Citations.KAPLAN_MEIER, Citations.EPA_LIMITS);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The histogram of the results is drawn here.");
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(SUMMARY);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        AnalyteSamples all = AnalyteSamples.of(arguments, true, findings);
        AnalyteSamples onSite = Layers.hasBoundary(site) ? all.on(Layers.extent(site)) : all;
        if (onSite.size() == 0) {
            throw new InputException("No sample of " + all.analyte().name() + " lies inside the boundary.");
        }
        if (onSite.size() < all.size()) {
            findings.warn("Left out " + Numbers.count(all.size() - onSite.size(), "sample") + " outside the boundary.");
        }
        List<NamedGround> areas = NamedGround.areas(site);
        BiFunction<NamedGround, AnalyteSamples, AreaSummary> summarise = (ground, samples) -> {
            progress.advance("Summarising", Double.NaN);
            return AreaSummary.of(
                    ground,
                    samples,
                    arguments.find(LIMIT),
                    arguments.get(CONFIDENCE),
                    arguments.get(SharedParameters.SEED));
        };
        List<AreaSummary> rows = new ArrayList<>(List.of(summarise.apply(NamedGround.whole(site), onSite)));
        areas.stream()
                .filter(any -> areas.size() > 1)
                .forEach(area -> rows.add(summarise.apply(area, onSite.on(area.shape()))));
        AreaSummary whole = rows.get(0);
        Table table = AreaSummary.table(rows, arguments.find(THRESHOLD));
        findings.table("areas", "Statistics by area", table);
        table.columns().stream()
                .filter(Column::isNumeric)
                .forEach(column -> findings.figure(column.name(), column.label(), column.number(0), column.quantity()));
        String sentence =
                whole.method().isPresent() ? withLimit(rows, arguments, findings) : withoutLimit(whole, findings);
        warnOfHighLimits(onSite, arguments, findings);
        arguments.find(THRESHOLD).ifPresent(level -> warnOfAreas(rows.subList(1, rows.size()), level, findings));
        Layer layer = SUMMARY.layer("Summary", table, Hue.BLUE)
                .qualified(all.analyte().name())
                .described(Analytes.describing(site, all.analyte()))
                .from(List.of(Layers.BOUNDARY, Layers.SAMPLES));
        return findings.build(site.with(layer), sentence);
    }

    private static String withoutLimit(AreaSummary whole, Outcome.Builder findings) {
        findings.doubtful();
        return "Of " + Numbers.count(whole.samples().size(), "sample") + " of "
                + whole.samples().analyte().name() + ", "
                + whole.samples().all().detects().length
                + " had a detected result. A limit of the mean needs two that differ.";
    }

    private static String withLimit(List<AreaSummary> rows, Arguments arguments, Outcome.Builder findings) {
        AreaSummary whole = rows.get(0);
        AnalyteSamples samples = whole.samples();
        Results results = samples.all();
        LimitAdvice advice = LimitAdvice.of(results);
        UpperLimit method = whole.method().orElseThrow();
        if (Double.isNaN(whole.limit())) {
            throw LIMIT.invalid("These results are too few for it, or some are negative. "
                    + advice.limit().label() + " suits them.");
        }
        double confidence = arguments.get(CONFIDENCE);
        List<UpperLimit> methods = List.of(UpperLimit.values());
        Table limits = Table.of(
                Column.ofTexts(
                        "method",
                        "Method",
                        methods.stream().map(UpperLimit::label).toList()),
                Column.of(
                        "ucl",
                        samples.labelled("Limit"),
                        Quantity.PLAIN,
                        methods,
                        each -> each == method
                                ? whole.limit()
                                : each.of(results, confidence, arguments.get(SharedParameters.SEED))),
                Column.ofTexts(
                        "advice",
                        "Advice",
                        methods.stream()
                                .map(each -> each == advice.limit() ? "Suits these results" : "")
                                .toList()));
        findings.table("limits", "Upper " + Numbers.percent(confidence) + " confidence limits of the mean", limits)
                .figure(
                        "se",
                        samples.labelled("Standard error"),
                        whole.fit().orElseThrow().error(),
                        Quantity.PLAIN)
                .note("uclMethod", "Method of the limit", Types.idOf(method));
        SummaryCharts.add(rows, arguments.find(THRESHOLD), findings);
        String why = advice.limit().label() + " is used, since " + advice.reason() + ".";
        if (method != advice.limit()) {
            findings.warn(why);
        }
        if (advice.isShaky()) {
            findings.doubtful()
                    .warn(
                            "With so few or so skewed results, every confidence limit is too low more often than it states. Take more samples before you rely on one.");
        }
        rows.stream()
                .filter(row -> row.samples().size() > 1 && row.samples().areCrowded(row.declustered()))
                .limit(3)
                .forEach(row -> warnOfCrowding(row, findings));
        String verdict = arguments
                .find(THRESHOLD)
                .map(level ->
                        (whole.limit() < level ? ", which is under " : ", which is not under ") + samples.format(level))
                .orElse("");
        arguments.find(THRESHOLD).filter(level -> whole.limit() >= level).ifPresent(any -> findings.doubtful());
        return "The mean of " + Numbers.count(samples.size(), "sample") + " of "
                + samples.analyte().name() + " is " + samples.format(whole.mean())
                + ". Its upper " + Numbers.percent(confidence) + " confidence limit (UCL) is "
                + samples.format(whole.limit()) + verdict
                + ". "
                + (method == advice.limit() ? why : "That is by " + method.label() + ".");
    }

    private static void warnOfCrowding(AreaSummary row, Outcome.Builder findings) {
        boolean isHigh = row.declustered() < row.mean();
        findings.doubtful()
                .warn(row.name() + ": the samples crowd into " + (isHigh ? "hot spots" : "cleaner ground")
                        + ", so their plain mean and its limits are biased " + (isHigh ? "high" : "low")
                        + ". The declustered mean, which weighs each by the ground nearest to it, is "
                        + row.samples().format(row.declustered()) + ".");
    }

    /** The whole site can be under the threshold while one of its areas is not. */
    private static void warnOfAreas(List<AreaSummary> areas, double threshold, Outcome.Builder findings) {
        List<String> unproven = areas.stream()
                .filter(area -> Double.isNaN(area.limit()) || area.limit() >= threshold)
                .map(AreaSummary::name)
                .toList();
        if (!unproven.isEmpty()) {
            findings.doubtful()
                    .warn("The mean is not shown to be under the threshold in " + Words.list(unproven, "and") + ".");
        }
    }

    private static void warnOfHighLimits(AnalyteSamples samples, Arguments arguments, Outcome.Builder findings) {
        arguments.find(THRESHOLD).ifPresent(level -> {
            long blind = samples.results().stream()
                    .filter(result -> !result.detected() && result.value() > level)
                    .count();
            if (blind > 0) {
                findings.doubtful()
                        .warn(Numbers.count(blind, "non-detect has", "non-detects have")
                                + " a limit above the threshold, and so may exceed it too.");
            }
        });
        if (MapInput.hasDepths(samples.site())) {
            findings.warn(
                    "Samples from all depths are pooled. Those of one borehole are not independent, so the limits are somewhat too low.");
        }
    }
}
