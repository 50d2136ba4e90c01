package org.groundplan.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.SampleKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Step;

/** Finds, in a site's history, the results that still stand: those that no later step has replaced or set aside. */
final class CurrentResults {
    private static final String FINDER_MAP = "target-probability";
    private static final Set<String> FINDER_LAYERS =
            Set.of(Layers.REGIONS, FINDER_MAP, "target-density", "targets", "linear-features");

    /** The finder's figures that do not depend on its regions. */
    private static final Set<String> OF_THE_TARGETS =
            Set.of("verdict", "background", "dispersion", "anyTarget", "digsUsed", "power", "items");

    private static final Set<String> OF_THE_REGIONS =
            Set.of("targets", "captured", "outsideItems", "outsideItemsHigh", "regions", "area", "regionTable");

    /** A step's sentence and figures describe these layers, and so hold only while its own are in use. */
    private static final Set<String> DESCRIBED = Set.of(
            Layers.PLAN, Layers.PLANNED_GRIDS, Layers.DIG_LIST, Layers.NEW_SAMPLES, Layers.REGIONS, Layers.ESTIMATE);

    private CurrentResults() {}

    /** The results in the order of their topics. Those that are out of date are among them. */
    static List<Result> of(List<ReportedStep> steps) {
        List<Result> all = steps.stream()
                .filter(step -> step.isComputed() && step.site().stillMatters(step.index()))
                .flatMap(CurrentResults::parts)
                .toList();
        return all.stream()
                .filter(result -> !isSetAside(result) || isOnlyOfItsAnalyte(result, all))
                .sorted(Comparator.comparing(Result::topic))
                .toList();
    }

    /** A step that searched for targets and then planned more work has a result for each. */
    private static Stream<Result> parts(ReportedStep step) {
        Result whole = Result.of(step, Topic.of(step.step()));
        if (!step.step().made().contains(FINDER_MAP) && whole.topic() != Topic.FINDER) {
            return isReplaced(whole, Set.of()) ? Stream.empty() : completed(whole).stream();
        }
        Result work = whole.withLayers(step.layers().stream()
                        .filter(layer -> !FINDER_LAYERS.contains(layer.usualName()))
                        .toList())
                .showing(key -> !OF_THE_TARGETS.contains(key) && !OF_THE_REGIONS.contains(key));
        boolean plansWork =
                whole.topic() != Topic.FINDER && !work.layers().isEmpty() && !isReplaced(work, FINDER_LAYERS);
        return Stream.concat(search(step).stream(), plansWork ? Stream.of(withoutVerdict(work)) : Stream.empty());
    }

    private static Result withoutVerdict(Result work) {
        int advice = work.lead().indexOf("Next, ");
        return advice < 0 ? work : work.withLead(work.lead().substring(advice));
    }

    private static Optional<Result> search(ReportedStep step) {
        List<Layer> layers = step.layers().stream()
                .filter(layer -> FINDER_LAYERS.contains(layer.usualName()))
                .toList();
        if (layers.isEmpty()) {
            return Optional.empty();
        }
        Result search =
                Result.of(step, Topic.FINDER).withLayers(layers).charting(any -> Topic.of(step.step()) == Topic.FINDER);
        String verdict = step.display("verdict")
                .map(word -> "The target finder's verdict is “" + word + "”.")
                .orElse("The target finder was run.");
        if (layers.stream().noneMatch(layer -> layer.name().equals(Layers.REGIONS))) {
            return Optional.of(search.showing(OF_THE_TARGETS::contains)
                    .charting(any -> false)
                    .withLead(verdict + " The regions that it proposed are not those in use."));
        }
        String lead = layers.stream()
                .flatMap(layer -> layer.metadata().find(ResultKeys.FINDING).stream())
                .findFirst()
                .orElse(Topic.of(step.step()) == Topic.FINDER ? search.lead() : verdict);
        return Optional.of(search.showing(key -> OF_THE_TARGETS.contains(key) || OF_THE_REGIONS.contains(key))
                .withLead(lead));
    }

    private static boolean isReplaced(Result result, Set<String> ignored) {
        Step step = result.source().step();
        List<Layer> left = result.layers();
        // A step from before format 3 does not say which layers it made.
        boolean madeLayers = !step.made().isEmpty() || step.version().isEmpty();
        boolean onlyByProducts = left.size() < step.made().size()
                && left.stream().allMatch(layer -> layer.metadata().isOn(ResultKeys.BY_PRODUCT));
        List<String> names = left.stream().map(Layer::usualName).toList();
        boolean lostItsSubject = step.made().stream()
                .anyMatch(name -> DESCRIBED.contains(name) && !ignored.contains(name) && !names.contains(name));
        return (madeLayers && (left.isEmpty() || onlyByProducts)) || lostItsSubject;
    }

    private static Optional<Result> completed(Result result) {
        if (result.kind() == Topic.Kind.STATEMENT) {
            return statement(result);
        }
        if (result.layers().stream().anyMatch(layer -> FieldPlan.of(layer).isPresent())) {
            return Optional.of(result.asKind(Topic.Kind.DESIGN));
        }
        if (result.topic() == Topic.SUMMARY) {
            // The figures are those of the whole site, which is also the first row of the table.
            boolean hasAreas = result.source()
                    .table("areas")
                    .filter(areas -> areas.table().rows() > 1)
                    .isPresent();
            return Optional.of(
                    result.showing(key -> hasAreas ? result.source().table(key).isPresent() : !key.equals("areas")));
        }
        boolean checksSurvey = result.topic() == Topic.GAPS
                && result.layers().stream()
                        .flatMap(layer -> layer.origin().sources().stream())
                        .anyMatch(SiteData.SURVEY::contains);
        return Optional.of(checksSurvey ? result.asKind(Topic.Kind.CHECK) : result);
    }

    /** A statement that waits for its survey is only a plan, and gives way to the verdict on that survey. */
    private static Optional<Result> statement(Result result) {
        Optional<Layer> statement = result.layers().stream()
                .filter(layer -> layer.metadata().isOn(ResultKeys.STATEMENT))
                .findFirst();
        if (statement.isEmpty()) {
            return Optional.empty();
        }
        if (!statement.get().metadata().isOn(SampleKeys.JUDGED)) {
            return Optional.of(result.asKind(Topic.Kind.DESIGN));
        }
        Site site = result.source().site();
        Stream<Layer> sample = statement.get().origin().sources().stream()
                .flatMap(name -> site.layer(name).stream())
                .filter(layer -> FieldPlan.of(layer).isPresent());
        return Optional.of(result.withLayers(
                Stream.concat(result.layers().stream(), sample).distinct().toList()));
    }

    private static boolean isSetAside(Result result) {
        return result.layers().stream().anyMatch(Layer::isKept);
    }

    /** A result for one analyte is set aside to make that of the next, and is still the latest word on its own. */
    private static boolean isOnlyOfItsAnalyte(Result kept, List<Result> all) {
        return kept.analyte().isPresent()
                && kept.kind() != Topic.Kind.DESIGN
                && all.stream()
                        .filter(other -> other.analyte().equals(kept.analyte())
                                && !Collections.disjoint(subjects(other), subjects(kept)))
                        .allMatch(other -> isSetAside(other)
                                && other.source().index() <= kept.source().index());
    }

    private static List<String> subjects(Result result) {
        return result.layers().stream()
                .filter(layer -> !layer.metadata().isOn(ResultKeys.BY_PRODUCT))
                .map(Layer::usualName)
                .toList();
    }
}
