package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.GeometryTypes;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.survey.Position;
import org.groundplan.io.tiles.TileProvider;
import org.groundplan.site.Layers;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.groundplan.site.WebMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Lays the tiles of a web map under the site. It fetches none itself. */
public final class AddWebMap implements Analysis {
    private static final Parameter<String> ADDRESS = Parameter.of(
                    "address",
                    "Address of the tiles",
                    Types.lengthy(
                            Types.of("TEXT", new Editor.Text(), text -> WebMap.check(text.strip()), text -> text)))
            .help(
                    "Like https://tiles.example.org/{z}/{x}/{y}.png, from a provider whose terms allow your use. The provider will see which ground you look at.")
            .required()
            .positional()
            .build();
    private static final Parameter<String> CREDIT = Parameter.of("credit", "Credit", Types.TEXT)
            .help("The words that the provider asks for. They stand on every map.")
            .required()
            .build();
    private static final Parameter<Coordinate> AROUND = Parameter.of(
                    "around",
                    "Longitude, latitude",
                    Types.of(
                            "LON,LAT",
                            new Editor.Text(),
                            text -> GeometryTypes.POINT.parse(text, LengthUnit.METRE),
                            GeometryTypes.POINT::format))
            .help("Where the site is, in degrees, if it has neither a boundary nor a position yet.")
            .onlyIf(arguments -> Layers.extent(arguments.site()).isEmpty())
            .build();
    private static final Parameter<Integer> DEEPEST = Parameter.of(
                    "max-zoom", "Deepest zoom level", Types.integer(0, 24))
            .help("The last that the provider has. Closer views magnify it.")
            .byDefault("19")
            .advanced()
            .build();

    @Override
    public String id() {
        return "tiles";
    }

    @Override
    public String title() {
        return "Add a web map";
    }

    @Override
    public String summary() {
        return "Lays web map tiles under the site. The window fetches those in view, and keeps them for use with no network.";
    }

    @Override
    public String example() {
        return "range.gplan 'https://tiles.example.org/{z}/{x}/{y}.png' --credit '© Example Maps'";
    }

    @Override
    public String action() {
        return "Show the tiles";
    }

    @Override
    public Place place() {
        return Place.BACKDROP;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ADDRESS, CREDIT, AROUND, DEEPEST);
    }

    @Override
    public Outcome run(Site given, Arguments arguments, Progress progress) {
        Outcome.Builder findings = Outcome.builder();
        progress.advance("Setting up the coordinate system", Double.NaN);
        if (arguments.get(CREDIT).isBlank()) {
            throw CREDIT.invalid("It cannot be empty.");
        }
        Site site = given;
        Envelope ground = WebMapLayer.ground(site);
        if (ground.isNull() || arguments.has(AROUND)) {
            Coordinate degrees = arguments.get(AROUND);
            if (site.isUnplaced()) {
                site = AreaFile.adopt(site, AreaFile.planeSystem(Crs.WGS84, new Envelope(degrees), findings), findings);
            }
            WebMapLayer.requirePlace(site);
            ground = new Envelope(new Position(degrees.y, degrees.x).in(Crs.of(site)));
        }
        TileProvider provider =
                new TileProvider("", "Web map", arguments.get(ADDRESS), arguments.get(DEEPEST), arguments.get(CREDIT));
        return WebMapLayer.added(site, provider, ground, findings);
    }
}
