package org.groundplan.site;

import java.util.Arrays;
import java.util.Optional;

/**
 * The unit of a site's coordinates. It also settles the unit of area: acres on a site in feet, hectares on one in metres.
 * An acre is 43,560 of the site's own square feet.
 */
public enum LengthUnit {
    METRE("m", "metres", 1),
    FOOT("ft", "feet", 0.3048),
    US_FOOT("usft", "US survey feet", 1200.0 / 3937);

    private final String id;
    private final String label;
    private final double metres;

    LengthUnit(String id, String label, double metres) {
        this.id = id;
        this.label = label;
        this.metres = metres;
    }

    /** The unit that is this many metres long. */
    public static Optional<LengthUnit> ofMetres(double metres) {
        return Arrays.stream(values())
                .filter(unit -> Math.abs(unit.metres / metres - 1) < 5e-7)
                .findFirst();
    }

    /** The unit with this id. */
    public static Optional<LengthUnit> ofId(String id) {
        return Arrays.stream(values()).filter(unit -> unit.id.equals(id)).findFirst();
    }

    /** "m", "ft" or "usft", as in options and files. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public double metres() {
        return metres;
    }

    public boolean isMetric() {
        return this == METRE;
    }

    /** How many square units make the unit of area. */
    public double squaresPerArea() {
        return isMetric() ? 10_000 : 43_560;
    }

    /** Converts square units to acres or hectares. */
    public double toArea(double squareUnits) {
        return squareUnits / squaresPerArea();
    }

    /** Converts acres or hectares to square units. */
    public double toSquareUnits(double area) {
        return area * squaresPerArea();
    }
}
