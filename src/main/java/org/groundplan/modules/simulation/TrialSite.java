package org.groundplan.modules.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundplan.core.Progress;
import org.groundplan.survey.Region;
import org.groundplan.survey.Survey;
import org.groundplan.survey.simulation.Analyst;
import org.groundplan.survey.simulation.DigTrial;
import org.groundplan.survey.simulation.Realization;
import org.groundplan.survey.simulation.Score;
import org.groundplan.survey.targets.Assumptions;
import org.groundplan.survey.targets.FinishedSearch;
import org.groundplan.survey.targets.TargetFinder;
import org.groundplan.survey.targets.TargetMap;
import org.groundplan.survey.targets.Verdict;

/** One simulated site, on which several analysts can be tried. Finders with equal assumptions share one search. */
final class TrialSite {
    private final Realization made;
    private final Survey survey;
    private final long seed;
    private final Progress progress;
    private final Map<Assumptions, TargetMap> maps = new HashMap<>();
    private final Map<Analyst, List<Region>> marked = new HashMap<>();

    TrialSite(SimulationSetup setup, long seed, Progress progress) {
        this.seed = seed;
        this.progress = progress;
        made = setup.realize(seed, progress);
        survey = made.survey(progress);
    }

    Trial trial(Analyst analyst) {
        Optional<Verdict> verdict = analyst instanceof Analyst.Finder finder
                ? Optional.of(map(finder).verdict())
                : Optional.empty();
        return new Trial(Score.of(made, regions(analyst)), verdict, Optional.empty());
    }

    /** What random digs say of the ground that an analyst leaves outside. */
    DigTrial dig(Analyst analyst, int digs) {
        return DigTrial.outside(regions(analyst), made, survey, digs, seed + 2);
    }

    private List<Region> regions(Analyst analyst) {
        return marked.computeIfAbsent(analyst, this::mark);
    }

    private List<Region> mark(Analyst analyst) {
        return analyst instanceof Analyst.Finder finder
                ? map(finder).regions(finder.capture(), finder.budget(), finder.leastArea(), progress)
                : analyst.mark(survey, seed + 1, progress);
    }

    private TargetMap map(Analyst.Finder finder) {
        return maps.computeIfAbsent(
                finder.assumptions(),
                guess -> FinishedSearch.of(
                                survey,
                                List.of(),
                                made.scenario().site(),
                                guess,
                                TargetFinder.Effort.FULL,
                                seed + 1,
                                progress)
                        .map());
    }
}
