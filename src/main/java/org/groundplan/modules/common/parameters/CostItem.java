package org.groundplan.modules.common.parameters;

import java.util.List;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Internal;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.layout.Costs;

/** A line of a cost estimate: so many units of something, at a price for each. */
@Internal
public record CostItem(String name, double quantity, String unit, double price) {
    /** A number of things at one price. */
    public static CostItem each(String name, int count, double price) {
        return new CostItem(name, count, "each", price);
    }

    public double cost() {
        return quantity * price;
    }

    /** The items that {@link Costs#total} adds up, in the units in which their prices are given. */
    static List<CostItem> of(Costs costs, Costs.Work work, LengthUnit unit) {
        double longUnit = Quantity.longUnit(unit);
        return List.of(
                new CostItem("Mobilisation and other fixed costs", 1, "lump sum", costs.fixed()),
                new CostItem(
                        "Line surveyed",
                        work.length() / longUnit,
                        unit.isMetric() ? "km" : "miles",
                        costs.perLength() * longUnit),
                new CostItem(
                        "Ground surveyed",
                        unit.toArea(work.length() * work.width()),
                        Quantity.AREA.unit(unit),
                        costs.perArea() * unit.squaresPerArea()),
                new CostItem("Turns between lines", work.turns(), "each", costs.perTurn()),
                new CostItem("Field days", costs.days(work.length(), work.travel()), "days", costs.perDay()));
    }

    /** Adds a table of those items that cost anything. */
    public static void report(List<CostItem> all, Site site, Outcome.Builder findings) {
        List<CostItem> items = all.stream().filter(item -> item.cost() > 0).toList();
        if (items.isEmpty()) {
            return;
        }
        findings.table(
                "costItems",
                "Cost by item",
                Table.of(
                        Column.ofTexts(
                                "item",
                                "Item",
                                items.stream().map(CostItem::name).toList()),
                        Column.of("quantity", "Quantity", Quantity.PLAIN, items, CostItem::quantity),
                        Column.ofTexts(
                                "unit",
                                "Unit",
                                items.stream().map(CostItem::unit).toList()),
                        Column.of(
                                "price",
                                site.assumptions().inCurrency("Unit price"),
                                Quantity.PLAIN,
                                items,
                                CostItem::price),
                        Column.of(
                                "cost", site.assumptions().inCurrency("Cost"), Quantity.PLAIN, items, CostItem::cost)));
    }

    /** Adds the cost of this item alone, as a figure and as a table. */
    public void report(Site site, Outcome.Builder findings) {
        findings.figure("cost", site.assumptions().inCurrency("Cost"), cost(), Quantity.PLAIN);
        report(List.of(this), site, findings);
    }
}
