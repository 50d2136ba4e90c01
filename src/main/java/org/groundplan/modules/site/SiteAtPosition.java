package org.groundplan.modules.site;

import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.Words;
import org.groundplan.io.crs.AreaOfUse;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.SystemsAt;
import org.groundplan.io.survey.Position;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of a new site that follows from a typed position: a fitting coordinate system, and where the map opens. */
final class SiteAtPosition {
    static final Parameter<Position> AT = Parameter.of(
                    "at", "Where is it? Latitude, longitude", SharedParameters.POSITION)
            .help("Any point on the site, from a GPS receiver or a web map. The map opens there.")
            .build();

    static final Parameter<Grid> GRID = Parameter.of(
                    "grid", "Kind of coordinates", Types.choice(Grid.class, grid -> grid.label))
            .help(
                    "By default, it is UTM, or the State Plane if the unit is feet. A coordinate system that you name overrules it.")
            .onlyIf(arguments -> arguments.has(AT))
            .build();

    /** The kinds of system that can be proposed. */
    enum Grid {
        UTM("UTM zone"),
        NATIONAL("State Plane or national grid");

        private final String label;

        Grid(String label) {
            this.label = label;
        }
    }

    private SiteAtPosition() {}

    /** The system for the position in the arguments, in a unit if one is wanted. */
    static Crs propose(Arguments arguments, Optional<LengthUnit> unit, Outcome.Builder findings) {
        Position at = arguments.get(AT);
        boolean inFeet = unit.filter(own -> !own.isMetric()).isPresent();
        Grid grid = arguments.find(GRID).orElse(inFeet ? Grid.NATIONAL : Grid.UTM);
        if (at.latitude() > 84 || at.latitude() < -80) {
            throw AT.invalid("So near a pole no system is proposed. Choose one yourself (--crs).");
        }
        if (grid == Grid.UTM && !inFeet) {
            return Crs.utm(at.longitude(), at.latitude());
        }
        SystemsAt there = new SystemsAt(at.longitude(), at.latitude());
        List<SystemsAt.Candidate> grids = grid == Grid.UTM ? List.of() : there.localGrids(unit);
        if (grids.size() > 1) {
            List<String> others = grids.stream()
                    .skip(1)
                    .limit(3)
                    .map(each -> each.entry().name() + " (" + each.entry().text() + ")")
                    .toList();
            findings.warn(
                    "The position may instead belong to " + Words.list(others, "or")
                            + ". Each of these measures well there. If your data or your surveyor use another, choose that system (--crs).");
        }
        return grids.stream()
                .findFirst()
                .or(() -> there.utmInFeet().filter(any -> inFeet))
                .map(chosen -> Crs.ofCode(chosen.entry().code()))
                .orElseThrow(() -> AT.invalid(
                        inFeet
                                ? "No system in feet is meant for " + at.describe()
                                        + ". Check the signs, or work in metres (--units)."
                                : "No national grid is known for " + at.describe()
                                        + ". Take the UTM zone (--grid), or search for a system (--crs)."));
    }

    /**
     * An empty site with the place at which its map opens: the position in the arguments, or else the middle of its system's area.
     * A sentence on that is added to the others.
     */
    static Site opened(Site site, Arguments arguments, List<String> sentences, Outcome.Builder findings) {
        Crs system = Crs.of(site);
        if (site.system().isLocal()) {
            sentences.add(
                    "It is tied to no place on earth, so it has no web map and no GPX until you place it (groundplan place).");
            return site;
        }
        if (!arguments.has(AT)) {
            findings.doubtful()
                    .warn(
                            "Nothing says where the site is, so the map does not open on it. Give its latitude and longitude (--at),"
                                    + " or load or type its coordinates. A boundary that is drawn by eye will lie in the wrong place.");
            return AreaOfUse.middle(system).map(middle -> at(site, middle)).orElse(site);
        }
        Position position = arguments.get(AT);
        Coordinate place = position.in(system);
        if (AreaOfUse.doubt(system, new Envelope(place)).isPresent()) {
            throw AT.invalid(position.describe() + " is far outside the area for which "
                    + site.system().label() + " is meant. West and south need a minus sign or a letter.");
        }
        sentences.add("The map opens at " + position.describe() + ".");
        findings.figure("x", "X of the position", place.x, Quantity.COORDINATE)
                .figure("y", "Y of the position", place.y, Quantity.COORDINATE);
        return at(site, place);
    }

    private static Site at(Site site, Coordinate place) {
        return site.withAssumptions(site.assumptions().carrying(AssumptionKeys.POSITION, place));
    }
}
