package org.groundplan.io.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Judges whether data lie where their coordinate system is meant to be used. Data far outside are most often in another
 * system, zone or unit, or have x and y swapped.
 *
 * <p>It takes milliseconds, since it reads a packed table and not the EPSG database. The table has the box of each
 * system's area of use in the system's own coordinates. A text with no code takes the boxes of all the systems that have
 * the same origin; a transverse Mercator that shares its origin with none is held to a band along its meridian.
 */
@Internal
public final class AreaOfUse {
    /** In kilometres. Countries commonly use one zone for this far into the next. */
    private static final double MARGIN = 200;

    /** In kilometres. This far from its meridian, a transverse Mercator stretches areas by 0.6%. */
    private static final double HALF_BAND = 500;

    private static final double KILOMETRES_PER_DEGREE = 111.2;
    private static final Envelope DEGREES = new Envelope(-180, 180, -90, 90);

    private static final Pattern MERIDIAN = Pattern.compile("centralmeridian|longitudeof.*");
    private static final Pattern LATITUDE = Pattern.compile("latitudeof.*(origin|center|centre)");
    private static final Pattern FIRST_PARALLEL = Pattern.compile("standardparallel1|latitudeof1ststandardparallel");
    private static final Pattern SECOND_PARALLEL = Pattern.compile("standardparallel2|latitudeof2ndstandardparallel");
    private static final Pattern EASTING = Pattern.compile("falseeasting|eastingat.*");
    private static final Pattern NORTHING = Pattern.compile("falsenorthing|northingat.*");

    /** Each line has a code, an {@link #origin}, and west, east, south and north in kilometres or degrees. */
    private static final class Table {
        static final List<String> LINES = PackedTable.lines("areas-of-use.txt");
    }

    private AreaOfUse() {}

    /**
     * A warning if all of some data lie far outside the area for which their system is meant; empty if they do not, or
     * if that area is not known, as for a local grid.
     *
     * @param data the extent of the data, in the system's own coordinates
     */
    public static Optional<String> doubt(Crs crs, Envelope data) {
        if (crs.system().isLocal() || data.isNull() || !Double.isFinite(data.getDiameter())) {
            return Optional.empty();
        }
        double kilometres = crs.geographic() ? degreesOutside(crs, data) : kilometresOutside(crs, data);
        String area = "the area for which " + crs.system().label() + " is meant";
        if (kilometres > 0 && !crs.geographic() && DEGREES.covers(data)) {
            return Optional.of("The coordinates lie outside " + area
                    + ", and are small enough to be degrees. If they are, give their system (--crs).");
        }
        if (kilometres > MARGIN) {
            return Optional.of("The data lie about " + Numbers.readable(Numbers.significant(kilometres, 2))
                    + " km outside " + area + ". Check their unit, which is x, and their system (--crs).");
        }
        return Optional.empty();
    }

    /**
     * What tells one grid from another, whatever its text calls it: its meridian, its latitude of origin and the span of
     * its two parallels in hundredths of a degree, and its false origin in metres.
     */
    static String origin(Crs crs) {
        WktNode system = crs.horizontal().orElseThrow();
        double second = parameter(system, SECOND_PARALLEL, 1);
        double span = second == 0 ? 0 : Math.abs(second - parameter(system, FIRST_PARALLEL, 1));
        return DoubleStream.of(
                        100 * parameter(system, MERIDIAN, 1),
                        100 * parameter(system, LATITUDE, 1),
                        100 * span,
                        parameter(system, EASTING, crs.metresPerUnit()),
                        parameter(system, NORTHING, crs.metresPerUnit()))
                // Halves are common, and texts round them either way.
                .mapToObj(number -> String.valueOf(Math.round(number + 0.001)))
                .collect(Collectors.joining("/"));
    }

    private static double kilometresOutside(Crs crs, Envelope data) {
        double scale = crs.metresPerUnit() / 1000;
        Envelope inKilometres = new Envelope(
                data.getMinX() * scale, data.getMaxX() * scale, data.getMinY() * scale, data.getMaxY() * scale);
        List<Envelope> boxes = planeBoxes(crs);
        return (boxes.isEmpty() ? band(crs).stream() : boxes.stream())
                .mapToDouble(inKilometres::distance)
                .min()
                .orElse(0);
    }

    /** The distance in kilometres from the middle of data in degrees to their system's area. */
    private static double degreesOutside(Crs crs, Envelope data) {
        return boxesOfCode(crs).stream()
                .map(box -> new Region(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY(), false))
                .mapToDouble(region -> KILOMETRES_PER_DEGREE * region.distanceTo(data.centre().x, data.centre().y))
                .min()
                .orElse(0);
    }

    /** The middle of the area for which a projected system is meant, in its own coordinates; empty if that is not known. */
    public static Optional<Coordinate> middle(Crs crs) {
        double perKilometre = 1000 / crs.metresPerUnit();
        return crs.system().isLocal()
                ? Optional.empty()
                : planeBoxes(crs).stream()
                        .findFirst()
                        .map(Envelope::centre)
                        .map(at -> new Coordinate(at.x * perKilometre, at.y * perKilometre));
    }

    private static List<Envelope> planeBoxes(Crs crs) {
        List<Envelope> own = boxesOfCode(crs);
        String origin = " " + origin(crs) + " ";
        return own.isEmpty() ? boxes(line -> line.contains(origin)) : own;
    }

    private static List<Envelope> boxesOfCode(Crs crs) {
        String code = crs.system().epsg() + " ";
        return boxes(line -> line.startsWith(code));
    }

    private static List<Envelope> boxes(Predicate<String> wanted) {
        return Table.LINES.stream()
                .filter(wanted)
                .map(line -> PackedTable.fields(line).stream()
                        .skip(2)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(edges -> new Envelope(edges[0], edges[1], edges[2], edges[3]))
                .toList();
    }

    /** The band from pole to pole along the meridian of a transverse Mercator, in kilometres. */
    private static Optional<Envelope> band(Crs crs) {
        WktNode system = crs.horizontal().orElseThrow();
        String method =
                system.find("PROJECTION", "METHOD").map(WktNode::plainName).orElse("");
        if (!method.equals("transversemercator") && !method.equals("gausskruger")) {
            return Optional.empty();
        }
        double meridian = parameter(system, EASTING, crs.metresPerUnit()) / 1000;
        double equator = parameter(system, NORTHING, crs.metresPerUnit()) / 1000
                - KILOMETRES_PER_DEGREE * parameter(system, LATITUDE, 1);
        double toPole = 90 * KILOMETRES_PER_DEGREE;
        return Optional.of(
                new Envelope(meridian - HALF_BAND, meridian + HALF_BAND, equator - toPole, equator + toPole));
    }

    /** A parameter's value, or 0. A length is multiplied by its own unit if it states one, and else by the factor. */
    private static double parameter(WktNode system, Pattern name, double factor) {
        return system.child("CONVERSION").orElse(system).children("PARAMETER").stream()
                .filter(node -> name.matcher(node.plainName()).matches())
                .mapToDouble(node -> node.number(1) * (node.child("LENGTHUNIT").isPresent() ? node.unitSize() : factor))
                .findFirst()
                .orElse(0);
    }
}
