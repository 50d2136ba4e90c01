package org.groundplan.modules.site;

import java.util.List;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Effect;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.SiteUse;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.io.crs.KnownSystems;
import org.groundplan.io.survey.Position;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Column;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Searches the EPSG dataset for coordinate systems. */
public final class FindSystem implements Analysis {
    private static final int MOST_SHOWN = 200;

    private static final Parameter<String> SEARCH = Parameter.of("search", "Words", Types.TEXT)
            .help("Words of the system's name, or its code.")
            .build();
    private static final Parameter<Position> AT = Parameter.of("at", "Latitude, longitude", SharedParameters.POSITION)
            .help("Only the projected systems that are meant for this place, the most fitting first.")
            .build();

    @Override
    public String id() {
        return "systems";
    }

    @Override
    public String title() {
        return "Find a coordinate system";
    }

    @Override
    public String summary() {
        return "Finds the EPSG code of a coordinate system by its name, or by a position.";
    }

    @Override
    public String example() {
        return "--search 'nad83 montana feet'";
    }

    @Override
    public Place place() {
        return Place.CONTROLS;
    }

    @Override
    public SiteUse siteUse() {
        return SiteUse.OPTIONAL;
    }

    @Override
    public Effect effect() {
        return Effect.NONE;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SEARCH, AT);
    }

    @Override
    public Outcome run(Site site, Arguments arguments, Progress progress) {
        if (!arguments.has(SEARCH) && !arguments.has(AT)) {
            throw new InputException("Give words of the system's name (--search), or a position (--at).");
        }
        String words = arguments.find(SEARCH).orElse("");
        List<KnownSystems.Entry> found = arguments
                .find(AT)
                .map(at -> KnownSystems.at(at.longitude(), at.latitude(), words))
                .orElseGet(() -> new KnownSystems().search(words));
        List<KnownSystems.Entry> shown = found.subList(0, Math.min(MOST_SHOWN, found.size()));
        Table table = Table.of(
                Column.ofTexts(
                        "code",
                        "Code",
                        shown.stream().map(KnownSystems.Entry::text).toList()),
                Column.ofTexts(
                        "name",
                        "Name",
                        shown.stream().map(KnownSystems.Entry::name).toList()));
        return Outcome.builder()
                .table("systems", "Systems", table)
                .build(site, Numbers.count(found.size(), "system matches.", "systems match."));
    }
}
