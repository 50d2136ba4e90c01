package org.groundplan.io.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.geometry.Locations;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.table.Angle;
import org.groundplan.io.table.AngleNotation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A place on earth, in degrees on WGS 84. */
@Internal
public record Position(double latitude, double longitude) {
    private static final String ADVICE =
            "Write the latitude and then the longitude, like 38.45, -104.8 or 38°27'N 104°48'W.";
    private static final Pattern LABEL = Pattern.compile("(?i)\\b(latitude|lat|longitude|long|lon|lng)\\b[\\s.:=]*");
    private static final Pattern COMPASS_WORD = Pattern.compile("(?i)\\b(north|south|east|west)\\b");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");
    private static final int LONGEST = 100;

    /** One way to read a text, and whether it gives both angles as many numbers. */
    private record Reading(Position position, boolean isEven) {}

    /**
     * Reads decimal degrees, degrees and minutes, or degrees, minutes and seconds, with signs or with letters. The latitude comes
     * first, unless letters or labels say otherwise.
     *
     * @throws InputException if the text is no position, or could be two
     */
    public static Position parse(String text) {
        List<Reading> readings = readings(text);
        List<Position> possible = readings.stream()
                .filter(reading -> reading.isEven || readings.stream().noneMatch(Reading::isEven))
                .map(Reading::position)
                .distinct()
                .toList();
        List<Position> real = possible.stream().filter(Position::isOnEarth).toList();
        if (real.size() == 1) {
            return real.get(0);
        }
        if (real.size() > 1) {
            throw new InputException(
                    "That can be read in two ways. Put a semicolon between the latitude and the longitude.");
        }
        throw new InputException(
                possible.isEmpty() ? ADVICE : "A latitude is at most 90°, and a longitude 180°. " + ADVICE);
    }

    /** The position that a text gives; empty if it gives none. */
    public static Optional<Position> find(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException none) {
            return Optional.empty();
        }
    }

    /**
     * The position of a place in a system.
     *
     * @throws InputException if the system is a local grid, or the place cannot be converted
     */
    public static Position of(Coordinate place, Crs system) {
        Locations degrees =
                Transform.between(system, Crs.WGS84, new Envelope(place)).apply(Locations.ofCoordinates(place));
        return new Position(degrees.y(0), degrees.x(0));
    }

    /**
     * Its coordinates in a system.
     *
     * @throws InputException if the system is a local grid, or is not defined there
     */
    public Coordinate in(Crs system) {
        Locations degrees = Locations.ofPairs(longitude, latitude);
        return Transform.between(Crs.WGS84, system, degrees.envelope())
                .apply(degrees)
                .coordinate(0);
    }

    /** The text that {@link #parse} reads back exactly. */
    public String text() {
        return Numbers.exact(latitude) + ", " + Numbers.exact(longitude);
    }

    /** For display, to about a metre, with letters that show a forgotten minus sign. */
    public String describe() {
        return String.format(
                Locale.ROOT,
                "%.5f°%s %.5f°%s",
                Math.abs(latitude),
                latitude < 0 ? "S" : "N",
                Math.abs(longitude),
                longitude < 0 ? "W" : "E");
    }

    private boolean isOnEarth() {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    private static List<Reading> readings(String text) {
        boolean longitudeFirst = text.strip().matches("(?is)\\W*(lon|lng).*");
        String bare = COMPASS_WORD
                .matcher(LABEL.matcher(text).replaceAll(" "))
                .replaceAll(word -> word.group().substring(0, 1).toUpperCase(Locale.ROOT))
                .replaceAll("(?i)^\\s*geo:|[()\\[\\]@]", " ")
                .replaceAll("[\\s\u00A0]+", " ")
                .replace('n', 'N')
                .replace('e', 'E')
                .replace('w', 'W')
                .strip();
        List<Reading> readings = new ArrayList<>();
        for (int cut = 1; cut < bare.length() && bare.length() <= LONGEST; cut++) {
            boolean atMark = ",;/ ".indexOf(bare.charAt(cut)) >= 0;
            if (atMark || "NSEW".indexOf(bare.charAt(cut)) >= 0 || "NSEW".indexOf(bare.charAt(cut - 1)) >= 0) {
                read(
                                bare.substring(0, cut).strip(),
                                bare.substring(atMark ? cut + 1 : cut).strip(),
                                longitudeFirst)
                        .ifPresent(readings::add);
            }
        }
        return readings;
    }

    private static Optional<Reading> read(String firstText, String secondText, boolean longitudeFirst) {
        Optional<Angle> first = Angle.parse(firstText);
        Optional<Angle> second = Angle.parse(secondText);
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        }
        boolean swapped =
                longitudeFirst || first.get().isLongitude() || second.get().isLatitude();
        Angle latitude = (swapped ? second : first).get();
        Angle longitude = (swapped ? first : second).get();
        boolean isEven = NUMBER.matcher(firstText).results().count()
                == NUMBER.matcher(secondText).results().count();
        // A receiver runs degrees and minutes together, as in 3827.25N, and always gives the letters.
        boolean packed = latitude.isLatitude()
                && Stream.of(firstText, secondText).allMatch(part -> part.matches(".*\\d{4}\\..*"));
        AngleNotation notation = packed ? AngleNotation.DDMM : AngleNotation.DEGREES;
        return latitude.isLongitude() || longitude.isLatitude()
                ? Optional.empty()
                : Optional.of(
                        new Reading(new Position(latitude.degrees(notation), longitude.degrees(notation)), isEven));
    }
}
