package org.groundplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.groundplan.site.Areas;
import org.groundplan.site.Column;
import org.groundplan.site.Findings;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Listing;
import org.groundplan.site.Option;
import org.groundplan.site.Points;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.site.Table;

/**
 * Takes out of a site all that would tell a crew where seeded test items lie: their layer, the faults and digs that
 * are seeds, the tables that list them, and the random seed from which they could be placed again.
 */
final class SeededItems {
    /** What stands in place of the random seed. */
    static final String WITHHELD = "WITHHELD";

    private static final String LAYER = "verify-seeds";
    private static final Set<String> FAULT_LAYERS = Set.of("survey-faults", "fault-outlines");

    private SeededItems() {}

    /** Whether the site holds anything that {@link #takenFrom} would take out. */
    static boolean areOn(Site site) {
        return !takenFrom(site).equals(site);
    }

    static Site takenFrom(Site site) {
        List<Layer> layers = site.layers().stream().map(SeededItems::takenFrom).toList();
        List<Step> steps = site.history().stream().map(SeededItems::takenFrom).toList();
        return new Site(site.name(), site.system(), site.unit(), layers, steps, site.assumptions());
    }

    /** A layer is emptied and not removed, so that nothing that was made from it goes out of date. */
    private static Layer takenFrom(Layer layer) {
        if (layer.usualName().equals(LAYER)) {
            return layer.withData(Points.NONE);
        }
        boolean isDigs = layer.usualName().equals(Layers.DIGS);
        if (!isDigs && !FAULT_LAYERS.contains(layer.usualName())) {
            return layer;
        }
        Table table = layer.data().attributes();
        int[] rows = rowsWithoutSeeds(table, isDigs ? "class" : "kind");
        if (rows.length == table.rows()) {
            return layer;
        }
        if (layer.data() instanceof Areas areas) {
            return layer.withData(
                    new Areas(Arrays.stream(rows).mapToObj(areas.shapes()::get).toList(), table.select(rows)));
        }
        return layer.data() instanceof Points points ? layer.withData(points.select(rows)) : layer;
    }

    private static Step takenFrom(Step step) {
        Findings findings = step.findings();
        List<Listing> tables = findings.tables().stream()
                .filter(listing ->
                        !(Topic.of(step) == Topic.SURVEY_CHECK && listing.key().equals("seeds")))
                .map(listing -> listing.key().equals("faultTable")
                        ? new Listing(
                                listing.key(),
                                listing.title(),
                                listing.table().select(rowsWithoutSeeds(listing.table(), "kind")))
                        : listing)
                .toList();
        List<Option> options = step.options().stream()
                .map(option -> step.made().contains(LAYER) && option.key().equals("seed")
                        ? new Option("seed", WITHHELD)
                        : option)
                .toList();
        return new Step(
                step.analysis(),
                options,
                step.proposed(),
                step.inputs(),
                step.summary(),
                step.warnings(),
                step.version(),
                step.made(),
                new Findings(findings.figures(), tables, findings.charts(), findings.shown()));
    }

    /** The class of a dig that found a seed, and the kind of each fault that is about one, begin with "Seed". */
    private static int[] rowsWithoutSeeds(Table table, String column) {
        Optional<Column> kinds = table.find(column);
        return IntStream.range(0, table.rows())
                .filter(row ->
                        kinds.filter(kind -> kind.text(row).startsWith("Seed")).isEmpty())
                .toArray();
    }
}
