package org.groundplan.modules.closeout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.StatementGround;
import org.groundplan.sampling.acceptance.CountModel;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Geometry;

/** Says how much of some low-density ground to survey to show that it holds little, and afterwards what the survey showed. */
public final class ItemsOfInterest implements LiveAnalysis {

    private static final Parameter<Integer> FOUND = Parameter.of("found", "Items found", Types.integer(0, 1_000_000))
            .help(
                    "Or the transects with any, for a share. The sample on the site is then kept, and its limit and prior hold unless you give a limit.")
            .section(FieldResults.SECTION)
            .build();
    private static final Parameter<Integer> SURVEYED = Parameter.of(
                    "surveyed", "Transects surveyed", Types.integer(1, 1_000_000_000))
            .help("By default, they are those that were planned.")
            .onlyIf(ItemsOfInterest::hasResults)
            .section(FieldResults.SECTION)
            .build();
    private static final Parameter<Double> SURVEYED_AREA = Parameter.of(
                    "surveyed-area", "Or ground surveyed", NumberType.AREA.above(0))
            .help("It must have been chosen with no regard to where items might lie.")
            .insteadOf(SURVEYED)
            .onlyIf(ItemsOfInterest::hasResults)
            .section(FieldResults.SECTION)
            .build();
    private static final Parameter<Boolean> FROM_SURVEY = Parameter.of(
                    "from-survey", "Or use the site's own survey", Types.FLAG)
            .help("Its transects and its fully covered ground, in place of a sample.")
            .insteadOf(SURVEYED_AREA)
            .onlyIf(ItemsOfInterest::hasResults)
            .section(FieldResults.SECTION)
            .build();
    private static final Parameter<Double> AREA = Parameter.of(
                    "area", "Or calculate for an area of", NumberType.AREA.above(0))
            .help("In place of the site's ground. No transects are then placed.")
            .advanced()
            .build();

    @Override
    public String id() {
        return ItemLimit.LAYERS.id();
    }

    @Override
    public String title() {
        return "Bound the items of interest (TOI)";
    }

    @Override
    public String summary() {
        return "Places the random transects that would show, with a stated confidence, that ground holds no more than an acceptable number of items of interest. After the survey it gives the upper bound.";
    }

    @Override
    public String method() {
        return "Transects are drawn at random, without overlap, from all those into which the ground can be cut. For a number of items,"
                + " each is taken to be found independently, with the surveyed share as its chance, and the prior is flat or negative binomial"
                + " (Flagg 2016, 3.2.8); items in a heap smaller than a transect count as one. For a clean share, the unclean transects are"
                + " beta-binomial or, with no prior, hypergeometric. A statement covers only items of a kind and depth that the crew can detect.";
    }

    @Override
    public String example() {
        return "range.gplan --where outside-regions --max-items 50 --confidence 0.99";
    }

    @Override
    public String action() {
        return "Apply";
    }

    @Override
    public Place place() {
        return Place.CLOSE_OUT;
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.OPTIONAL;
    }

    @Override
    public List<String> references() {
        return List.of(Citations.FLAGG);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return ItemLimit.LAYERS.products(
                arguments.site(), judges(arguments), !hasResults(arguments) && !arguments.has(AREA));
    }

    /** Whether results are given for the sample that is on the site. */
    static boolean judges(Arguments arguments) {
        return hasResults(arguments)
                && !arguments.has(AREA)
                && !arguments.isOn(FROM_SURVEY)
                && ItemLimit.LAYERS.sample(arguments.site()).isPresent();
    }

    private static boolean hasResults(Arguments arguments) {
        return arguments.has(FOUND) || arguments.isOn(FieldResults.FROM_DIGS);
    }

