package org.groundplan.modules.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.SegmentIndex;
import org.groundplan.geometry.Swath;
import org.groundplan.sampling.variance.StoppingRule;
import org.groundplan.survey.layout.ParallelLines;

/** Evenly spaced lines, 1, 3, 7, 15 and so on, each set holding the one before, until a rule says stop. */
final class SystematicSeries {
    /** So many designs are always judged, so that the curve has a shape. */
    private static final int FEWEST_DESIGNS = 4;

    private final Bench bench;
    private final Locations old;
    private final List<ParallelLines> sets;
    private final double width;
    private final SegmentIndex walked;

    /** The design to stop at, with how many lines each set has, and the rule that says so, as a sentence. */
    record Stop(Stages.Stage stage, int lines, String reason) {}

    /** Takes what exists, both as points and as swaths, and one set of lines or two that cross. */
    SystematicSeries(Bench bench, Locations old, List<Swath> existing, List<ParallelLines> sets, double width) {
        walked = new SegmentIndex(existing);
        this.bench = bench;
        this.old = old;
        this.sets = sets;
        this.width = width;
    }

    /** The pieces of each set, but for those that lie along an existing transect. */
    List<List<Polyline>> lay(int lines, Progress progress) {
        return sets.stream()
                .map(set ->
                        set.evenly(lines, progress).stream().filter(this::isNew).toList())
                .toList();
    }

    private boolean isNew(Polyline piece) {
        return Arrays.stream(piece.divided(bench.step()).vertices().coordinates())
                .anyMatch(at -> !walked.isWithinWidths(at.x, at.y, 0.5));
    }

    /** The distance between the centre lines of the first set. */
    double pitch(int lines) {
        return sets.get(0).breadth() / (lines + 1);
    }

    /**
     * Adds designs to the stages, which start with none, and returns the one to stop at. One design can gain little only
     * because its lines fall beside existing ones, so a small gain counts once the next design's is small too.
     */
    Stop run(Stages stages, StoppingRule rule, double mostLength, Progress progress) {
        Optional<Stop> stop = rule.isReached(stages.last().verdict().mpev())
                ? Optional.of(new Stop(stages.last(), 0, "The wanted uncertainty is reached already."))
                : Optional.empty();
        Optional<Stop> smallGain = Optional.empty();
        int lines = 0;
        for (int design = 0; (stop.isEmpty() || design < FEWEST_DESIGNS) && fits(2 * lines + 1); design++) {
            Stop before = new Stop(stages.last(), lines, "");
            lines = 2 * lines + 1;
            Progress part =
                    progress.during("Judging " + Numbers.count((long) lines * sets.size(), "transect"), Double.NaN);
            Stop now = new Stop(stages.add(flat(lines, part), lines * sets.size(), part), lines, "");
            boolean small = rule.isTooLittle(now.stage.improvement());
            if (stop.isEmpty()) {
                stop = small && smallGain.isPresent() ? smallGain : decide(before, now, rule, mostLength, part);
            }
            smallGain = Optional.of(new Stop(
                            before.stage,
                            before.lines,
                            "Each further transect would improve the determinant by only "
                                    + Numbers.percent(now.stage.improvement()) + "."))
                    .filter(unused -> small);
        }
        Stop chosen = stop.orElse(smallGain.orElse(new Stop(
                stages.last(), lines, "No rule is met, but denser lines would lie closer than a step or a swath.")));
        stages.insert(chosen.stage);
        return chosen;
    }

    private boolean fits(int lines) {
        return lines == 1
                || sets.stream().allMatch(set -> set.breadth() / (lines + 1) >= Math.max(width, bench.step()));
    }

    private Optional<Stop> decide(Stop before, Stop now, StoppingRule rule, double mostLength, Progress progress) {
        int lines = now.lines;
        while (lines > before.lines
                && flat(lines, progress).stream().mapToDouble(Polyline::length).sum() > mostLength) {
            lines--;
        }
        Stages.Stage most =
                lines == now.lines ? now.stage : lines == before.lines ? before.stage : judged(lines, progress);
        if (rule.isReached(most.verdict().mpev())) {
            return Optional.of(fewest(
                    before.lines, new Stop(most, lines, "That reaches the wanted uncertainty."), rule, progress));
        }
        return lines < now.lines
                ? Optional.of(new Stop(most, lines, "One line more would be too long."))
                : Optional.empty();
    }

    /** By bisection, between a number of lines that does not reach the MPEV and a design that does. */
    private Stop fewest(int tooFew, Stop enough, StoppingRule rule, Progress progress) {
        if (enough.lines - tooFew <= 1) {
            return enough;
        }
        int middle = (tooFew + enough.lines) / 2;
        Stages.Stage stage = judged(middle, progress);
        return rule.isReached(stage.verdict().mpev())
                ? fewest(tooFew, new Stop(stage, middle, enough.reason), rule, progress)
                : fewest(middle, enough, rule, progress);
    }

    private Stages.Stage judged(int lines, Progress progress) {
        List<Polyline> pieces = flat(lines, progress);
        return new Stages.Stage(
                pieces, lines * sets.size(), bench.judge(bench.with(old, pieces), progress), Double.NaN);
    }

    private List<Polyline> flat(int lines, Progress progress) {
        return lay(lines, progress).stream().flatMap(List::stream).toList();
    }
}
