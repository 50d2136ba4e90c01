package org.groundplan.modules.exclusions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.ExcludedTracks;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Points;
import org.groundplan.site.Site;

/** Puts data that were left out back into use. */
@Internal
public final class PutBack implements LiveAnalysis {
    private static final String ALL = "all";

    private static final Parameter<String> WHICH = Parameter.of(
                    "exclusion", "Which", Types.lengthy(Types.text("N", new Editor.Dependent(PutBack::choices, ""))))
            .help("The number of an exclusion or a filter, several with commas between them, or \"all\".")
            .required()
            .positional()
            .suggest(site ->
                    Optional.of(Exclusion.of(site).isEmpty() ? ALL : String.valueOf(Exclusion.nextNumber(site) - 1)))
            .build();

    @Override
    public String id() {
        return "put-back";
    }

    @Override
    public String title() {
        return "Put data back";
    }

    @Override
    public String summary() {
        return "Puts anomalies, samples or track that were left out back into use, exactly as they were.";
    }

    @Override
    public String example() {
        return "range.gplan 2";
    }

    @Override
    public String action() {
        return "Put them back";
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WHICH);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        List<Exclusion> chosen = chosen(site, arguments.get(WHICH).strip());
        List<Integer> numbers = chosen.stream().map(Exclusion::number).toList();
        ExcludedTracks tracks = ExcludedTracks.of(site);
        Site changed = Collections.disjoint(tracks.exclusions(), chosen)
                ? site
                : tracks.without(numbers).storedIn(site);
        for (LayerKey<Points> key : List.of(LayerKey.ANOMALIES, LayerKey.SAMPLES)) {
            ExcludedPoints points = ExcludedPoints.of(changed, key);
            changed = Collections.disjoint(points.exclusions(), chosen)
                    ? changed
                    : points.without(numbers).storedIn(changed);
        }
        List<String> what =
                chosen.stream().map(each -> ExclusionTable.describe(site, each)).toList();
        return ExclusionEffects.report(site, changed, "Put back " + String.join("; ", what) + ".", Outcome.builder());
    }

    private static List<Exclusion> chosen(Site site, String text) {
        List<Exclusion> all = Exclusion.of(site);
        if (all.isEmpty()) {
            throw new InputException("Nothing is left out on this site.");
        }
        if (text.equalsIgnoreCase(ALL)) {
            return all;
        }
        List<String> numbers =
                all.stream().map(each -> String.valueOf(each.number())).toList();
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .distinct()
                .map(number -> {
                    if (!numbers.contains(number)) {
                        throw WHICH.invalid("It must be " + String.join(", ", numbers) + " or " + ALL + ".");
                    }
                    return all.get(numbers.indexOf(number));
                })
                .toList();
    }

    private static List<Editor.Choice> choices(Arguments arguments) {
        Site site = arguments.site();
        Stream<Editor.Choice> each = Exclusion.of(site).stream()
                .map(one -> new Editor.Choice(
                        String.valueOf(one.number()),
                        one.number() + ". " + ExclusionTable.describe(site, one) + ": " + one.reason()));
        return Stream.concat(each, Stream.of(new Editor.Choice(ALL, "All of them")))
                .toList();
    }
}
