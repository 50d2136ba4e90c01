package org.groundplan.modules.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.util.Precision;
import org.groundplan.analysis.Outcome;
import org.groundplan.core.Failures;
import org.groundplan.core.InputException;
import org.groundplan.geometry.Locations;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.table.CsvOutput;
import org.groundplan.site.Column;
import org.groundplan.site.Layer;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** Writes a layer as CSV. One that a crew takes into the field gets short coordinates, and its latitudes and longitudes. */
final class CrewTable {
    private static final Set<String> FOR_CREWS = Set.of(
            Layers.PLAN,
            "route",
            Layers.NEW_SAMPLES,
            Layers.DIG_LIST,
            "grid-corners",
            "grid-route",
            "mend-lines",
            "mend-route",
            "toi-sample",
            "verify-sample");

    private static final int USUAL_DECIMALS = 3;

    /** The eighth decimal of a degree is about a millimetre. */
    private static final int DECIMALS_OF_DEGREES = 8;

    private CrewTable() {}

    static void write(
            Table table, Site site, Layer layer, Optional<Integer> decimals, Path file, Outcome.Builder findings) {
        boolean isForCrew = FOR_CREWS.contains(layer.usualName());
        Table placed = isForCrew && !site.system().isLocal() ? withDegrees(table, site, findings) : table;
        Optional<Integer> places = decimals.or(() -> Optional.of(USUAL_DECIMALS).filter(any -> isForCrew));
        List<Column> columns = placed.columns().stream()
                .map(column -> column.quantity() == Quantity.COORDINATE && places.isPresent()
                        ? rounded(column, places.get())
                        : column)
                .toList();
        CsvOutput.write(new Table(table.rows(), columns), file);
    }

    /** The table with two more columns at its end, so that a script finds the others where they were. */
    private static Table withDegrees(Table table, Site site, Outcome.Builder findings) {
        if (table.find("x").isEmpty() || table.find("y").isEmpty()) {
            return table;
        }
        Locations places =
                Locations.of(table.column("x").numbers(), table.column("y").numbers());
        try {
            Transform transform = Transform.between(Crs.of(site), Crs.WGS84, places.envelope());
            Locations degrees = transform.apply(places);
            if (transform.isDoubtful()) {
                findings.doubtful();
            }
            transform.passNote(findings::warn);
            return table.with(rounded(
                            Column.of("latitude", "Latitude", Quantity.PLAIN, table.rows(), degrees::y),
                            DECIMALS_OF_DEGREES))
                    .with(rounded(
                            Column.of("longitude", "Longitude", Quantity.PLAIN, table.rows(), degrees::x),
                            DECIMALS_OF_DEGREES));
        } catch (InputException e) {
            findings.warn("The table has no latitudes and longitudes. " + Failures.describe(e));
            return table;
        }
    }

    private static Column rounded(Column column, int decimals) {
        return Column.of(
                column.name(),
                column.label(),
                column.quantity(),
                column.size(),
                row -> Precision.round(column.number(row), decimals));
    }
}
