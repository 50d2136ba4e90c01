package org.groundplan.modules.common.targets;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.data.SiteSurvey;
import org.groundplan.core.Internal;
import org.groundplan.core.LastResult;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.common.digs.DigPopulation;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.DigResults;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.survey.DigClass;
import org.groundplan.survey.Evidence;
import org.groundplan.survey.Survey;
import org.groundplan.survey.targets.Assumptions;
import org.groundplan.survey.targets.Diagnostics;
import org.groundplan.survey.targets.Dig;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.TargetFinder;
import org.locationtech.jts.geom.Geometry;

/** Runs the target finder on all the evidence of a site, and says how far to trust it. */
@Internal
public final class SiteSearch {
    /** What a result of a search is made from. */
    public static final List<String> SOURCES = DigPopulation.SOURCES;

    /** The last search is cached, because choosing a budget, lines or digs should not run the chains again. */
    private static final LastResult<Inputs, FinishedSearch> LAST_SEARCH = new LastResult<>();

    /** All that a search depends on. */
    private record Inputs(Geometry site, Evidence evidence, List<Dig> digs, Assumptions assumptions, int seed) {}

    private SiteSearch() {}

    /**
     * The search that the {@link SearchParameters} describe.
     *
     * @throws InputException if the target's size does not suit the site, or there is no survey
     */
    public static FinishedSearch of(Arguments arguments, Outcome.Builder findings, Progress progress) {
        Site site = arguments.site();
        double squaresPerArea = site.unit().squaresPerArea();
        Survey survey = SiteSurvey.of(arguments, findings, progress);
        Ellipse size = arguments.get(SearchParameters.TARGET);
        Geometry ground = Layers.extent(site);
        if (!FinishedSearch.suits(size, survey, ground)) {
            throw SearchParameters.TARGET.invalid(
                    "A target must be under half the site, several swaths wide, and not minute beside the site. Check its size and unit.");
        }
        double mean = squaresPerArea * (double) Math.max(1, survey.count()) / survey.surveyedArea();
        double peak =
                findings.givenOrProposed(arguments, SearchParameters.DENSITY, () -> Numbers.significant(2 * mean, 2));
        Assumptions assumptions = new Assumptions(
                size,
                peak / squaresPerArea,
                arguments.get(SearchParameters.EXPECTED),
                arguments.find(SearchParameters.BACKGROUND).map(density -> density / squaresPerArea));
        if (Diagnostics.isTooFaint(assumptions, survey.surveyedArea() / ground.getArea())) {
            findings.warn(
                    "The tracks would meet only a few items of such a target, so one could well go unnoticed, and the share captured is uncertain.");
        }
        Inputs inputs =
                new Inputs(ground, survey.evidence(), digs(site), assumptions, arguments.get(SharedParameters.SEED));
        FinishedSearch search = LAST_SEARCH.get(
                inputs,
                () -> FinishedSearch.of(
                                survey,
                                inputs.digs,
                                ground,
                                assumptions,
                                TargetFinder.Effort.FULL,
                                inputs.seed,
                                progress)
                        .orSmaller(assumptions, inputs.seed, progress));
        if (search.terrain().guessedBreadth() < size.minor()) {
            findings.doubtful()
                    .warn(
                            "No target of the assumed size shows, but some clusters look like one of half that size, so these results are for that size. Dumps can look the same: dig there.");
        }
        warn(new Diagnostics(search.posterior(), search.map()), findings);
        return search;
    }

    /** Seeded items say nothing of the ground, and a result with no place cannot be used. */
    private static List<Dig> digs(Site site) {
        return DigResults.of(site).stream()
                .filter(dig -> dig.found() != DigClass.SEED)
                .flatMap(dig -> dig.place().stream()
                        .map(place -> new Dig(place, dig.found().isMunitionsRelated())))
                .toList();
    }

    private static void warn(Diagnostics diagnostics, Outcome.Builder findings) {
        if (diagnostics.chainsDisagree()) {
            findings.doubtful()
                    .warn(
                            "The search's independent runs (Markov chains) disagree on whether some target is there, even after being extended, so its probability is not to be trusted."
                                    + " A few digs there would settle it. Or try another seed (--seed), and see whether the regions hold.");
        }
        if (diagnostics.fitsBadlySomewhere()) {
            findings.doubtful()
                    .warn(
                            "The model does not fit everywhere: somewhere the count is "
                                    + Numbers.readable(Numbers.significant(
                                            diagnostics.posterior().worstMisfit(), 2))
                                    + " standard deviations off. Look at a density map, draw roads and fields as nuisance areas, or change the target's size.");
        }
    }
}
