package org.groundplan.modules.closeout;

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
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.StatementGround;
import org.groundplan.sampling.acceptance.AcceptOnZero;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.SampleFrame;
import org.groundplan.site.SampleKeys;
import org.groundplan.site.Site;

/** Accept-on-zero sampling of remediated ground, and its verdict. */
public final class Verify implements LiveAnalysis {
    private static final String SEEDS = "Seeded test items";
    private static final int MOST_SEEDS = 100_000;

    /** What is sampled. */
    private enum Units {
        TRANSECTS,
        ANOMALIES
    }

    private static final Parameter<Units> UNITS = Parameter.of(
                    "sample", "Sample", Types.choice(Units.class, units -> Words.capitalised(Types.idOf(units))))
            .help("Short transects that are surveyed again, or the places of dug anomalies that are checked again.")
            .byDefault("transects")
            .build();
    private static final Predicate<Arguments> SAMPLES_ANOMALIES = arguments -> arguments.get(UNITS) == Units.ANOMALIES;
    private static final Parameter<String> POINTS = Parameter.of(
                    "points", "Layer of the anomalies", Types.layer(layer -> layer.data() instanceof Points))
            .help("All the anomalies that were dug.")
            .byDefault(Layers.ANOMALIES)
            .onlyIf(SAMPLES_ANOMALIES)
            .build();
    private static final Parameter<Integer> POPULATION = Parameter.of(
                    "population", "Or calculate for so many units", Types.integer(1, 1_000_000_000))
            .help("In place of the site's ground. No sample is then placed.")
            .advanced()
            .build();
    private static final Parameter<Integer> SEEDED = Parameter.of(
                    "seeded", "Items to seed", Types.integer(0, MOST_SEEDS))
            .help("They are buried in the sampled units without the crew's knowledge, and all must be found.")
            .section(SEEDS)
            .build();
    private static final Parameter<Double> RECOVERY = Parameter.of(
                    "recovery", "Or detection rate to demonstrate", NumberType.PROBABILITY)
            .help(
                    "As many are seeded as show, at the confidence, that the crew finds an item with at least this chance.")
            .insteadOf(SEEDED)
            .section(SEEDS)
            .build();

    @Override
    public String id() {
        return VerificationClaim.LAYERS.id();
    }

    @Override
    public String title() {
        return "Verify a clean-up";
    }

    @Override
    public String summary() {
        return "Places the sample that verifies remediated ground if nothing is found in it, and afterwards gives the verdict.";
    }

    @Override
    public String method() {
        return "Accept-on-zero sampling (Flagg 2016, 3.2.9). Units are drawn at random without replacement, and the ground passes only if"
                + " none holds an item of interest and every seeded item is found. The sample's size is that of VSP's approximation of the"
                + " hypergeometric distribution, and never under the exact one. The statement is about units, not items, and covers only"
                + " items that the crew can detect.";
    }

    @Override
    public String example() {
        return "range.gplan --where inside-regions --confidence 0.99 --clean 0.99";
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
        boolean places = !VerificationResult.areGiven(arguments) && !arguments.has(POPULATION);
        return VerificationClaim.LAYERS.products(arguments.site(), judges(arguments), places);
    }

