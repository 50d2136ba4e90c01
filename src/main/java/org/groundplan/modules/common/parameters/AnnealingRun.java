package org.groundplan.modules.common.parameters;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.Watcher;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.numeric.Annealer;
import org.groundplan.site.Chart;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;

/** What the analyses that anneal share: their effort, a stop that can be repeated, and the chart of their progress. */
@Internal
public final class AnnealingRun {
    public static final Parameter<Double> EFFORT = Parameter.of(
                    "effort", "Effort", NumberType.ANY.atLeast(0.01).atMost(100))
            .help("Multiplies the number of trials. More takes longer, and may find a slightly better design.")
            .byDefault("1")
            .advanced()
            .build();
    public static final Parameter<Integer> STOP_AFTER = Parameter.of(
                    "stop-after", "Stop after round", Types.integer(0, 100_000))
            .help("A search has " + Annealer.ROUNDS
                    + " rounds. The history notes here where one was stopped, so that it can be repeated.")
            .advanced()
            .build();

    /** What a preview adds to its sentence, where it shows only the search's start. */
    public static final String QUICK = " This is a quick choice, which the full search improves.";

    private final Outcome.Builder findings;
    private final Progress progress;
    private int limit;
    private int rounds;

    /** Starts to count the rounds of one run of an analysis, which may hold several searches. */
    public AnnealingRun(Arguments arguments, Outcome.Builder findings, Progress progress) {
        this.findings = findings;
        this.progress = progress;
        limit = arguments.find(STOP_AFTER).orElse(Integer.MAX_VALUE);
    }

    /**
     * Returns whether the search should do another round and, if so, shows the result so far to any watcher. Call it
     * before each round.
     */
    public boolean goOn(Supplier<Outcome> interim) {
        if (rounds < limit && progress.contented()) {
            limit = rounds;
            findings.resolved(STOP_AFTER, limit);
        }
        if (rounds >= limit) {
            findings.warn("The search was stopped early, so a better design may be missed.");
            return false;
        }
        Watcher.offer(progress, interim);
        rounds++;
        return true;
    }

    /** The summary to show with a result so far. */
    public static String remark(List<Annealer.Round> rounds) {
        return "Searching: round " + rounds.size() + " of " + Annealer.ROUNDS + ". The map shows the best so far.";
    }

    /**
     * A chart of the best and the current cost in each round.
     *
     * @param shown converts a cost to the value that is plotted
     */
    public static Chart chart(List<Annealer.Round> rounds, String label, DoubleUnaryOperator shown) {
        Function<ToDoubleFunction<Annealer.Round>, List<Series.Mark>> marks = cost -> IntStream.range(0, rounds.size())
                .mapToObj(i -> Series.Mark.at(i, shown.applyAsDouble(cost.applyAsDouble(rounds.get(i)))))
                .toList();
        return Chart.of(
                "Convergence",
                new Chart.Axis("Round of " + Annealer.ROUNDS, Quantity.COUNT),
                new Chart.Axis(label, Quantity.PLAIN, true),
                List.of(
                        new Series("Current trial", Series.Kind.DOTS, Hue.GREY, marks.apply(Annealer.Round::current)),
                        new Series("Best so far", Series.Kind.LINE, Hue.BLUE, marks.apply(Annealer.Round::best))));
    }
}
