package org.groundplan.site;

import org.groundplan.core.Numbers;

/** What a number measures, from which follows its unit on a given site. */
public enum Quantity {
    /** A number with no unit that Groundplan knows of. */
    PLAIN("", ""),
    /** A whole number. */
    COUNT("", ""),
    LENGTH("ft", "m"),
    /** An easting or a northing. */
    COORDINATE("ft", "m"),
    AREA("acres", "ha"),
    DENSITY("per acre", "per ha"),
    DENSITY_SQUARED("(per acre)²", "(per ha)²"),
    ANGLE("°", "°"),
    /** From 0 to 1. A person is shown a percentage. */
    FRACTION("", ""),
    SECONDS("s", "s"),
    /** For each mile or kilometre; see {@link #longUnit}. */
    PER_DISTANCE("per mile", "per km");

    private static final double FEET_IN_A_MILE = 5280;

    private final String imperial;
    private final String metric;

    Quantity(String imperial, String metric) {
        this.imperial = imperial;
        this.metric = metric;
    }

    /** The unit for a person; empty if there is none. */
    public String unit(LengthUnit unit) {
        return unit.isMetric() ? metric : imperial;
    }

    /** A label with the unit in brackets: "Area (acres)". */
    public String labelled(String label, LengthUnit unit) {
        String name = unit(unit);
        if (name.isEmpty()) {
            return label;
        }
        return name.startsWith("(") ? label + ", " + name : label + " (" + name + ")";
    }

    /** A value for a person, without its unit. */
    public String number(double value) {
        return this == FRACTION && Double.isFinite(value) ? Numbers.percent(value) : Numbers.readable(value);
    }

    /** A value for a person, with its unit. */
    public String format(double value, LengthUnit unit) {
        String name = this == AREA && value == 1 && !unit.isMetric() ? "acre" : unit(unit);
        return number(value) + (name.isEmpty() || this == ANGLE ? "" : " ") + name;
    }

    /** The length of a mile on a site in feet, and of a kilometre on one in metres. */
    public static double longUnit(LengthUnit unit) {
        return unit.isMetric() ? 1000 : FEET_IN_A_MILE;
    }

    /** A length for a person, in miles or kilometres if it is long. */
    public static String distance(double length, LengthUnit unit) {
        double large = length / longUnit(unit);
        if (large < 2) {
            return LENGTH.format(length, unit);
        }
        return Numbers.readable(Numbers.significant(large, large < 1000 ? 3 : 6))
                + (unit.isMetric() ? " km" : " miles");
    }
}