    private static boolean usesSurvey(Arguments arguments) {
        return hasResults(arguments)
                && !judges(arguments)
                && (arguments.isOn(FROM_SURVEY) || arguments.isOn(FieldResults.FROM_DIGS));
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("Give a limit, and the confidence is charted here against the transects surveyed.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        Predicate<Arguments> draws = Predicate.not(ItemsOfInterest::judges).and(arguments -> !arguments.has(AREA));
        List<Parameter<?>> all =
                new ArrayList<>(Parameter.onlyIf(draws, List.of(StatementGround.OUTSIDE_REGIONS.suggested())));
        all.addAll(ItemLimit.KINDS);
        all.addAll(List.of(
                ItemLimit.CONFIDENCE,
                RandomSampler.UNIT.toBuilder()
                        .onlyIf(Predicate.not(ItemsOfInterest::judges))
                        .build(),
                FOUND,
                FieldResults.FROM_DIGS,
                FieldResults.INTEREST,
                SURVEYED,
                SURVEYED_AREA,
                FROM_SURVEY));
        all.addAll(Parameter.onlyIf(arguments -> !hasResults(arguments), RandomSampler.PRICES));
        all.addAll(ItemLimit.MODEL);
        all.add(AREA);
        all.addAll(Parameter.onlyIf(
                draws,
                List.of(
                        AllowedGround.WITHIN.toBuilder().advanced().build(),
                        AllowedGround.WITHIN_LAYER,
                        RandomSampler.BEARING,
                        SharedParameters.SEED)));
        return all;
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        boolean asked = hasResults(arguments) || ItemLimit.KINDS.stream().anyMatch(arguments::has);
        return asked ? Optional.of(run(site, arguments, progress)) : Optional.empty();
    }

    @Override
    public Outcome run(Site site, Arguments given, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        FieldResults.requireOneSource(given, FOUND);
        if (judges(given)) {
            List<SampleSetting<?>> settings = ItemLimit.KINDS.stream().anyMatch(given::has)
                    ? List.of(ItemLimit.CONFIDENCE_SETTING)
                    : ItemLimit.SETTINGS;
            Layer sample = ItemLimit.LAYERS.sample(site).orElseThrow();
            findings.warnIfOutOfDate(site, sample);
            Arguments arguments = SampleSetting.inherited(settings, given, sample, findings);
            SampleFrame frame = sample.metadata().find(ResultKeys.SAMPLE_FRAME).orElseThrow();
            ItemLimit limit = new ItemLimit(arguments, frame, findings);
            Optional<SampleDigs> digs = given.isOn(FieldResults.FROM_DIGS)
                    ? Optional.of(new SampleDigs(given, sample, findings))
                    : Optional.empty();
            int found = digs.map(own -> limit.isOfCells() ? own.uncleanUnits() : own.items())
                    .orElseGet(() -> given.get(FOUND));
            List<String> sources = digs.isPresent() ? List.of(Layers.DIGS) : List.of();
            return judge(
                    arguments,
                    frame,
                    limit,
                    new Results(found, surveyedShare(arguments, frame, limit), sources),
                    findings);
        }
        if (!given.has(AREA) && !Need.GROUND.isMet().test(site)) {
            throw AREA.invalid("Give the area, or use a site with a boundary.");
        }
        Optional<RandomSampler> sampler =
                given.has(AREA) ? Optional.empty() : Optional.of(RandomSampler.ofTransects(given, findings, progress));
        SampleFrame frame = sampler.map(RandomSampler::frame)
                .orElseGet(() ->
                        RandomSampler.ofArea(given.get(AREA), RandomSampler.transect(given, findings), site.unit()));
        if (!hasResults(given)) {
            return plan(given, frame, sampler, findings);
        }
        ItemLimit limit = new ItemLimit(given, frame, findings);
        Results results = usesSurvey(given)
                ? ofSurvey(given, limit, findings, progress)
                : new Results(given.get(FOUND), surveyedShare(given, frame, limit), List.of());
        return judge(given, frame, limit, results, findings);
    }

    /**
     * What a survey found.
     *
     * @param share the chance that it had of finding any one item
     * @param sources the layers that these come from
     */
    private record Results(int found, double share, List<String> sources) {}

    private static Results ofSurvey(Arguments arguments, ItemLimit limit, Outcome.Builder findings, Progress progress) {
        if (limit.isOfCells()) {
            throw ItemLimit.CLEAN.invalid(
                    "A share of clean transects needs a sample of transects. Give a number of items or a rate.");
        }
        if (Stream.of(AREA, SURVEYED, SURVEYED_AREA).anyMatch(arguments::has)) {
            throw new InputException(
                    "The ground and what was surveyed of it are taken from the site here, so leave them out (--area, --surveyed, --surveyed-area).");
        }
        Site site = arguments.site();
        StatementGround where = arguments.get(StatementGround.PARAMETER);
        Geometry ground = where.ground(arguments, 0, findings);
        double seen = SurveyedShare.ofGround(site, ground, findings, progress);
        SurveyedShare.Digs digs = arguments.isOn(FieldResults.FROM_DIGS)
                ? SurveyedShare.ofAnomalies(site, ground, arguments.get(FieldResults.INTEREST), findings)
                : new SurveyedShare.Digs(arguments.get(FOUND), 1);
        return new Results(
                digs.found(),
                seen * digs.share(),
                Stream.concat(where.sources(arguments).stream(), DigPopulation.SOURCES.stream())
                        .toList());
    }

    private static Outcome plan(
            Arguments arguments, SampleFrame frame, Optional<RandomSampler> sampler, Outcome.Builder findings) {
        ItemLimit limit = new ItemLimit(arguments, frame, findings);
        long most = limit.most().orElseThrow(() -> ItemLimit.MAX_ITEMS.invalid("Give this, a rate or a share."));
        CountModel model = limit.model();
        int count = needed(limit, most);
        double share = limit.share(count);
        double fraction = limit.isOfCells() ? share : model.shareNeeded(most, limit.confidence());
        findings.figure("fraction", "Share to survey", fraction, Quantity.FRACTION)
                .figure("surveyArea", "Ground to survey", fraction * frame.area(), Quantity.AREA)
                .count("transects", "Transects", count)
                .count("population", "Possible transects", frame.population())
                .figure("area", "Total area", frame.area(), Quantity.AREA)
                .chart(Statements.confidenceChart(
                        frame, count, units -> model.confidence(limit.share(units), 0, most)));
        LimitFindings.describeRisk(limit, most, share, 0, findings);
        RandomSampler.Placed placed = sampler.map(
                        drawing -> drawing.place(count, 0, ItemLimit.LAYERS, limit.metadata()))
                .orElseGet(() -> new RandomSampler.Placed(
                        arguments.site(), RandomSampler.price(frame, count, arguments, findings)));

        String offer = Statements.offered(limit.planned(), findings);
        String work = share == 1
                ? "Survey all of the ground, which is "
                        + frame.count(count, arguments.site().unit())
                : "Survey " + frame.count(count, arguments.site().unit()) + " (" + Numbers.percent(share)
                        + " of the ground)";
        String sentence = count == 0
                ? "No survey is needed: what you assume gives that confidence by itself. The team " + offer
                : work + Prices.phrase(placed.cost(), arguments.site()) + ". If no item of interest is found, the team "
                        + offer;
        Site stated = ItemLimit.LAYERS.withStatement(
                placed.site(),
                count == 0 ? "Assumed" : "Only if nothing is found",
                limit.planned(),
                sampler.isPresent());
        return findings.build(stated, sentence);
    }

    private static int needed(ItemLimit limit, long most) {
        double best = limit.model().confidence(1, 0, most);
        if (!CountModel.reaches(best, limit.confidence())) {
            throw ItemLimit.CONFIDENCE.invalid(
                    "With that many items missed, even a survey of all the ground gives only "
                            + Statements.percent(best) + ".");
        }
        return (int) limit.model().unitsNeeded(limit.units(), most, limit.confidence());
    }

    private static Outcome judge(
            Arguments arguments, SampleFrame frame, ItemLimit limit, Results results, Outcome.Builder findings) {
        int found = results.found;
        double share = results.share;
        if ((found > 0 && share == 0) || (limit.isOfCells() && found > Math.round(share * limit.units()))) {
            throw FOUND.invalid("That is more than the transects that were surveyed.");
        }
        long bound = limit.model().upperBound(share, found, limit.confidence());
        if (bound == CountModel.MOST) {
            throw SURVEYED.invalid("So little was surveyed that it shows no bound.");
        }
        findings.figure("fraction", "Share surveyed", share, Quantity.FRACTION)
                .count("found", "Found", found)
                .count("upperBound", "Upper bound", bound);
        if (limit.isOfCells()) {
            findings.figure("clean", "Share shown clean", 1 - bound / limit.units(), Quantity.FRACTION);
        } else {
            findings.figure("upperRate", "As a rate", bound / frame.area(), Quantity.DENSITY);
        }
        if (share > 0) {
            double seen = 1 - limit.model().chanceOfNone(share, 1);
            findings.figure(
                    "estimate", "Estimate from the survey alone", Math.floor(found / seen + 1e-9), Quantity.COUNT);
        }
        String verdict = limit.most()
                .map(most -> LimitFindings.verdict(limit, most, share, found, findings))
                .orElse("");
        String statement = limit.shown(bound, found);

        return findings.build(
                FieldResults.restingOn(
                        ItemLimit.LAYERS.withVerdict(
                                arguments.site(), "Shown by the survey", statement, judges(arguments), findings),
                        ItemLimit.LAYERS.result(),
                        results.sources),
                (usesSurvey(arguments) && arguments.isOn(FieldResults.FROM_DIGS)
                                ? "The survey and the digs, as good as a search of " + Numbers.percent(share)
                                        + " of the ground, found "
                                : "The survey of " + Numbers.percent(share) + " of the ground found ")
                        + limit.counted(found) + ". " + verdict + "The team "
                        + Statements.offered(statement, findings));
    }

    private static double surveyedShare(Arguments arguments, SampleFrame frame, ItemLimit limit) {
        if (arguments.has(SURVEYED_AREA)) {
            double share = arguments.get(SURVEYED_AREA) / frame.area();
            if (share > 1.001) {
                throw SURVEYED_AREA.invalid(
                        "That is more than " + frame.ground(arguments.site().unit()) + ".");
            }
            return Math.min(1, limit.isOfCells() ? Math.floor(share * limit.units() + 1e-9) / limit.units() : share);
        }
        int count = arguments
                .find(SURVEYED)
                .orElseGet(() -> judges(arguments)
                        ? ItemLimit.LAYERS
                                .sample(arguments.site())
                                .orElseThrow()
                                .data()
                                .attributes()
                                .rows()
                        : needed(
                                limit, limit.most().orElseThrow(() -> SURVEYED.invalid("Say how much was surveyed."))));
        if (count > Math.ceil(limit.units())) {
            throw SURVEYED.invalid("The ground has only " + Numbers.count(frame.population(), "transect") + ".");
        }
        return limit.share(count);
    }
}
