package org.groundplan.modules.steering;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.SiteSearch;
import org.groundplan.modules.common.targets.Worth;
import org.groundplan.site.Chart;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.survey.targets.FinishedSearch;

/** Picks the anomalies whose results most improve the outline of the targets. */
@Internal
public final class NextDigs implements LiveAnalysis {
    private static final Parameter<Integer> COUNT = Parameter.of("count", "Anomalies to dig", Types.integer(1, 100_000))
            .help("Several small rounds do better than one large one, since each learns from the last.")
            .required()
            .suggest(site -> Optional.of("100"))
            .build();

    @Override
    public String id() {
        return "next-digs";
    }

    @Override
    public String title() {
        return "Next digs";
    }

    @Override
    public String summary() {
        return "Picks anomalies that confirm each apparent target and settle doubtful ground, and samples the rest"
                + " at random.";
    }

    @Override
    public String method() {
        return "Each likely target first gets three digs in its core. Most of the others are taken one by one, each"
                + " where its result would remove the most doubt about which ground to mark. The rest are a simple"
                + " random sample of all other anomalies, whose chance of selection is kept. The saving is a forecast"
                + " from the target finder's draws, of the ground that need not be marked for the same share of the"
                + " items.";
    }

    @Override
    public String example() {
        return "range.gplan --count 100 --target 1200x800 --target-density 200";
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
        return List.of(Need.SURVEY, Need.ANOMALIES);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return List.of(LayerKey.DIG_LIST);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The ground saved is charted here against the digs.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(
                                COUNT,
                                SearchParameters.TARGET,
                                Worth.CLEAN_UP,
                                ChosenDigs.PRICE,
                                ChosenDigs.RANDOM_SHARE),
                        SearchParameters.behindAPlan())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        double share = arguments.get(SearchParameters.CAPTURE);
        FinishedSearch search = SiteSearch.of(arguments, findings, progress);
        ChosenDigs digs = new ChosenDigs(search, search.ensemble(share), arguments.get(COUNT), arguments);
        int listed = digs.plan().picks().size();
        if (listed == 0) {
            throw ChosenDigs.noneLeft();
        }
        if (listed < arguments.get(COUNT)) {
            findings.warn("Only " + SiteSurvey.anomalies(listed) + " can still be dug, so all are listed.");
        }
        Site changed = digs.addTo(site, findings, progress);
        String worth = new Worth(digs.plan().savings(), digs.cost(), arguments)
                .report(
                        new Chart.Axis("Digs", Quantity.COUNT),
                        search.areaFor(share, progress),
                        paying -> Numbers.count(Math.round(paying), "dig"),
                        findings);
        return findings.build(changed, "Dig " + digs.describe() + "." + worth);
    }
}
