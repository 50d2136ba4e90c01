package org.groundplan.site;

import java.util.List;
import java.util.Optional;
import org.groundplan.core.Numbers;

/** The analytes of a site's samples, which are their columns of numbers other than their intervals of depth. */
public final class Analytes {
    private Analytes() {}

    /** The analytes in the order of their columns; none on a site with no samples. */
    public static List<Variable> of(Site site) {
        return Layers.points(site, Layers.SAMPLES).attributes().columns().stream()
                .filter(column -> column.isNumeric() && column.quantity() != Quantity.LENGTH)
                .map(column -> Variable.analyte(column.name()))
                .toList();
    }

    /** The analyte with exactly this name, else with it in any case, else whose {@link LabResults#RESULT_COLUMN} has it. */
    public static Optional<Variable> named(Site site, String name) {
        List<Variable> all = of(site);
        return all.stream()
                .filter(analyte -> analyte.name().equals(name))
                .findFirst()
                .or(() -> all.stream()
                        .filter(analyte -> analyte.name().equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> namedWithoutUnit(all, name))
                .or(() -> site.metadata(LayerKey.SAMPLES, LabResults.RESULT_COLUMN)
                        .filter(name::equalsIgnoreCase)
                        .flatMap(column -> primary(site)));
    }

    /** The analyte that was chosen when the samples were loaded, or else the first; empty if the site has none. */
    public static Optional<Variable> primary(Site site) {
        return site.metadata(LayerKey.SAMPLES, ResultKeys.VARIABLE)
                .or(() -> of(site).stream().findFirst());
    }

    /** The unit of a variable's values; empty for an analyte whose unit has not been stated. */
    public static Optional<String> unit(Site site, Variable variable) {
        return variable.isAnalyte()
                ? site.assumptions().find(AssumptionKeys.unitOf(variable))
                : Optional.of(variable.quantity().unit(site.unit()));
    }

    /**
     * Metadata for a layer of a variable: {@link ResultKeys#VARIABLE}, and {@link ResultKeys#UNIT} if the site's
     * assumptions give the variable a unit.
     */
    public static Metadata describing(Site site, Variable variable) {
        return Metadata.NONE
                .with(ResultKeys.VARIABLE, variable)
                .withAny(ResultKeys.UNIT, site.assumptions().find(AssumptionKeys.unitOf(variable)));
    }

    /** A label with an analyte's unit in brackets, if that is known. A density's unit comes with its {@link Quantity}, and is not added. */
    public static String labelled(Site site, Variable variable, String label) {
        return label
                + unit(site, variable)
                        .filter(unit -> variable.isAnalyte() && !label.contains(unit))
                        .map(unit -> " (" + unit + ")")
                        .orElse("");
    }

    /** A value of a variable as text for display, with its unit if that is known. */
    public static String format(Site site, Variable variable, double value) {
        return Numbers.readable(value)
                + unit(site, variable).map(unit -> " " + unit).orElse("");
    }

    /** The one analyte whose column is headed by a name and then a unit in brackets, like "Lead (mg/kg)". */
    private static Optional<Variable> namedWithoutUnit(List<Variable> all, String name) {
        List<Variable> matches = all.stream()
                .filter(analyte ->
                        analyte.name().replaceFirst("\\s*[(\\[].*[)\\]]$", "").equalsIgnoreCase(name))
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }
}
