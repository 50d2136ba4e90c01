package org.groundplan.modules.load;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.modules.common.parameters.TableParameters;
import org.groundplan.site.AssumptionKeys;

/** The parameters of {@link ImportData}. */
final class ImportParameters {
    static final ValueType<Path> FILE = Types.inputFile(List.of(
            SharedParameters.TABLES, GisFiles.KIND, new Editor.FileKind("Field logs", List.of("nmea", "log", "stn"))));

    static final Parameter<Path> COG = Parameter.of("cog", "Tracks (COG file)", FILE)
            .help("The course over ground: x, y and perhaps seconds. A GIS, GPX or NMEA file serves too.")
            .repeated()
            .build();
    static final Parameter<Path> ANOMALIES = Parameter.of("anomalies", "Anomalies", FILE)
            .help("What was detected: x and y, perhaps with an ID before and a response after.")
            .repeated()
            .build();
    static final Parameter<Double> WIDTH = Parameter.of("width", "Swath width", NumberType.LENGTH)
            .help(
                    "The width of ground that the instrument saw: one for all files of tracks and counts, or one for each.")
            .repeated()
            .assumed(AssumptionKeys.SWATH_WIDTH)
            .build();
    static final Parameter<Boolean> REPLACE = Parameter.of("replace", "Replace what was loaded before", Types.FLAG)
            .help("Otherwise the files add to it.")
            .build();
    static final Parameter<String> CRS = TableParameters.of(
                    "crs", "Coordinate system of the files", SharedParameters.SYSTEM)
            .help("Only if it is not the site's, and the files do not say.")
            .build();
    static final Parameter<String> LINE = TableParameters.of("line", "Line column", Types.COLUMN)
            .help("A change in this column of a COG file starts a new transect.")
            .build();
    static final Parameter<Double> MAX_STEP = TableParameters.of("max-step", "Longest step", NumberType.LENGTH)
            .help("A track is split where two points are farther apart. By default, that is five times its usual step.")
            .build();
    static final Parameter<Boolean> AS_LOGGED = TableParameters.of(
                    "as-logged", "Take every position as logged", Types.FLAG)
            .help(
                    "Otherwise rows at 0,0 are lost fixes, a stop counts as one point, and an array of sensors as its middle.")
            .build();

    static final Parameter<String> LAYER = SharedParameters.LAYER_IN_FILE.toBuilder()
            .section(TableParameters.SECTION)
            .build();

    private ImportParameters() {}

    /** All of them, with those for samples and for tables, in the wizard's order. */
    static List<Parameter<?>> all() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(COG, ANOMALIES, WIDTH, EvidenceParameters.WHOLE_SITE, REPLACE),
                        EvidenceParameters.FOLDED,
                        SampleParameters.ALL,
                        TableParameters.POSITION,
                        List.of(CRS, LINE, MAX_STEP, AS_LOGGED),
                        TableParameters.FORM,
                        List.of(LAYER))
                .flatMap(List::stream)
                .toList();
    }

    /** Those that a table of samples needs. */
    static List<Parameter<?>> ofSamples() {
        return Stream.<List<Parameter<?>>>of(
                        SampleParameters.ALL,
                        List.of(REPLACE),
                        TableParameters.POSITION,
                        List.of(CRS),
                        TableParameters.FORM,
                        List.of(LAYER))
                .flatMap(List::stream)
                .toList();
    }
}
