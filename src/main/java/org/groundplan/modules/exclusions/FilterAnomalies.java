package org.groundplan.modules.exclusions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Need;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.modules.common.digs.AnomalyIds;
import org.groundplan.site.Chart;
import org.groundplan.site.Column;
import org.groundplan.site.Condition;
import org.groundplan.site.ExcludedPoints;
import org.groundplan.site.Exclusion;
import org.groundplan.site.ExclusionTable;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Keeps only the anomalies whose value in a column, such as their response, lies in a range. */
@Internal
public final class FilterAnomalies implements LiveAnalysis {
    private static final int BINS = 50;

    private static final Parameter<String> COLUMN = Parameter.of(
                    "column", "Column", Types.text("COLUMN", new Editor.Dependent(FilterAnomalies::columns, "")))
            .help("A column of numbers in the anomalies' files, such as the response.")
            .required()
            .suggest(site -> numeric(site).findFirst().map(Column::name))
            .build();
    private static final Parameter<Double> MIN = Parameter.of("min", "Keep from", NumberType.ANY)
            .help("Anomalies with less are left out.")
            .build();
    private static final Parameter<Double> MAX = Parameter.of("max", "Keep up to", NumberType.ANY)
            .help("Anomalies with more are left out.")
            .build();
    private static final Parameter<String> REASON = Parameter.of("reason", "Reason", Types.TEXT)
            .help("It stands in the report.")
            .byDefault("Outside the range that counts")
            .section(Parameter.UNDER_CHART)
            .build();

    private static final Need READINGS = new Need(
            "anomalies with a column of numbers, such as their response",
            Place.LOAD_SURVEY,
            "import",
            site -> numeric(site).findAny().isPresent());

    @Override
    public String id() {
        return "filter-anomalies";
    }

    @Override
    public String title() {
        return "Filter anomalies";
    }

    @Override
    public String summary() {
        return "Keeps only the anomalies whose response, or other value, lies in a range. The filter holds for later imports too, until you put its anomalies back.";
    }

    @Override
    public String example() {
        return "range.gplan --column response --min 5";
    }

    @Override
    public String action() {
        return "Filter them";
    }

    @Override
    public List<Need> needs() {
        return List.of(READINGS);
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COLUMN, MIN, MAX, REASON);
    }

    @Override
    public Optional<String> chartPrompt() {
        return Optional.of("The values of the column show here.");
    }

    @Override
    public Optional<Outcome> preview(Site site, Arguments arguments, Progress progress) {
        return Optional.of(
                arguments.has(MIN) || arguments.has(MAX)
                        ? run(site, arguments, progress)
                        : Outcome.builder()
                                .chart(chart(column(arguments), arguments))
                                .build(site, "Click the chart, or type a limit."));
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        Column column = column(arguments);
        List<Condition> ranges = Stream.concat(
                        arguments.find(MIN).map(limit -> beyond(column, Condition.Relation.BELOW, limit)).stream(),
                        arguments.find(MAX).map(limit -> beyond(column, Condition.Relation.ABOVE, limit)).stream())
                .toList();
        if (ranges.isEmpty()) {
            throw new InputException("Give the least value to keep (--min), or the greatest (--max).");
        }
        ExcludedPoints anomalies = ExcludedPoints.of(site, LayerKey.ANOMALIES);
        // A new filter of a column takes the place and the number of the old one, so that a limit can be lowered again.
        List<Integer> earlier = anomalies.exclusions().stream()
                .filter(each -> each.isFilter()
                        && each.filter().get(0).clauses().get(0).column().equals(column.name()))
                .map(Exclusion::number)
                .toList();
        Exclusion filter = new Exclusion(
                earlier.isEmpty() ? Exclusion.nextNumber(site) : earlier.get(0), arguments.get(REASON), ranges);
        Site changed = anomalies.without(earlier).with(filter, new int[0]).storedIn(site);
        Outcome.Builder findings = Outcome.builder()
                .chart(chart(column, arguments))
                .count("exclusion", "Number of this exclusion", filter.number());
        int missing = column.size() - values(column).length;
        if (missing > 0) {
            findings.doubtful()
                    .warn(Numbers.count(missing, "anomaly has", "anomalies have") + " no number in that column, and so "
                            + (missing == 1 ? "stays" : "stay")
                            + " in use. Their ground will look denser than the rest.");
        }
        if (site.has(Layers.COUNTS)) {
            findings.doubtful()
                    .warn("Counts by segment cannot be filtered, so their ground will look denser than the rest.");
        }
        return ExclusionEffects.report(
                site, changed, "Left out " + ExclusionTable.describe(changed, filter) + ".", findings);
    }

    private static Condition beyond(Column column, Condition.Relation relation, double limit) {
        return new Condition(List.of(new Condition.Clause(column.name(), relation, Numbers.exact(limit))));
    }

    /** The column over all the anomalies, those that are left out too. */
    private static Column column(Arguments arguments) {
        Table table =
                ExcludedPoints.of(arguments.site(), LayerKey.ANOMALIES).whole().attributes();
        return Condition.find(table, arguments.get(COLUMN))
                .filter(column -> values(column).length > 0 && !column.name().contains("\""))
                .orElseThrow(() -> COLUMN.invalid("The columns with numbers are "
                        + Words.list(numeric(arguments.site()).map(Column::name).toList(), "and") + "."));
    }

    private static Chart chart(Column column, Arguments arguments) {
        Chart chart = Chart.histogram(
                        "All the anomalies",
                        new Chart.Axis(column.label(), column.quantity()),
                        "Anomalies",
                        values(column),
                        BINS)
                .picking(MIN.key());
        Chart fromMin = arguments
                .find(MIN)
                .map(limit -> chart.withRule(limit, "Keep from"))
                .orElse(chart);
        return arguments
                .find(MAX)
                .map(limit -> fromMin.withRule(limit, "Keep up to"))
                .orElse(fromMin);
    }

    private static double[] values(Column column) {
        return IntStream.range(0, column.size())
                .mapToDouble(row -> Condition.numberIn(column, row))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The columns in which most of the first rows have a number, those that do not look like ids first. */
    private static Stream<Column> numeric(Site site) {
        return Layers.points(site, Layers.ANOMALIES).attributes().columns().stream()
                .filter(column -> column.isNumeric()
                        || 2
                                        * IntStream.range(0, column.size())
                                                .limit(100)
                                                .filter(row -> Double.isFinite(Condition.numberIn(column, row)))
                                                .count()
                                > Math.min(100, column.size()))
                .sorted(Comparator.comparing(AnomalyIds::holdsIds));
    }

    private static List<Editor.Choice> columns(Arguments arguments) {
        return numeric(arguments.site())
                .map(column -> new Editor.Choice(column.name(), column.label()))
                .toList();
    }
}
