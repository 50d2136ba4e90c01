package org.groundplan.io.crs;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.groundplan.core.Internal;
import org.jspecify.annotations.Nullable;

/** Queries of the EPSG dataset's own tables. The first that is not in the {@link EpsgCache} takes a second or two, to open the database. */
@Internal
public final class EpsgDataset {
    private static @Nullable Connection database;

    private EpsgDataset() {}

    /** The length in metres of the unit with a code; empty if there is no such unit of length. */
    public static Optional<Double> metresPerUnit(int unit) {
        String query = """
                SELECT factor_b / factor_c FROM "Unit of Measure" WHERE uom_code = ? AND target_uom_code = 9001""";
        return first(query, row -> row.getDouble(1), unit);
    }

    /** The code of a projected system that applies a projection to a geographic system, both given by their codes. */
    public static Optional<Integer> projectedSystem(int geographic, int projection) {
        String query = """
                SELECT coord_ref_sys_code FROM "Coordinate Reference System"
                WHERE base_crs_code = ? AND projection_conv_code = ? ORDER BY deprecated, 1""";
        return first(query, row -> row.getInt(1), geographic, projection);
    }

    /** The code of a compound system's horizontal part; for any other system, its own. */
    static int horizontalPart(int system) {
        String query = """
                SELECT cmpd_horizcrs_code FROM "Coordinate Reference System"
                WHERE coord_ref_sys_code = ? AND cmpd_horizcrs_code IS NOT NULL""";
        return first(query, row -> row.getInt(1), system).orElse(system);
    }

    /** The name of the system with a code; empty if there is none. */
    static Optional<String> systemName(int system) {
        String query = "SELECT coord_ref_sys_name FROM \"Coordinate Reference System\" WHERE coord_ref_sys_code = ?";
        return first(query, row -> row.getString(1), system);
    }

    /** The code of a system's datum, or of its base system's; empty if there is no such system. */
    static Optional<Integer> datumOf(int system) {
        String query = """
                SELECT COALESCE(own.datum_code, base.datum_code) FROM "Coordinate Reference System" own
                LEFT JOIN "Coordinate Reference System" base ON base.coord_ref_sys_code = own.base_crs_code
                WHERE own.coord_ref_sys_code = ?""";
        return first(query, row -> row.getInt(1), system).filter(datum -> datum != 0);
    }

    /** The first row of a query whose parameters are codes. */
    static <T> Optional<T> first(String query, Function<EpsgRow, T> reader, int... codes) {
        return rows(query, reader, codes).stream().findFirst();
    }

    /** The rows of a query whose parameters are codes. */
    static <T> List<T> rows(String query, Function<EpsgRow, T> reader, int... codes) {
        return EpsgCache.ofUser().get(query + Arrays.toString(codes), () -> ask(query, codes)).stream()
                .map(EpsgRow::parse)
                .map(reader)
                .toList();
    }

    private static synchronized List<String> ask(String query, int... codes) {
        try (PreparedStatement statement = connection().prepareStatement(query)) {
            for (int i = 0; i < codes.length; i++) {
                statement.setInt(i + 1, codes[i]);
            }
            List<String> values = new ArrayList<>();
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    values.add(EpsgRow.textOf(result));
                }
            }
            return values;
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("The EPSG dataset cannot be read", e);
        }
    }

    /** The database is embedded and read-only, so one connection is kept for as long as the program runs. */
    private static Connection connection() throws SQLException, IOException {
        if (database == null) {
            database = Geodesy.dataset().getConnection();
            database.setSchema("EPSG");
        }
        return database;
    }
}
