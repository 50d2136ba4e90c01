package org.groundplan.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;

/** All of a site's assumptions as a table, for its wizard, its report and an export. */
@Internal
public final class AssumptionTable {
    /** The name by which the table is exported, although it is not a layer of the site. */
    public static final String NAME = "assumptions";

    private final Site site;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String label, String value, boolean stated) {}

    private AssumptionTable(Site site) {
        this.site = site;
    }

    /** A row for each assumption, with its value in words, and whether it was stated or is only the one last used. */
    public static Table of(Site site) {
        AssumptionTable table = new AssumptionTable(site);
        table.addSurvey();
        table.add("Analyte", AssumptionKeys.ANALYTE, name -> name);
        Stream.concat(Stream.of(Variable.ANOMALY_DENSITY), Analytes.of(site).stream())
                .forEach(table::addVariable);
        table.add(
                "Confidence",
                AssumptionKeys.CONFIDENCE,
                share -> Numbers.exact(Numbers.significant(100 * share, 8)) + "%");
        table.add(
                "Variogram for designs",
                AssumptionKeys.DESIGN_VARIOGRAM,
                used -> used.variogram() + ", of " + used.subject());
        table.addPrices();
        List<Row> rows = table.rows;
        return Table.of(
                Column.ofTexts(
                        "assumption",
                        "Assumption",
                        rows.stream().map(Row::label).toList()),
                Column.ofTexts(
                        "status",
                        "Status",
                        rows.stream()
                                .map(row -> row.stated ? "Stated" : "Last used")
                                .toList()),
                Column.ofTexts("value", "Value", rows.stream().map(Row::value).toList()));
    }

    /** The table of {@link #of} as a layer that is not part of the site; empty if nothing is assumed. */
    public static Optional<Layer> asLayer(Site site) {
        return Optional.of(of(site))
                .filter(table -> table.rows() > 0)
                .map(table -> Layer.of(NAME, "Assumptions", table, Hue.BLUE));
    }

    private void addSurvey() {
        add("Target size", AssumptionKeys.TARGET, size -> Sizes.describe(size, site.unit()));
        add("Target density", AssumptionKeys.TARGET_DENSITY, density -> Quantity.DENSITY.format(density, site.unit()));
        add("Background density", AssumptionKeys.BACKGROUND, density -> Quantity.DENSITY.format(density, site.unit()));
        add("Swath width", AssumptionKeys.SWATH_WIDTH, width -> Quantity.LENGTH.format(width, site.unit()));
    }

    private void addVariable(Variable variable) {
        String of = " of " + variable.name();
        add("Unit" + of, AssumptionKeys.unitOf(variable), unit -> unit);
        add("Transform" + of, AssumptionKeys.logarithmsOf(variable), logarithms -> logarithms ? "Logarithms" : "None");
        add("Offset added before the log" + of, AssumptionKeys.logOffsetOf(variable), Numbers::readable);
        add("Threshold" + of, AssumptionKeys.thresholdOf(variable), value -> Analytes.format(site, variable, value));
        addPrice(
                "Cost of remediating ground clean of " + variable.name(),
                AssumptionKeys.needlessCostOf(variable),
                Quantity.DENSITY);
        add(
                "Cost ratio for " + variable.name() + ", missed to needless",
                AssumptionKeys.lossRatioOf(variable),
                Numbers::readable);
    }

    private void addPrices() {
        add("Currency", AssumptionKeys.CURRENCY, name -> name);
        addPrice("Price per length of line", AssumptionKeys.PRICE_BY_LENGTH, Quantity.PER_DISTANCE);
        addPrice("Price per area surveyed", AssumptionKeys.PRICE_BY_AREA, Quantity.DENSITY);
        addPrice("Price of a turn", AssumptionKeys.PRICE_OF_TURN, Quantity.PLAIN);
        addPrice("Price of a field day", AssumptionKeys.PRICE_OF_DAY, Quantity.PLAIN);
        addPrice("Fixed cost", AssumptionKeys.FIXED_COST, Quantity.PLAIN);
        add("Distance in a day", AssumptionKeys.DAY_LENGTH, length -> Quantity.distance(length, site.unit()));
        addPrice("Price of a transect or dig", AssumptionKeys.PRICE_OF_UNIT, Quantity.PLAIN);
        addPrice("Cost of a sample", AssumptionKeys.PRICE_OF_SAMPLE, Quantity.PLAIN);
        addPrice("Cost of clean-up", AssumptionKeys.PRICE_OF_CLEAN_UP, Quantity.DENSITY);
    }

    private void addPrice(String label, MetadataKey<Double> key, Quantity per) {
        add(label, key, price -> (site.assumptions().money(price) + " " + per.unit(site.unit())).strip());
    }

    private <T> void add(String label, MetadataKey<T> key, Function<T, String> words) {
        SiteAssumptions assumptions = site.assumptions();
        assumptions
                .find(key)
                .ifPresent(value -> rows.add(
                        new Row(label, words.apply(value), assumptions.stated().has(key))));
    }
}
