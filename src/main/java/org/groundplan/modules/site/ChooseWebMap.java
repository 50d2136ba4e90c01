package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.core.Words;
import org.groundplan.io.tiles.TileProvider;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;

/** Lays a ready-made web map under the site. It fetches no tile itself. */
@Internal
public final class ChooseWebMap implements Analysis {
    private static final Parameter<String> NAME = Parameter.of("name", "Web map", Types.TEXT)
            .help(
                    "osm, usgs-imagery, usgs-topo, or one of your own list. Its provider will see which ground you look at.")
            .required()
            .positional()
            .build();

    @Override
    public String id() {
        return "web-map";
    }

    @Override
    public String title() {
        return "Choose a web map";
    }

    @Override
    public String summary() {
        return "Lays a ready-made web map under the site, with its credit.";
    }

    @Override
    public String example() {
        return "range.gplan usgs-imagery";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public Effect effect() {
        return Effect.EDIT;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NAME);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        List<TileProvider> all = TileProvider.all();
        TileProvider provider = all.stream()
                .filter(each -> each.name().equalsIgnoreCase(arguments.get(NAME).strip()))
                .findFirst()
                .orElseThrow(() -> NAME.invalid("It must be "
                        + Words.list(all.stream().map(TileProvider::name).toList(), "or") + "."));
        WebMapLayer.requirePlace(site);
        Envelope ground = WebMapLayer.ground(site);
        if (ground.isNull()) {
            throw new InputException("Nothing says where the site is yet. Load or type its boundary first.");
        }
        progress.advance("Setting up the coordinate system", Double.NaN);
        return WebMapLayer.added(site, provider, ground, Outcome.builder());
    }
}