    /** Whether results are given for the sample that is on the site. */
    static boolean judges(Arguments arguments) {
        return VerificationResult.areGiven(arguments)
                && !arguments.has(POPULATION)
                && VerificationClaim.LAYERS.sample(arguments.site()).isPresent();
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The confidence is charted here against the size of the sample.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        Predicate<Arguments> draws = Predicate.not(Verify::judges).and(arguments -> !arguments.has(POPULATION));
        Predicate<Arguments> usesTransects = Predicate.not(Verify::judges).and(SAMPLES_ANOMALIES.negate());
        return Stream.of(
                        Parameter.onlyIf(draws, List.of(StatementGround.INSIDE_REGIONS.suggested(), UNITS, POINTS)),
                        Parameter.onlyIf(usesTransects, List.of(RandomSampler.UNIT)),
                        VerificationClaim.ALL,
                        List.of(
                                VerificationResult.FOUND,
                                FieldResults.FROM_DIGS,
                                FieldResults.INTEREST,
                                VerificationResult.SURVEYED,
                                VerificationResult.SEEDED_FOUND),
                        Parameter.onlyIf(Predicate.not(Verify::judges), List.of(SEEDED, RECOVERY)),
                        Parameter.onlyIf(arguments -> !VerificationResult.areGiven(arguments), RandomSampler.PRICES),
                        List.of(POPULATION),
                        Parameter.onlyIf(draws.and(usesTransects), List.of(RandomSampler.BEARING)),
                        Parameter.onlyIf(
                                draws,
                                List.of(
                                        AllowedGround.WITHIN.toBuilder()
                                                .advanced()
                                                .build(),
                                        AllowedGround.WITHIN_LAYER,
                                        SharedParameters.SEED)))
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        SampleLayers layers = VerificationClaim.LAYERS;
        FieldResults.requireOneSource(arguments, VerificationResult.FOUND);
        if (arguments.isOn(FieldResults.FROM_DIGS) && !judges(arguments)) {
            throw FieldResults.FROM_DIGS.invalid(
                    "That needs the verification sample on the site. Place the sample first.");
        }
        if (judges(arguments)) {
            Layer sample = layers.sample(site).orElseThrow();
            SampleFrame frame = sample.metadata().find(ResultKeys.SAMPLE_FRAME).orElseThrow();
            Arguments all = VerificationClaim.ALL.stream().anyMatch(arguments::has)
                    ? arguments
                    : SampleSetting.inherited(VerificationClaim.SETTINGS, arguments, sample, findings);
            findings.warnIfOutOfDate(site, sample);
            Arguments results =
                    all.isOn(FieldResults.FROM_DIGS) ? VerificationResult.fromDigs(all, sample, findings) : all;
            return new VerificationResult(
                            results, frame, VerificationClaim.solved(all, frame.population(), findings), findings)
                    .judge(
                            sample.data().attributes().rows(),
                            sample.metadata().find(SampleKeys.SEEDED).orElse(0),
                            true);
        }
        Optional<RandomSampler> sampler =
                arguments.has(POPULATION) ? Optional.empty() : Optional.of(sampler(arguments, findings, progress));
        SampleFrame frame = sampler.map(RandomSampler::frame)
                .orElseGet(() -> new SampleFrame(
                        "",
                        Double.NaN,
                        arguments.get(POPULATION),
                        arguments.find(RandomSampler.UNIT),
                        arguments.has(RandomSampler.UNIT) ? RandomSampler.TRANSECT : "sampling unit"));
        VerificationClaim claim = VerificationClaim.solved(arguments, frame.population(), findings);
        int seeded = seeded(arguments, claim, findings);
        if (VerificationResult.areGiven(arguments)) {
            if (sampler.isPresent()) {
                findings.warn(
                        "The site holds no verification sample. The verdict takes it that the units were drawn at random from this ground, with "
                                + (seeded == 0 ? "no items seeded." : Numbers.count(seeded, "seeded item") + "."));
            }
            return new VerificationResult(arguments, frame, claim, findings).judge(claim.count(), seeded, false);
        }
        AcceptOnZero rule = new AcceptOnZero(frame.population());
        findings.chart(
                Statements.confidenceChart(frame, claim.count(), count -> rule.confidence((int) count, claim.clean())));
        RandomSampler.Placed placed = sampler.map(drawing -> drawing.place(
                        claim.count(), seeded, layers, SampleSetting.of(VerificationClaim.SETTINGS, arguments)))
                .orElseGet(() ->
                        new RandomSampler.Placed(site, RandomSampler.price(frame, claim.count(), arguments, findings)));
        String statement = claim.statement(frame, site.unit());
        return findings.build(
                layers.withStatement(placed.site(), "Only if nothing is found", statement, sampler.isPresent()),
                "Check " + (claim.count() == frame.population() && claim.count() > 1 ? "all " : "")
                        + frame.count(claim.count(), site.unit())
                        + Prices.phrase(placed.cost(), site) + ". If no item of interest is found"
                        + (seeded > 0 ? ", and every one of the " + Numbers.count(seeded, "seeded item") + " is" : "")
                        + ", the team "
                        + Statements.offered(statement, findings));
    }

    private static RandomSampler sampler(Arguments arguments, Outcome.Builder findings, Progress progress) {
        if (!Need.GROUND.isMet().test(arguments.site())) {
            throw POPULATION.invalid("Give the number of units, or use a site with a boundary.");
        }
        if (!SAMPLES_ANOMALIES.test(arguments)) {
            return RandomSampler.ofTransects(arguments, findings, progress);
        }
        Layer layer = arguments.site().require(arguments.get(POINTS));
        if (!(layer.data() instanceof Points points)) {
            throw POINTS.invalid("\"" + layer.title() + "\" holds no points.");
        }
        return RandomSampler.ofPoints(layer, points, arguments, findings);
    }

    private static int seeded(Arguments arguments, VerificationClaim claim, Outcome.Builder findings) {
        long count = arguments
                .find(RECOVERY)
                .map(chance -> AcceptOnZero.seedsNeeded(chance, claim.confidence()))
                .orElseGet(() -> (long) arguments.find(SEEDED).orElse(0));
        if (count > MOST_SEEDS) {
            throw RECOVERY.invalid("That would take over " + Numbers.count(MOST_SEEDS, "seeded item") + ".");
        }
        if (count > 0) {
            findings.count("seeded", "Seeded items", count)
                    .figure(
                            "recovery",
                            "Detection rate demonstrated",
                            AcceptOnZero.leastRecovery((int) count, (int) count, claim.confidence()),
                            Quantity.FRACTION);
        }
        return (int) count;
    }
}
