package org.groundplan.ui.common;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Place;
import org.groundplan.analysis.Types;
import org.groundplan.core.Internal;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Request;

/** The steps of the toolbar in the order of the work, which on a site of soil samples are soil's own. */
@Internal
public final class WorkOrder {
    private static final List<Stage> SOIL = List.of(
            new Stage("draw-site", "Draw site", Place.DRAW_SITE, "boundary"),
            new Stage("plan-samples", "Plan samples", Place.PLAN_TRANSECTS, "sample-size"),
            new Stage("load-survey", "Load results", Place.LOAD_SURVEY, "import-samples"),
            new Stage("summary", "Summary", Place.SOIL, "summary"),
            new Stage("map-density", "Map", Place.MAP_DENSITY, "krige"),
            new Stage("delineate", "Delineate", Place.DELINEATE, "delineate"),
            new Stage("next-samples", "Next samples", Place.NEXT_SAMPLES, "next-samples"),
            new Stage("volume", "Volume", Place.SOIL, "remediate"),
            new Stage("export", "Export", Place.EXPORT, "export"),
            new Stage("report", "Report", Place.REPORT, "report"));

    /** One step, with the place that leads to it and the id of the analysis that it opens. */
    public record Stage(String id, String label, Place place, String analysis) {
        public void open(Navigator navigator) {
            if (place.isOnToolbar()) {
                navigator.go(place);
            } else {
                navigator.openWizard(Request.of(analysis));
            }
        }
    }

    private WorkOrder() {}

    /** Whether a site is one of soil samples, and has no survey of anomalies or plan for one. */
    public static boolean isSoil(Site site) {
        return Stream.of(Layers.ANOMALIES, Layers.TRANSECTS, Layers.COUNTS, Layers.COVERAGE, Layers.PLAN)
                        .noneMatch(site::has)
                && (site.has(Layers.SAMPLES)
                        || site.has(Layers.NEW_SAMPLES)
                        || site.assumptions().find(AssumptionKeys.SOIL).isPresent());
    }

    /** A site's steps, of those for which there is an analysis. */
    public static List<Stage> of(Site site, Catalog catalog) {
        if (isSoil(site)) {
            return SOIL.stream()
                    .filter(stage -> catalog.find(stage.analysis).isPresent())
                    .toList();
        }
        return Arrays.stream(Place.values())
                .filter(place -> place.isOnToolbar() && !catalog.at(place).isEmpty())
                .map(place -> new Stage(
                        Types.idOf(place),
                        place.label(),
                        place,
                        catalog.at(place).get(0).id()))
                .toList();
    }

    /** The step at a place of the toolbar. */
    public static Stage at(Place place, Site site, Catalog catalog) {
        return of(site, catalog).stream()
                .filter(stage -> stage.place == place)
                .findFirst()
                .orElseThrow();
    }

    /** The step that an analysis belongs to; empty if it is not on the toolbar. */
    public static Optional<Stage> holding(Analysis analysis, Site site, Catalog catalog) {
        List<Stage> stages = of(site, catalog);
        return stages.stream()
                .filter(stage -> stage.analysis.equals(analysis.id()))
                .findFirst()
                .or(() -> stages.stream()
                        .filter(stage -> stage.place.isOnToolbar() && stage.place == analysis.place())
                        .findFirst());
    }

    /** The step that an analysis leads on to. More samples are a round of their own, so they are passed over. */
    public static Optional<Stage> after(Analysis analysis, Site site, Catalog catalog) {
        List<Stage> stages = of(site, catalog);
        return holding(analysis, site, catalog)
                .flatMap(own -> stages.stream()
                        .skip(stages.indexOf(own) + 1L)
                        .filter(stage -> stage.place != Place.NEXT_SAMPLES)
                        .findFirst());
    }

    /** What a wizard or a step is called on a site. A map of soil is no density. */
    public static String inWordsOf(Site site, String title) {
        return isSoil(site) && title.equals(Place.MAP_DENSITY.label()) ? "Map the analyte" : title;
    }
}
