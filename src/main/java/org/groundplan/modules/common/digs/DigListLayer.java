package org.groundplan.modules.common.digs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Internal;
import org.groundplan.core.Progress;
import org.groundplan.geometry.Locations;
import org.groundplan.io.evidence.DigColumns;
import org.groundplan.sampling.acceptance.RandomSample;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerKey;
import org.groundplan.site.Layers;
import org.groundplan.site.Points;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;
import org.groundplan.survey.layout.Tour;

/** Makes a site's dig list, and enters it in the {@link DigRegister}. */
@Internal
public final class DigListLayer {
    /** Past this many places, the time to untangle a walk is out of proportion, and they are taken strip by strip. */
    private static final int MOST_UNTANGLED = 3000;

    private DigListLayer() {}

    /**
     * An anomaly to dig.
     *
     * @param unit its index in the population
     * @param stratum where it was drawn from, or why it was chosen
     * @param chance that of its selection; NaN if it was chosen on purpose
     */
    public record Pick(int unit, String stratum, double chance) {}

    /**
     * The site with some picks as its dig list, in walking order.
     *
     * @param chances for every unit of the population, its chance of being drawn at random for this list
     */
    public static Site addTo(
            Site site,
            DigPopulation population,
            List<Pick> picks,
            double[] chances,
            List<String> sources,
            Outcome.Builder findings,
            Progress progress) {
        Locations unordered =
                population.places().select(picks.stream().mapToInt(Pick::unit).toArray());
        int[] order = picks.size() > MOST_UNTANGLED
                ? RandomSample.visitingOrder(unordered)
                : Tour.ofPlaces(unordered, progress);
        List<Pick> walk = Arrays.stream(order).mapToObj(picks::get).toList();
        Points listed = Layers.points(site, Layers.ANOMALIES)
                .select(walk.stream()
                        .mapToInt(pick -> population.row(pick.unit))
                        .toArray());
        DigRegister register = DigRegister.of(site);
        AnomalyIds known = new AnomalyIds(site, register);
        List<String> ids =
                walk.stream().map(pick -> known.of(population.row(pick.unit))).toList();
        Table own = Table.of(
                Column.ofTexts("id", "ID", ids),
                Column.counting("order", "No.", walk.size()),
                Column.ofTexts(
                        "stratum", "Stratum", walk.stream().map(Pick::stratum).toList()),
                Column.of("chance", "Chance of selection", Quantity.FRACTION, walk, Pick::chance));
        // The crew may send this table back with its results, so it must hold no column that would be taken for one of
        // theirs.
        Stream<Column> readings = listed.attributes().columns().stream()
                .filter(column -> own.find(column.name()).isEmpty()
                        && !AnomalyIds.holdsIds(column)
                        && !DigColumns.isReserved(column.name()));
        Points points = new Points(
                listed.locations(),
                new Table(
                        walk.size(),
                        Stream.concat(own.columns().stream(), readings).toList()));
        int number = register.nextList();
        List<DigRegister.Entry> entries = IntStream.range(0, walk.size())
                .mapToObj(i ->
                        new DigRegister.Entry(ids.get(i), points.locations().coordinate(i), number, walk.get(i).chance))
                .toList();
        findings.count("digs", "Digs", walk.size())
                .figure("walk", "Walk between them", Tour.length(points.locations()), Quantity.LENGTH)
                .extended(DigRegister.LISTED);
        Layer layer = LayerKey.DIG_LIST
                .layer("Dig list", points, Hue.BLUE)
                .labelledBy("order")
                .from(sources);
        return register.adding(site, entries, population.places(), chances)
                .hiding(Layers.ANOMALIES)
                .with(layer);
    }
}
