package org.groundplan.io.crs;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundplan.core.InputException;

/** The EPSG systems that are refused, since they cannot be converted, or not as other programs convert them. */
final class UnsupportedSystems {
    /** The projections whose results agree with PROJ's, by EPSG's codes of their methods. */
    private static final Set<Integer> METHODS = Set.of(
            9807, // Transverse Mercator
            9808, // Transverse Mercator (South Orientated)
            9801, // Lambert Conic Conformal (1SP)
            9802, // Lambert Conic Conformal (2SP)
            1051, // Lambert Conic Conformal (2SP Michigan)
            9812, // Hotine Oblique Mercator (variant A)
            9815, // Hotine Oblique Mercator (variant B)
            9809, // Oblique Stereographic
            9810, // Polar Stereographic (variant A)
            9829, // Polar Stereographic (variant B)
            9806, // Cassini-Soldner
            9818, // American Polyconic
            9822, // Albers Equal Area
            9820, // Lambert Azimuthal Equal Area
            1027, // Lambert Azimuthal Equal Area (Spherical)
            9832, // Modified Azimuthal Equidistant
            9835, // Lambert Cylindrical Equal Area
            9804, // Mercator (variant A)
            9805, // Mercator (variant B)
            1024); // Popular Visualisation Pseudo Mercator

    private static final String PROJECTED = """
            SELECT coord_ref_sys_code, coord_ref_sys_name, m.coord_op_method_code, coord_op_method_name
            FROM "Coordinate Reference System" s JOIN "Coordinate_Operation" o ON o.coord_op_code = projection_conv_code
            JOIN "Coordinate_Operation Method" m ON m.coord_op_method_code = o.coord_op_method_code
            WHERE coord_ref_sys_kind = 'projected'""";

    /** ESRI's projections that have no code of EPSG's, and agree too. */
    private static final Set<String> UNCODED_METHODS =
            Set.of("Mercator_Auxiliary_Sphere", "Stereographic_North_Pole", "Stereographic_South_Pole", "Sinusoidal");

    /** The systems that disagree though their method is supported. */
    private static final Set<Integer> LISTED = PackedTable.rows("unsupported-systems.txt").stream()
            .flatMap(List::stream)
            .map(Integer::valueOf)
            .collect(Collectors.toSet());

    private static final String CONVERT = "Convert the data in a GIS to another system, such as their UTM zone.";

    private record Projected(int code, String name, int method, String methodName) {
        boolean isRefused() {
            return !METHODS.contains(method) || LISTED.contains(code);
        }

        String reasonAndRemedy() {
            if (!METHODS.contains(method)) {
                return "its projection, " + methodName + ", is not supported. " + CONVERT;
            }
            String query = """
                    SELECT replaced_by FROM "Deprecation"
                    WHERE object_table_name = 'Coordinate Reference System' AND object_code = ? AND replaced_by > 0""";
            return EpsgDataset.first(query, row -> row.getInt(1), code)
                    .filter(replacement -> !LISTED.contains(replacement))
                    .map(replacement -> "EPSG has withdrawn it, and programs differ on where its coordinates lie."
                            + " If the data are in EPSG:" + replacement + ", which replaces it, give that (--crs).")
                    .orElse("programs differ on where its coordinates lie. " + CONVERT);
        }
    }

    private UnsupportedSystems() {}

    /**
     * Checks a system, or the horizontal part of a compound one.
     *
     * @throws InputException if it is refused
     */
    static void require(int code) {
        String query = PROJECTED + " AND coord_ref_sys_code = ?";
        for (Projected system : EpsgDataset.rows(query, UnsupportedSystems::read, EpsgDataset.horizontalPart(code))) {
            if (system.isRefused()) {
                throw new InputException(
                        system.name + " (EPSG:" + system.code + ") cannot be used: " + system.reasonAndRemedy());
            }
        }
    }

    /** The codes of all the projected systems that are refused. */
    static Set<Integer> codes() {
        return EpsgDataset.rows(PROJECTED, UnsupportedSystems::read).stream()
                .filter(Projected::isRefused)
                .map(Projected::code)
                .collect(Collectors.toSet());
    }

    /** Whether the projection of a system's text is supported, given its name and its EPSG code, or 0 for none. */
    static boolean supportsMethod(String name, int code) {
        return METHODS.contains(code) || UNCODED_METHODS.contains(name);
    }

    /** The error for a system whose text cannot be used. */
    static InputException refusal(String label, String reason) {
        return new InputException(label + " cannot be used: " + reason
                + ". Give its EPSG code instead (--crs), or convert the data in a GIS to their UTM zone.");
    }

    private static Projected read(EpsgRow row) {
        return new Projected(row.getInt(1), row.getString(2), row.getInt(3), row.getString(4));
    }
}
