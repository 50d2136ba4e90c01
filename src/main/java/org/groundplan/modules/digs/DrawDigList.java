package org.groundplan.modules.digs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.digs.DigListLayer;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.parameters.AllowedGround;
import org.groundplan.modules.common.parameters.CostItem;
import org.groundplan.modules.common.parameters.Prices;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.StatementGround;
import org.groundplan.numeric.Seeds;
import org.groundplan.site.Column;
import org.groundplan.site.DigResults;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.digs.StratifiedSample;

/** Draws a random sample of anomalies for a crew to dig. */
@Internal
public final class DrawDigList implements LiveAnalysis {
    private static final Parameter<Integer> COUNT = Parameter.of(
                    "count", "Anomalies to dig", Types.integer(1, 1_000_000))
            .help("If none of 100 is munitions-related, the share is under about 2%; if none of 300, under 0.7%.")
            .required()
            .suggest(site -> Optional.of("100"))
            .build();

    @Override
    public String id() {
        return "dig-list";
    }

    @Override
    public String title() {
        return "Draw a dig list";
    }

    @Override
    public String summary() {
        return "Draws anomalies to dig at random, and puts them in walking order. Export the list as GPX, CSV or a PDF sheet for the crew.";
    }

    @Override
    public String method() {
        return "A simple random sample is drawn, without replacement, from the anomalies of each stratum that have no result yet."
                + " Every anomaly's chance of selection is kept, so that the results can be extended to those that were not dug.";
    }

    @Override
    public String example() {
        return "range.gplan --count 200 --strata region";
    }

    @Override
    public String action() {
        return "Draw the list";
    }

    @Override
    public Place place() {
        return Place.INVESTIGATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.ANOMALIES);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.DIG_LIST);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(COUNT, StatementGround.PARAMETER),
                        DigStrata.PARAMETERS,
                        List.of(
                                Prices.PER_UNIT.toBuilder()
                                        .label("Price of a dig")
                                        .advanced()
                                        .build(),
                                AllowedGround.WITHIN.toBuilder()
                                        .help("Only anomalies inside these polygons are drawn.")
                                        .advanced()
                                        .build(),
                                AllowedGround.WITHIN_LAYER,
                                SharedParameters.SEED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        StatementGround where = arguments.get(StatementGround.PARAMETER);
        DigPopulation population = new DigPopulation(site);
        DigStrata strata =
                new DigStrata(population, population.on(where.ground(arguments, 0, findings)), arguments, findings);
        int[] undug = IntStream.range(0, population.places().size())
                .map(unit -> population.get(unit).found().isPresent() ? -1 : strata.of(unit))
                .toArray();
        StratifiedSample sample = new StratifiedSample(
                undug,
                strata.names().size(),
                arguments.get(COUNT),
                arguments.get(DigStrata.ALLOCATION),
                Seeds.stream(arguments.get(SharedParameters.SEED), DigResults.lastRound(site)));
        List<DigListLayer.Pick> picks = Arrays.stream(sample.drawn())
                .mapToObj(unit ->
                        new DigListLayer.Pick(unit, strata.names().get(undug[unit]), sample.chance(undug[unit])))
                .toList();
        if (picks.isEmpty()) {
            throw new InputException("That ground has no anomaly that is still to be dug.");
        }
        int available = report(sample, strata.names(), arguments.get(COUNT), findings);
        // One that an earlier list drew keeps its stratum's chance, so that it stays with the anomalies that it speaks
        // for.
        double[] chances = IntStream.range(0, undug.length)
                .mapToDouble(unit -> undug[unit] >= 0
                                || (strata.of(unit) >= 0 && population.get(unit).drawn())
                        ? sample.chance(strata.of(unit))
                        : 0)
                .toArray();
        List<String> sources = Stream.of(where.sources(arguments), strata.sources(), List.of(Layers.ANOMALIES))
                .flatMap(List::stream)
                .distinct()
                .toList();
        Site changed = DigListLayer.addTo(site, population, picks, chances, sources, findings, progress);
        double cost = picks.size() * arguments.find(Prices.PER_UNIT).orElse(0.0);
        if (cost > 0) {
            CostItem.each("Digs", picks.size(), arguments.get(Prices.PER_UNIT)).report(site, findings);
        }
        return findings.build(
                changed,
                "Dig " + Numbers.readable(picks.size()) + " of the " + SiteSurvey.anomalies(available) + " "
                        + where.phrase(arguments) + Prices.phrase(cost, site)
                        + ". Dig every one on the list: a result that is missing widens the intervals.");
    }

    /** Adds the table of the strata, and returns how many anomalies could be drawn. */
    private static int report(StratifiedSample sample, List<String> names, int asked, Outcome.Builder findings) {
        List<Integer> used = IntStream.range(0, names.size())
                .filter(k -> sample.size(k) > 0)
                .boxed()
                .toList();
        int available = used.stream().mapToInt(sample::size).sum();
        if (available < asked) {
            findings.warn("Only " + SiteSurvey.anomalies(available) + " can be dug there, so all are listed.");
        }
        long without = used.stream().filter(k -> sample.share(k) == 0).count();
        if (without > 0) {
            findings.doubtful()
                    .warn(Numbers.count(without, "stratum gets", "strata get")
                            + " no dig, so the results will say nothing of the anomalies" + " there. Dig at least "
                            + 2 * used.size() + " (--count), or use fewer strata (--strata).");
        }
        findings.table(
                "strata",
                "Strata",
                Table.of(
                        Column.ofTexts(
                                "stratum",
                                "Stratum",
                                used.stream().map(names::get).toList()),
                        Column.of("anomalies", "Anomalies", Quantity.COUNT, used, sample::size),
                        Column.of("digs", "Digs", Quantity.COUNT, used, sample::share),
                        Column.of("chance", "Chance", Quantity.FRACTION, used, sample::chance)));
        return available;
    }
}
