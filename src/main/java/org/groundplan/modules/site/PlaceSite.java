package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.LiveAnalysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Failures;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Bearing;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.PlacedGrid;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.survey.Position;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Ties a site's local grid to the earth by known points. No coordinate and no result changes. */
@Internal
public final class PlaceSite implements LiveAnalysis {
    private static final Parameter<Coordinate> FIRST = Parameter.of(
                    "first", "First point, on the site", GeometryTypes.POINT)
            .help("A corner or a stake whose real position you know.")
            .required()
            .build();
    private static final Parameter<String> FIRST_AT = Parameter.of("first-at", "Its real position", known())
            .help("Its latitude and longitude.")
            .required()
            .build();
    private static final Parameter<Coordinate> SECOND = Parameter.of(
                    "second", "Second point, on the site", GeometryTypes.POINT)
            .help("As far from the first as can be. Without it, the grid's north is taken as true north.")
            .build();
    private static final Parameter<String> SECOND_AT = Parameter.of("second-at", "Its real position", known())
            .help("Its latitude and longitude.")
            .build();
    private static final Parameter<String> CRS = Parameter.of(
                    "crs", "System of the real positions", SharedParameters.SYSTEM)
            .help("Give it if they are a surveyor's x,y and not latitudes and longitudes.")
            .advanced()
            .build();

    /** The two distances between the points may differ by this share, or by what a hand-held receiver is off. */
    private static final double USUAL_MISFIT = 0.005;

    private static final double RECEIVER_METRES = 5;
    private static final double MOST_MISFIT = 0.05;

    @Override
    public String id() {
        return "place";
    }

    @Override
    public String title() {
        return "Place the site";
    }

    @Override
    public String summary() {
        return "Ties a local grid to the earth by two known points, so that GPX, KML and web maps work. The site keeps its coordinates and results.";
    }

    @Override
    public String example() {
        return "range.gplan --first 0,0 --first-at '38.45, -104.8' --second 3000,0 --second-at '38.45, -104.78952'";
    }

    @Override
    public Place place() {
        return Place.MENU;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIRST, FIRST_AT, SECOND, SECOND_AT, CRS);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (!site.system().isLocal() && !PlacedGrid.is(site.system())) {
            throw new InputException("The site is in " + site.system().label() + ", which places it already.");
        }
        if (arguments.has(SECOND) != arguments.has(SECOND_AT)) {
            throw (arguments.has(SECOND) ? SECOND_AT : SECOND)
                    .invalid("The second point needs both its place on the site and its real position.");
        }
        progress.advance("Setting up the coordinate system", Double.NaN);
        Outcome.Builder findings = Outcome.builder();
        Position first = position(FIRST_AT, arguments, findings);
        Crs system = PlacedGrid.of(arguments.get(FIRST), first.longitude(), first.latitude(), 0, site.unit());
        String turned = "";
        if (arguments.has(SECOND)) {
            Fit fit = fit(system, arguments, findings);
            system = fit.system;
            turned = " Its grid north is "
                    + Quantity.ANGLE.format(Math.rint(100 * Math.abs(fit.turn)) / 100, site.unit())
                    + (fit.turn < 0 ? " west" : " east") + " of true north, and bearings stay those of the grid.";
        } else {
            findings.warn(
                    "With one point, the grid's north is taken as true north, and nothing checks the position. Give a second point if you have one.");
        }
        if (!site.system().isLocal()) {
            findings.doubtful()
                    .warn(
                            "The site had been placed before. Anything that was loaded in another system since then keeps its old coordinates, so load it again.");
        }
        Site placed = site.withSystem(system.system(), site.unit()).without(WebMapLayer.NAME);
        Envelope home = Layers.home(site);
        Position middle = Position.of(home.isNull() ? arguments.get(FIRST) : home.centre(), system);
        return findings.figure("latitude", "Latitude of its middle", middle.latitude(), Quantity.PLAIN)
                .figure("longitude", "Longitude of its middle", middle.longitude(), Quantity.PLAIN)
                .build(placed, "The site lies at " + middle.describe() + "." + turned);
    }

    private record Fit(Crs system, double turn) {}

    /** Turns the grid so that the two points line up, and shares between them what their distances differ by. */
    private static Fit fit(Crs northUp, Arguments arguments, Outcome.Builder findings) {
        LengthUnit unit = arguments.site().unit();
        Coordinate first = arguments.get(FIRST);
        Coordinate second = arguments.get(SECOND);
        Coordinate real = position(SECOND_AT, arguments, findings).in(northUp);
        double onSite = first.distance(second);
        double misfit = Math.abs(first.distance(real) - onSite);
        String distances = "The points are " + Quantity.LENGTH.format(onSite, unit) + " apart on the site, and "
                + Quantity.LENGTH.format(first.distance(real), unit) + " on the ground.";
        if (onSite == 0 || misfit > MOST_MISFIT * onSite) {
            throw new InputException(distances + " Check both positions, and that the site is really in " + unit.label()
                    + ". The grid is not stretched to fit, since that would change every area.");
        }
        if (misfit > Math.max(USUAL_MISFIT * onSite, RECEIVER_METRES / unit.metres())) {
            findings.doubtful().warn(distances + " Positions on the site may be off by as much.");
        }
        Envelope home = Layers.home(arguments.site());
        if (onSite < home.getDiameter() / 5) {
            findings.doubtful()
                    .warn("The points are close together, so an error in either is about "
                            + Numbers.readable(Math.rint(home.getDiameter() / onSite))
                            + " times as large across the site.");
        }
        Position middle = Position.of(LineSegment.midPoint(first, real), northUp);
        Coordinate centre = LineSegment.midPoint(first, second);
        Crs centred = PlacedGrid.of(centre, middle.longitude(), middle.latitude(), 0, unit);
        double turn = Math.IEEEremainder(
                Bearing.degrees(centre, Position.of(real, northUp).in(centred)) - Bearing.degrees(first, second), 360);
        findings.figure("turn", "Bearing of grid north", turn, Quantity.ANGLE)
                .figure("misfit", "The distances differ by", misfit, Quantity.LENGTH);
        return new Fit(PlacedGrid.of(centre, middle.longitude(), middle.latitude(), turn, unit), turn);
    }

    private static Position position(Parameter<String> parameter, Arguments arguments, Outcome.Builder findings) {
        String text = arguments.get(parameter);
        Crs system = arguments.find(CRS).map(Crs::named).orElse(Crs.WGS84);
        try {
            Coordinate given = system.geographic()
                    ? new Coordinate(
                            Position.parse(text).longitude(),
                            Position.parse(text).latitude())
                    : GeometryTypes.POINT.parse(text, LengthUnit.METRE);
            Transform transform = Transform.between(system, Crs.WGS84, new Envelope(given));
            transform.passNote(findings::warn);
            if (transform.isDoubtful()) {
                findings.doubtful();
            }
            return Position.of(given, system);
        } catch (InputException e) {
            throw parameter.invalid(Failures.describe(e));
        }
    }

    private static ValueType<String> known() {
        return Types.sampled(
                Types.lengthy(Types.text("'LAT, LON'", new Editor.Text())), SharedParameters.POSITION.sample());
    }
}
