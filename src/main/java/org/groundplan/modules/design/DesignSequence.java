package org.groundplan.modules.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.geometry.Polyline;
import org.groundplan.sampling.variance.StoppingRule;
import org.groundplan.sampling.variance.StoppingSearch;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Quantity;
import org.groundplan.site.Series;
import org.groundplan.site.Table;
import org.groundplan.survey.layout.Costs;

/**
 * A sequence of ever larger designs on top of the same data, with the variance that each leaves and its gain over the
 * one before.
 */
final class DesignSequence {
    private final DesignEvaluator evaluator;
    private final StoppingRule rule;
    private final Locations old;
    private final List<Stage> stages = new ArrayList<>();
    private double logDeterminant = Double.NaN;

    /**
     * One design.
     *
     * @param transects how many transects it has, however many pieces they are cut into
     * @param improvement the gain in the determinant from each transect added since the stage before; NaN if no rule
     *     asks for it
     */
    record Stage(List<Polyline> lines, int transects, DesignEvaluator.VarianceMap varianceMap, double improvement)
            implements StoppingSearch.Design {
        @Override
        public double mpev() {
            return varianceMap.mpev();
        }

        double length() {
            return lines.stream().mapToDouble(Polyline::length).sum();
        }

        /** The cost without the travel between lines, which is known only once they are ordered. */
        double cost(Costs costs, double width) {
            return lines.isEmpty() ? 0 : costs.total(length(), width, lines.size() - 1.0, 0);
        }
    }

    /** Starts with the stage of no new lines. */
    DesignSequence(
            DesignEvaluator evaluator,
            StoppingRule rule,
            Locations old,
            DesignEvaluator.VarianceMap before,
            Progress progress) {
        this.evaluator = evaluator;
        this.rule = rule;
        this.old = old;
        stages.add(new Stage(List.of(), 0, before, Double.NaN));
        if (rule.improvement().isPresent()) {
            logDeterminant = evaluator.logErrorDeterminant(old, progress);
        }
    }

    Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** Judges a design that is larger than the last. */
    Stage add(List<Polyline> lines, int transects, Progress progress) {
        Locations points = evaluator.with(old, lines);
        double improvement = Double.NaN;
        if (rule.improvement().isPresent()) {
            double before = logDeterminant;
            logDeterminant = evaluator.logErrorDeterminant(points, progress);
            improvement = rule.improvement(
                    logDeterminant - before, transects - last().transects, evaluator.determinantCells());
        }
        stages.add(new Stage(lines, transects, evaluator.judge(points, progress), improvement));
        return last();
    }

    /** Inserts a design that was judged out of sequence, in the order of the number of transects. */
    void insert(Stage stage) {
        if (!stages.contains(stage)) {
            stages.add(stage);
            stages.sort(Comparator.comparingInt(Stage::transects));
        }
    }

    /** Adds the table "stages" to the findings. */
    void report(Costs costs, double width, boolean forReading, Outcome.Builder findings) {
        Table table = Table.of(
                Column.of("transects", "Transects", Quantity.COUNT, stages, Stage::transects),
                Column.of("length", "Length", Quantity.LENGTH, stages, Stage::length),
                Column.of("mpev", "MPEV", Quantity.PLAIN, stages, stage -> stage.varianceMap.mpev()));
        if (costs.isPriced()) {
            table = table.with(Column.of("cost", "Cost", Quantity.PLAIN, stages, stage -> stage.cost(costs, width)));
        }
        if (rule.improvement().isPresent()) {
            table = table.with(
                    Column.of("improvement", "Gain per transect", Quantity.FRACTION, stages, Stage::improvement));
        }
        findings.table("stages", forReading ? "Stage by stage" : "", table);
    }

    /** A chart of a value of each stage against the stage's length, with a rule at the chosen stage. */
    Chart chart(String title, String label, ToDoubleFunction<Stage> value, Stage chosen) {
        List<Series.Mark> marks = stages.stream()
                .map(stage -> Series.Mark.at(stage.length(), value.applyAsDouble(stage))
                        .noted(Numbers.count(stage.transects, "transect")))
                .toList();
        return Chart.of(
                        title,
                        new Chart.Axis("Length of new transects", Quantity.LENGTH),
                        new Chart.Axis(label, Quantity.PLAIN),
                        List.of(
                                new Series("", Series.Kind.LINE, Hue.BLUE, marks),
                                new Series("", Series.Kind.DOTS, Hue.BLUE, marks)))
                .withRule(chosen.length(), "Stop");
    }
}
