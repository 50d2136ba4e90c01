package org.groundplan.modules.common.areas;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.geometry.Shapes;
import org.groundplan.io.crs.Crs;
import org.groundplan.io.crs.Transform;
import org.groundplan.io.dxf.DrawingUnit;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.table.LengthUnits;
import org.groundplan.io.vector.ClosedLines;
import org.groundplan.io.vector.Features;
import org.groundplan.io.vector.LayerRequest;
import org.groundplan.modules.common.parameters.Plausibility;
import org.groundplan.site.Column;
import org.groundplan.site.LengthUnit;
import org.groundplan.site.Site;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the polygons of a GIS file or of a list of corners, and places them on a site. */
@Internal
public final class PolygonFile {
    public static final Parameter<DrawingUnit> DRAWING_UNIT = Parameter.of(
                    "drawing-unit",
                    "Unit of the drawing",
                    Types.choice(
                            List.of(DrawingUnit.values()), DrawingUnit::id, unit -> Words.capitalised(unit.label())))
            .help("Only if the file is not in the unit of its coordinate system, as with a plan in millimetres.")
            .advanced()
            .build();

    private static final List<String> NAME_COLUMNS =
            List.of("name", "label", "title", "site", "site_name", "area_name");

    private PolygonFile() {}

    /**
     * What a file holds, in its own coordinates.
     *
     * @param unit the unit that a table's header gives them
     */
    public record Content(Features features, Optional<LengthUnits> unit) {}

    /**
     * The polygons in a file. A file with no polygons may give closed lines instead, and a table lists corners.
     *
     * @param placement where they are expected
     */
    public static Content read(
            Path file,
            LayerRequest request,
            Arguments arguments,
            Placement placement,
            Plausibility checks,
            Outcome.Builder findings) {
        return GisFiles.reads(file)
                ? new Content(polygons(file, request), Optional.empty())
                : new CornerTable(file, arguments, placement).read(checks, findings);
    }

    private static Features polygons(Path file, LayerRequest request) {
        Features features = GisFiles.read(file, request);
        Features polygons = features.where(shape -> !Shapes.polygons(shape).isEmpty());
        if (polygons.shapes().isEmpty()) {
            Features enclosed = ClosedLines.polygons(features);
            if (enclosed.shapes().isEmpty()) {
                boolean lines = !features.parts(1).shapes().isEmpty();
                throw GisFiles.lacks("polygons", lines ? features.noting("Its lines do not close.") : features, file);
            }
            return enclosed;
        }
        int others = features.shapes().size() - polygons.shapes().size();
        return others == 0
                ? polygons
                : polygons.noting(InputFiles.name(file) + ": skipped "
                        + Numbers.count(others, "point or line", "points and lines") + ".");
    }

    /**
     * Features in the unit of their system, from the unit in which the user or their header says that they are drawn.
     *
     * @throws InputException if there is such a unit, and the system is in degrees
     */
    public static Features declaredAs(Content content, Crs system, Arguments arguments) {
        Features features = content.features;
        Optional<DrawingUnit> drawn = arguments.find(DRAWING_UNIT);
        if (drawn.isEmpty()) {
            return system.unit()
                    .flatMap(unit -> content.unit
                            .filter(stated -> stated.convert(1, unit) != 1)
                            .map(stated -> scaled(features, stated.convert(1, unit), system)
                                    .noting("The corners were converted from " + stated.label()
                                            + ", as their header says, to " + unit.label()
                                            + ". If they are in another unit, give it (--drawing-unit).")))
                    .orElse(features.declaredAs(system));
        }
        LengthUnit unit = system.unit()
                .orElseThrow(() -> DRAWING_UNIT.invalid(
                        system.system().label() + " is not in metres or feet, so it cannot be scaled. Leave it out."));
        return scaled(features, drawn.get().metres() / unit.metres(), system);
    }

    /** Features that have a system, in that of the site. */
    public static Features placed(Features features, Site site, Plausibility checks) {
        Features placed = features.in(Crs.of(site));
        Transform used = Transform.between(features.crs().orElseThrow(), Crs.of(site), features.envelope());
        checks.coordinateSystem(used, site, placed.envelope());
        return placed;
    }

    private static Features scaled(Features features, double factor, Crs system) {
        AffineTransformation scale = AffineTransformation.scaleInstance(factor, factor);
        List<Geometry> scaled = features.shapes().stream().map(scale::transform).toList();
        return new Features(scaled, features.attributes(), Optional.of(system), features.notes());
    }

    /** Refuses coordinates that cannot be the degrees which their system says that they are. */
    public static void checkDegrees(Crs own, Envelope where) {
        if (own.geographic() && !where.isNull() && !new Envelope(-360, 360, -90, 90).covers(where)) {
            throw new InputException("The coordinates are not degrees, as "
                    + own.system().label() + " would have them. Give their system (--crs).");
        }
    }

    /** The column that names the features, if they have one. */
    public static Optional<Column> names(Features features) {
        return features.attributes().columns().stream()
                .filter(column -> NAME_COLUMNS.contains(column.name().toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
