package org.groundplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.io.document.Block;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Chart;
import org.groundplan.site.Site;
import org.groundplan.site.SiteAssumptions;

/** The section of a survey plan that gives its cost by item. */
record CostSection(Outline outline, Draft draft) {
    private static final String ITEMS = "costItems";

    /** The keys of the figures and the table that this section takes over from a design. */
    static final Set<String> KEYS = Set.of("cost", ITEMS);

    static boolean lacksCurrency(Outline outline) {
        return outline.site().assumptions().find(AssumptionKeys.CURRENCY).isEmpty()
                && outline.results().stream()
                        .anyMatch(result -> cost(result.source()).isPresent());
    }

    static boolean isOfCost(Chart chart) {
        return chart.x().label().startsWith("Cost");
    }

    /** A sentence on the field days and the cost, with a space before it; empty if the step gives no days. */
    static String sentence(ReportedStep step) {
        return step.number("days")
                .map(days -> " The work takes " + Numbers.count(Math.round(days), "field day")
                        + cost(step)
                                .map(sum -> ", and costs " + money(step.site(), sum))
                                .orElse("") + ".")
                .orElse("");
    }

    void write() {
        List<Result> designs = outline.resultsIn(Section.DESIGN);
        List<Result> priced = designs.stream()
                .filter(design -> cost(design.source()).isPresent())
                .toList();
        if (priced.isEmpty()) {
            draft.text("No prices were given, so the plan has no cost.");
            return;
        }
        double total = priced.stream()
                .mapToDouble(design -> cost(design.source()).orElseThrow())
                .sum();
        List<String> unpriced = designs.stream()
                .filter(design -> cost(design.source()).isEmpty())
                .map(design -> "“" + design.heading() + "”")
                .toList();
        draft.opening("At the planner's prices, the work costs " + money(outline.site(), total) + "."
                + (unpriced.isEmpty()
                        ? ""
                        : " That leaves out " + Words.list(unpriced, "and") + ", for which no prices were given."));
        for (Result design : priced) {
            writeItems(design);
            TransectDesign.of(design)
                    .ifPresent(lines -> draft.charts(design.charts().stream()
                            .filter(CostSection::isOfCost)
                            .toList()));
        }
    }

    private void writeItems(Result design) {
        SiteAssumptions assumptions = outline.site().assumptions();
        List<Block.Field> fields = List.of(
                new Block.Field("Item", Block.Setting.TEXT),
                new Block.Field("Quantity", Block.Setting.NUMBER),
                new Block.Field("Unit", Block.Setting.TEXT),
                new Block.Field(assumptions.inCurrency("Unit price"), Block.Setting.NUMBER),
                new Block.Field(assumptions.inCurrency("Cost"), Block.Setting.NUMBER));
        List<List<String>> rows = new ArrayList<>();
        design.source()
                .table(ITEMS)
                .ifPresent(items -> rows.addAll(
                        TableText.of(items.table(), outline.site().unit()).rows()));
        rows.add(List.of(
                "Total", "", "", "", Numbers.readable(cost(design.source()).orElseThrow())));
        draft.table(design.heading() + ": cost by item", fields, rows);
    }

    private static Optional<Double> cost(ReportedStep step) {
        return step.number("cost").filter(sum -> sum > 0);
    }

    private static String money(Site site, double sum) {
        return site.assumptions().money(sum)
                + (site.assumptions().find(AssumptionKeys.CURRENCY).isPresent()
                        ? ""
                        : " (in a currency that was not stated)");
    }
}
