package org.groundplan.modules.closeout;

import java.util.List;
import java.util.Optional;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Ellipse;
import org.groundplan.modules.EllipseType;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Table;

/**
 * All the units that a sample is drawn from, and so what a statement speaks of. It is kept with the sample's ground, so that results
 * are judged against what was sampled, whatever has happened to the site since.
 *
 * @param where such as "outside the delineated regions"; empty if that is not known
 * @param area in acres or hectares; NaN if that is not known
 * @param units not a whole number where it is an area over that of a transect
 * @param transect its length and width; empty for anomalies, and for units of no stated kind
 * @param noun for one unit
 */
record Frame(String where, double area, double units, Optional<Ellipse> transect, String noun) {
    static final String TRANSECT = "transect";

    /** The frame that {@link #table} wrote. */
    static Frame of(Table table) {
        double length = table.column("length").number(0);
        return new Frame(
                table.column("name").text(0),
                table.column("area").number(0),
                table.column("units").number(0),
                Double.isNaN(length)
                        ? Optional.empty()
                        : Optional.of(Ellipse.of(length, table.column("width").number(0))),
                table.column("kind").text(0));
    }

    /** Ground that is known only by its area. */
    static Frame ofArea(double area, Ellipse transect, LengthUnit unit) {
        double units = unit.toSquareUnits(area) / (transect.major() * transect.minor());
        if (units > 1e9) {
            throw Sampler.UNIT.invalid("That is minute beside the area. Check both, and their units.");
        }
        return new Frame("", area, units, Optional.of(transect), TRANSECT);
    }

    Table table() {
        return Table.of(
                Column.ofTexts("name", "Ground", List.of(where)),
                Column.ofNumbers("area", "Area", Quantity.AREA, area),
                Column.ofNumbers("units", "Units", Quantity.COUNT, units),
                Column.ofTexts("kind", "Kind", List.of(noun)),
                Column.ofNumbers(
                        "length",
                        "Length",
                        Quantity.LENGTH,
                        transect.map(Ellipse::major).orElse(Double.NaN)),
                Column.ofNumbers(
                        "width",
                        "Width",
                        Quantity.LENGTH,
                        transect.map(Ellipse::minor).orElse(Double.NaN)));
    }

    int population() {
        return (int) Math.max(1, Math.round(units));
    }

    /** Such as "the 952.4 acres outside the delineated regions". */
    String ground(LengthUnit unit) {
        return ("the " + Quantity.AREA.format(area, unit) + " " + where).strip();
    }

    /** Such as "84 transects of 300 × 6 ft". */
    String count(long count, LengthUnit unit) {
        return Numbers.count(count, noun) + size(unit);
    }

    /** Such as "the 23,029 possible transects of 300 × 6 ft on the 952.4 acres of the site". */
    String whole(LengthUnit unit) {
        return "the " + Numbers.count(population(), transect.isPresent() ? "possible " + noun : noun) + size(unit)
                + (Double.isNaN(area) ? "" : " on " + ground(unit));
    }

    private String size(LengthUnit unit) {
        return transect.map(size -> " of " + EllipseType.describe(size, unit)).orElse("");
    }
}
