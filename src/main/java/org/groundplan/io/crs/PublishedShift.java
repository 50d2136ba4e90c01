package org.groundplan.io.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.groundplan.io.crs.Helmert.Vector;

/**
 * One of EPSG's shifts between two datums that needs no grid file and no date.
 *
 * @param code the operation's code, or 0 for the tie of a datum to the ensemble that it is a member of
 * @param source the datum that it is published from, whichever way it is used
 * @param accuracy in metres; infinite if none is published
 * @param supersededBy the code of the operation that replaces it, or 0
 */
record PublishedShift(int code, int method, int source, int target, double accuracy, int supersededBy) {
    private static final int LONGITUDE_ROTATION = 9601;

    /** These methods turn the axes, where the position vector convention turns the point. */
    private static final Set<Integer> COORDINATE_FRAME = Set.of(9607, 9636, 1032, 1034, 1133);

    /** EPSG writes this accuracy where it knows none. */
    private static final double NO_ACCURACY = 999;

    private static final Map<Integer, List<PublishedShift>> BY_DATUM = new ConcurrentHashMap<>();

    /** They are read all at once, since their table has no index by operation. */
    private static final class Regions {
        static final Map<Integer, List<Region>> BY_OPERATION = Region.ofAll("Coordinate_Operation");
    }

    /** The shifts from or to a datum. */
    static List<PublishedShift> touching(int datum) {
        return BY_DATUM.computeIfAbsent(datum, PublishedShift::read);
    }

    /** A datum's ellipsoid, which for an ensemble is that of its members; empty if it has none. */
    static Optional<Ellipsoid> ellipsoidOf(int datum) {
        String member = "SELECT datum_code FROM \"Datum Ensemble Member\" WHERE datum_ensemble_code = ?";
        String query = """
                SELECT semi_major_axis, semi_minor_axis, inv_flattening, factor_b / factor_c FROM "Datum" d
                JOIN "Ellipsoid" e ON e.ellipsoid_code = d.ellipsoid_code
                JOIN "Unit of Measure" u ON u.uom_code = e.uom_code WHERE d.datum_code = ?""";
        int own = EpsgDataset.first(member, row -> row.getInt(1), datum).orElse(datum);
        return EpsgDataset.first(query, PublishedShift::ellipsoid, own);
    }

    /** The regions that it is published for. */
    List<Region> regions() {
        return code == 0 ? List.of(Region.WORLD) : Regions.BY_OPERATION.getOrDefault(code, List.of());
    }

    /** Whether it is meant only for the sea, though the box of its region takes in land. */
    boolean isOffshore() {
        return regions().stream().allMatch(Region::offshore);
    }

    /** The datum at the other end. */
    int other(int datum) {
        return datum == source ? target : source;
    }

    /** This shift as it leads away from one of its two datums. */
    DatumShift from(int datum) {
        // Longitudes are counted from Greenwich throughout, so a change of prime meridian moves nothing.
        if (code == 0 || method == LONGITUDE_ROTATION) {
            return DatumShift.none(Double.isFinite(accuracy) ? accuracy : 0);
        }
        Helmert helmert = helmert();
        return DatumShift.of(datum == source ? helmert : helmert.reverse(), accuracy);
    }

    private Helmert helmert() {
        String query = """
                SELECT parameter_code, parameter_value * factor_b / factor_c
                FROM "Coordinate_Operation Parameter Value" v JOIN "Unit of Measure" u ON u.uom_code = v.uom_code
                WHERE coord_op_code = ?""";
        Map<Integer, Double> values = new HashMap<>();
        EpsgDataset.rows(query, row -> Map.entry(row.getInt(1), row.getDouble(2)), code)
                .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        Vector translation = vector(values, 8605, 8606, 8607);
        Vector rotation = vector(values, 8608, 8609, 8610).times(COORDINATE_FRAME.contains(method) ? -1 : 1);
        double scale = values.getOrDefault(8611, 0.0);
        Vector pivot = vector(values, 8617, 8618, 8667);
        return new Helmert(
                ellipsoidOf(source).orElseThrow(),
                ellipsoidOf(target).orElseThrow(),
                translation,
                rotation,
                scale,
                pivot,
                false);
    }

    /** The values of three parameters, which are given by EPSG's codes. */
    private static Vector vector(Map<Integer, Double> values, int x, int y, int z) {
        return new Vector(values.getOrDefault(x, 0.0), values.getOrDefault(y, 0.0), values.getOrDefault(z, 0.0));
    }

    private static List<PublishedShift> read(int datum) {
        // The methods are translations, the seven parameters in either convention, those with a pivot, and the change
        // of
        // prime meridian. The two ends are asked for apart, since only then does the database use its indexes.
        String query = """
                SELECT o.coord_op_code, o.coord_op_method_code, %1$s.datum_code, %2$s.datum_code, o.coord_op_accuracy,
                    COALESCE(s.superseded_by, 0)
                FROM "Coordinate Reference System" near
                JOIN "Coordinate_Operation" o ON o.%3$s_crs_code = near.coord_ref_sys_code
                JOIN "Coordinate Reference System" far ON far.coord_ref_sys_code = o.%4$s_crs_code
                LEFT JOIN "Supersession" s
                    ON s.object_code = o.coord_op_code AND s.object_table_name = 'Coordinate_Operation'
                WHERE near.datum_code = ? AND far.datum_code IS NOT NULL AND NOT o.deprecated
                    AND o.coord_op_method_code IN (9603, 1031, 9606, 1033, 9607, 1032, 9636, 1034, 1063, 1061, 9601)
                    AND (o.coord_op_method_code <> 9601 OR (
                        SELECT COUNT(DISTINCT prime_meridian_code) FROM "Datum"
                        WHERE datum_code = near.datum_code OR datum_code = far.datum_code) = 2)""";
        String membership = """
                SELECT 0, 0, datum_code, m.datum_ensemble_code, ensemble_accuracy, 0
                FROM "Datum Ensemble Member" m JOIN "Datum Ensemble" e ON e.datum_ensemble_code = m.datum_ensemble_code
                WHERE datum_code = ?""";
        List<PublishedShift> shifts = new ArrayList<>();
        for (String each : List.of(
                query.formatted("near", "far", "source", "target"),
                query.formatted("far", "near", "target", "source"),
                membership)) {
            shifts.addAll(EpsgDataset.rows(each, PublishedShift::shift, datum));
        }
        return List.copyOf(shifts);
    }

    private static PublishedShift shift(EpsgRow row) {
        double accuracy = row.getDouble(5);
        boolean published = !row.isNull(5) && accuracy < NO_ACCURACY;
        return new PublishedShift(
                row.getInt(1),
                row.getInt(2),
                row.getInt(3),
                row.getInt(4),
                published ? accuracy : Double.POSITIVE_INFINITY,
                row.getInt(6));
    }

    private static Ellipsoid ellipsoid(EpsgRow row) {
        double semiMajor = row.getDouble(1);
        double inverseFlattening = row.getDouble(3);
        double flattening = inverseFlattening > 0 ? 1 / inverseFlattening : 1 - row.getDouble(2) / semiMajor;
        return new Ellipsoid(semiMajor * row.getDouble(4), flattening);
    }
}
