package org.groundplan.io.crs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.groundplan.core.Internal;
import org.groundplan.site.LengthUnit;

/**
 * The projected systems that are meant for a place, the most fitting first.
 *
 * <p>EPSG gives the area of each system as a box, and the boxes of neighbouring zones overlap. Among zones of one kind, the one
 * whose box holds the place most centrally comes first. Near a border that may be the neighbour's, which measures as well but is
 * not the one that local surveyors use.
 */
@Internal
public final class SystemsAt {
    /** The grids in general use in their countries, by EPSG code. */
    private static final Set<Integer> NATIONAL = Set.of(
            27700, 2157, 28992, 31370, 2154, 2056, 31287, 3006, 3067, 2180, 3763, 3794, 3765, 3346, 3301, 3059, 2100,
            23700, 3844, 2193, 2039, 5179, 3826, 3414);

    private static final Pattern NATIONAL_ZONE = Pattern.compile(
            "(ETRS89|NAD83\\(CSRS\\)|SIRGAS 2000) / UTM zone \\d+[NS]|GDA2020 / MGA zone \\d+|JGD2011 / Japan Plane Rectangular CS \\w+");

    private static final double DEPTH_OF_A_BORDER = 0.07;
    private static final int FOOT = 9002;
    private static final int US_FOOT = 9003;

    private final List<Candidate> candidates;

    /** The sorts of system, in the order in which they are listed. */
    public enum Kind {
        UTM,
        STATE_PLANE,
        NATIONAL,
        OTHER
    }

    /**
     * A system whose box holds the place.
     *
     * @param depth how far inside the box the place lies, from 0 at its edge to at most 0.5 at its centre
     * @param size of the box, in square degrees
     */
    public record Candidate(KnownSystems.Entry entry, Kind kind, LengthUnit unit, double depth, double size) {
        /** The name without its unit, which the forms of one zone share. */
        String zone() {
            return entry.name().replaceFirst(" \\(ft(US)?\\)$", "");
        }
    }

    private record Row(KnownSystems.Entry entry, String projection, int unit) {}

    /** The dataset is read once, on first use, which takes seconds. */
    private static final class Dataset {
        static final Map<Integer, List<Region>> BOXES = Region.ofAll("Coordinate Reference System");
        static final Set<Integer> UNSUPPORTED = UnsupportedSystems.codes();
        static final List<Row> ROWS = EpsgDataset.rows(
                """
                SELECT s.coord_ref_sys_code, coord_ref_sys_name, coord_op_name, a.uom_code FROM "Coordinate Reference System" s
                JOIN "Coordinate_Operation" o ON o.coord_op_code = s.projection_conv_code
                JOIN "Coordinate Axis" a ON a.coord_sys_code = s.coord_sys_code AND a.coord_axis_order = 1
                WHERE NOT s.deprecated AND a.uom_code IN (9001, 9002, 9003) ORDER BY 1""",
                row -> new Row(
                        new KnownSystems.Entry(row.getInt(1), row.getString(2), false),
                        row.getString(3),
                        row.getInt(4)));
    }

    public SystemsAt(double longitude, double latitude) {
        candidates = Dataset.ROWS.stream()
                .filter(row -> !Dataset.UNSUPPORTED.contains(row.entry.code()))
                .flatMap(row -> Dataset.BOXES.getOrDefault(row.entry.code(), List.of()).stream()
                        .filter(box -> box.distanceTo(longitude, latitude) == 0)
                        .limit(1)
                        .map(box -> new Candidate(
                                row.entry,
                                kindOf(row),
                                unitOf(row),
                                Math.min(mostDepth(row), box.depthOf(longitude, latitude)),
                                box.size())))
                .sorted(Comparator.comparing(Candidate::kind)
                        .thenComparingDouble(each -> each.kind == Kind.OTHER ? each.size : -each.depth))
                .toList();
    }

    public List<Candidate> all() {
        return candidates;
    }

    /**
     * The State Plane zones or national grids there, one form of each, the most likely first.
     *
     * @param unit if present, only those in metres, or in either foot, as it is; if not, a State Plane is taken in feet
     */
    public List<Candidate> localGrids(Optional<LengthUnit> unit) {
        LengthUnit wanted = unit.orElse(LengthUnit.US_FOOT);
        Map<String, Candidate> byZone = new LinkedHashMap<>();
        candidates.stream()
                .filter(each -> each.kind == Kind.STATE_PLANE || each.kind == Kind.NATIONAL)
                .filter(each -> unit.isEmpty() || each.unit.isMetric() == wanted.isMetric())
                .forEach(each -> byZone.merge(
                        each.zone(),
                        each,
                        (one, other) ->
                                other.unit == wanted || (one.unit != wanted && !other.unit.isMetric()) ? other : one));
        return List.copyOf(byZone.values());
    }

    /** The UTM zone there in US survey feet, which EPSG has for the United States alone. */
    public Optional<Candidate> utmInFeet() {
        return candidates.stream()
                .filter(each -> each.entry.name().matches("NAD83 / BLM \\d+N \\(ftUS\\)"))
                .findFirst();
    }

    private static Kind kindOf(Row row) {
        String name = row.entry.name();
        if (name.startsWith("WGS 84 / UTM zone ")) {
            return Kind.UTM;
        }
        if (name.startsWith("NAD83 / ") && row.projection.startsWith("SPCS83")) {
            return Kind.STATE_PLANE;
        }
        return NATIONAL.contains(row.entry.code())
                        || NATIONAL_ZONE.matcher(name).matches()
                ? Kind.NATIONAL
                : Kind.OTHER;
    }

    /** The zones of a whole continent yield to a country's own grid, unless the place lies at the very edge of that. */
    private static double mostDepth(Row row) {
        return row.entry.name().startsWith("ETRS89 / UTM") ? DEPTH_OF_A_BORDER : 1;
    }

    private static LengthUnit unitOf(Row row) {
        return row.unit == FOOT ? LengthUnit.FOOT : row.unit == US_FOOT ? LengthUnit.US_FOOT : LengthUnit.METRE;
    }
}
