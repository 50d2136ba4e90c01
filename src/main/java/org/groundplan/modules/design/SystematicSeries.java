package org.groundplan.modules.design;

import java.util.Arrays;
import java.util.List;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.geometry.SegmentIndex;
import org.groundplan.geometry.Swath;
import org.groundplan.sampling.variance.StoppingRule;
import org.groundplan.sampling.variance.StoppingSearch;
import org.groundplan.survey.layout.ParallelLines;

/** Sets of evenly spaced lines on a site, laid and judged for a {@link StoppingSearch}. */
final class SystematicSeries {

    private final DesignEvaluator evaluator;
    private final Locations old;
    private final List<ParallelLines> sets;
    private final double width;
    private final SegmentIndex walked;

    /**
     * The design to stop at, the number of lines in each of its sets, and a sentence that gives the reason for
     * stopping.
     */
    record Stop(DesignSequence.Stage stage, int lines, String reason) {}

    /**
     * Prepares a series of designs.
     *
     * @param old the points of the existing design
     * @param existing the swaths of the existing design
     * @param sets one set of lines, or two that cross
     */
    SystematicSeries(
            DesignEvaluator evaluator, Locations old, List<Swath> existing, List<ParallelLines> sets, double width) {
        walked = new SegmentIndex(existing);
        this.evaluator = evaluator;
        this.old = old;
        this.sets = sets;
        this.width = width;
    }

    /** The pieces of {@code lines} lines of each set, except those that lie along an existing transect. */
    List<List<Polyline>> lay(int lines, Progress progress) {
        return sets.stream()
                .map(set ->
                        set.evenly(lines, progress).stream().filter(this::isNew).toList())
                .toList();
    }

    private boolean isNew(Polyline piece) {
        return Arrays.stream(piece.divided(evaluator.step()).vertices().coordinates())
                .anyMatch(at -> !walked.isWithinWidths(at.x, at.y, 0.5));
    }

    /** The distance between the centre lines of the first set. */
    double pitch(int lines) {
        return sets.get(0).breadth() / (lines + 1);
    }

    /** Adds ever denser designs to a sequence that has only its empty stage, and returns the design to stop at. */
    Stop run(DesignSequence stages, StoppingRule rule, double mostLength, Progress progress) {
        StoppingSearch.Series<DesignSequence.Stage> series = new StoppingSearch.Series<>() {
            @Override
            public boolean fits(int lines) {
                return lines == 1
                        || sets.stream()
                                .allMatch(set -> set.breadth() / (lines + 1) >= Math.max(width, evaluator.step()));
            }

            @Override
            public double length(int lines) {
                return flat(lines, judging(lines, progress)).stream()
                        .mapToDouble(Polyline::length)
                        .sum();
            }

            @Override
            public DesignSequence.Stage next(int lines) {
                Progress part = judging(lines, progress);
                return stages.add(flat(lines, part), lines * sets.size(), part);
            }

            @Override
            public DesignSequence.Stage between(int lines) {
                return judged(lines, judging(lines, progress));
            }
        };
        StoppingSearch.Stop<DesignSequence.Stage> stop =
                new StoppingSearch<>(series, rule, mostLength).run(stages.last());
        stages.insert(stop.design());
        return new Stop(stop.design(), stop.lines(), sentence(stop));
    }

    private static String sentence(StoppingSearch.Stop<?> stop) {
        return switch (stop.reason()) {
            case REACHED_ALREADY -> "The wanted uncertainty is reached already.";
            case REACHED -> "That reaches the wanted uncertainty.";
            case TOO_LONG -> "One line more would be too long.";
            case SMALL_GAIN ->
                "Each further transect would reduce the joint uncertainty by only "
                        + Numbers.percent(stop.furtherGain()) + ".";
            case TOO_DENSE -> "No rule is met, but denser lines would lie closer than a step or a swath.";
        };
    }

    private Progress judging(int lines, Progress progress) {
        return progress.during("Judging " + Numbers.count((long) lines * sets.size(), "transect"), Double.NaN);
    }

    private DesignSequence.Stage judged(int lines, Progress progress) {
        List<Polyline> pieces = flat(lines, progress);
        return new DesignSequence.Stage(
                pieces, lines * sets.size(), evaluator.judge(evaluator.with(old, pieces), progress), Double.NaN);
    }

    private List<Polyline> flat(int lines, Progress progress) {
        return lay(lines, progress).stream().flatMap(List::stream).toList();
    }
}
