package org.groundplan.modules.delineate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Citations;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.core.Progress;
import org.groundplan.modules.common.layers.RegionLayer;
import org.groundplan.modules.common.targets.SearchParameters;
import org.groundplan.modules.common.targets.Standing;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Site;

/** Outlines the ground where the kriged map exceeds a threshold. */
public final class Delineate implements LiveAnalysis {
    private static final Need MAP_OR_SURVEY = new Need(
            Need.MAP.what(),
            Need.MAP.place(),
            Need.MAP.command(),
            Need.MAP.isMet().or(Need.SURVEY.isMet()));

    @Override
    public String id() {
        return "delineate";
    }

    @Override
    public String title() {
        return "Delineate";
    }

    @Override
    public String summary() {
        return "Outlines the ground where the map exceeds a threshold, as possible target areas.";
    }

    @Override
    public String method() {
        return "Cells that the rule in the settings marks, and that share an edge, form a region (Flagg 2016,"
                + " 3.2.6); those under the minimum area are dropped. A region may hold only background, and ground"
                + " outside the regions has not been shown to be clear.";
    }

    @Override
    public String example() {
        return "range.gplan --threshold 140 --min-area 5";
    }

    @Override
    public Place place() {
        return Place.DELINEATE;
    }

    @Override
    public List<Need> needs() {
        return List.of(MAP_OR_SURVEY);
    }

    @Override
    public List<String> references() {
        return List.of(Citations.FLAGG);
    }

    @Override
    public List<LayerKey<?>> products(Arguments arguments) {
        return arguments.get(DelineationRule.PARAMETER) == DelineationRule.TARGETS
                ? Standing.PRODUCTS
                : List.of(LayerKey.REGIONS);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("A chart on which to choose is drawn here, once there is something to mark.");
    }

    @Override
    public List<Parameter<?>> parameters() {
        Predicate<Arguments> finds = arguments -> arguments.get(DelineationRule.PARAMETER) == DelineationRule.TARGETS;
        List<Parameter<?>> all = new ArrayList<>(List.of(DelineationRule.THRESHOLD, RegionLayer.MIN_AREA));
        all.addAll(Parameter.onlyIf(finds, List.of(SearchParameters.TARGET, SearchParameters.CAPTURE)));
        all.addAll(List.of(
                DelineationRule.PARAMETER,
                DelineationRule.BACKGROUND,
                DelineationRule.CONFIDENCE,
                DelineationRule.RELIABILITY));
        Stream.of(TargetSearch.BUDGET, SearchParameters.DENSITY)
                .forEach(parameter -> all.add(parameter.toBuilder()
                        .onlyIf(finds)
                        .section(Parameter.UNDER_CHART)
                        .build()));
        all.addAll(
                Parameter.onlyIf(finds.negate(), List.of(MapOutlines.SMOOTH, MapOutlines.MERGE, MapOutlines.BUFFER)));
        return all;
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        boolean finds = arguments.get(DelineationRule.PARAMETER) == DelineationRule.TARGETS;
        Need need = finds ? Need.SURVEY : Need.MAP;
        if (!need.isMet().test(site)) {
            throw DelineationRule.PARAMETER.invalid("This rule needs " + need.what() + ". " + need.commandHint());
        }
        return finds ? TargetSearch.run(arguments, progress) : MapOutlines.of(site, arguments, progress);
    }
}
