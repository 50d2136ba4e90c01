package org.groundplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Site;

/** The layers that send a crew into the field, each with the layers whose loading shows that it has been there. */
enum FieldPlan {
    TRANSECTS(Layers.PLAN, "Transects", Layers.TRANSECTS, Layers.COUNTS),
    GRIDS(Layers.PLANNED_GRIDS, "Grids", Layers.COVERAGE),
    DIGS(Layers.DIG_LIST, "Anomalies to dig", Layers.DIGS),
    SAMPLES(Layers.NEW_SAMPLES, "Samples", Layers.SAMPLES),
    ITEM_SAMPLE("toi-sample", "Random transects"),
    VERIFICATION_SAMPLE("verify-sample", "Verification sample");

    private final String layer;
    private final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // The list comes from List.of.
    private final List<String> results;

    FieldPlan(String layer, String heading, String... results) {
        this.layer = layer;
        this.heading = heading;
        this.results = List.of(results);
    }

    static Optional<FieldPlan> of(Layer layer) {
        return Arrays.stream(values())
                .filter(plan -> plan.layer.equals(layer.name()))
                .findFirst();
    }

    String heading() {
        return heading;
    }

    /** Whether field results of its kind were loaded after a step of the history. */
    boolean isDoneSince(int step, Site site) {
        return site.history().stream()
                .skip(step + 1L)
                .filter(SiteData::bringsData)
                .anyMatch(later -> later.made().stream().anyMatch(results::contains));
    }
}
