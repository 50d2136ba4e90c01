package org.groundplan.modules.delineate;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.data.SurveyParameters;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;

/** Finds target areas from the anomalies themselves, with no windows and no kriging. */
public final class FindTargets implements LiveAnalysis {
    @Override
    public String id() {
        return "find-targets";
    }

    @Override
    public String title() {
        return "Find targets";
    }

    @Override
    public String summary() {
        return "Finds the target areas from the anomalies and the digs, and marks the least ground that holds a share of each one's items.";
    }

    @Override
    public String method() {
        return "The anomalies are modelled as any number of targets, whose size and density are about as guessed, on a background"
                + " that varies smoothly, comes in dumps and runs along lines. Transects, fully covered ground, counts and digs enter"
                + " one likelihood, and four Markov chains sample the posterior. Ground is marked until each target is expected to have"
                + " the share asked for. That is an expectation: a faint target can be missed altogether. The bound on the items"
                + " outside the regions comes from the random digs, and is never under the model's estimate.";
    }

    @Override
    public String example() {
        return "range.gplan --target 1200x800 --capture 0.95";
    }

    @Override
    public List<Need> needs() {
        return List.of(Need.SURVEY);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return Standing.PRODUCTS;
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of(
                "If there is evidence of a target, the items captured are charted here against the ground marked.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                SearchParameters.TARGET,
                SearchParameters.DENSITY,
                SearchParameters.CAPTURE,
                TargetSearch.BUDGET,
                RegionLayer.MIN_AREA,
                SearchParameters.BACKGROUND,
                SearchParameters.EXPECTED,
                SurveyParameters.GROUND,
                SurveyParameters.REACH,
                SharedParameters.SEED);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        return TargetSearch.run(arguments, progress);
    }
}
