package org.groundplan.modules.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.NumberType;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Words;
import org.groundplan.io.evidence.DigWords;
import org.groundplan.io.evidence.Waypoints;
import org.groundplan.io.gis.GisFiles;
import org.groundplan.io.table.LengthUnits;
import org.groundplan.modules.common.areas.CornerTable;
import org.groundplan.modules.common.areas.PolygonFile;
import org.groundplan.modules.common.parameters.SharedParameters;
import org.groundplan.site.Areas;
import org.groundplan.site.Layers;
import org.groundplan.site.Quantity;

/** The parameters of {@link ImportData} for fully covered ground, counts by segment and dig results. */
final class EvidenceParameters {
    /** The text of {@link #COVERAGE} that stands for all of the site. */
    static final String SITE = "site";

    private static final String SECTION = "Grids, counts and digs";

    static final Parameter<Boolean> WHOLE_SITE = Parameter.of(
                    "whole-site", "The whole site was surveyed in full", Types.FLAG)
            .help("As by an aerial survey or a map of craters. The anomalies then need no tracks.")
            .build();
    static final Parameter<String> COVERAGE = Parameter.of(
                    "coverage",
                    "Fully covered ground",
                    Types.of(
                            "FILE|site|LAYER",
                            new Editor.FilePath(List.of(GisFiles.KIND, SharedParameters.TABLES), false),
                            EvidenceParameters::fileOrName,
                            text -> text))
            .help(
                    "A file of the polygons in which every anomaly was located, such as grids. The word \"site\", or a layer's name, serves too.")
            .repeated()
            .section(SECTION)
            .build();
    static final Parameter<String> COVERAGE_LAYER = Parameter.of(
                    "coverage-layer",
                    "Or a layer of it",
                    Types.layer(layer ->
                            layer.data() instanceof Areas && !layer.name().equals(Layers.COVERAGE)))
            .help("Such as the planned grids or the regions, if all of it was surveyed.")
            .section(SECTION)
            .build();
    static final Parameter<Boolean> AT_RANDOM = Parameter.of("placed-at-random", "It was placed at random", Types.FLAG)
            .help(
                    "With no regard to where items might lie. Only then can a confidence statement take it as a sample of other ground.")
            .onlyIf(arguments -> arguments.has(COVERAGE) || arguments.has(COVERAGE_LAYER))
            .section(SECTION)
            .build();
    static final Parameter<Double> REPEAT_DISTANCE = Parameter.of(
                    "repeat-distance",
                    "Distance for repeats",
                    NumberType.of(Quantity.LENGTH).atLeast(0))
            .help(
                    "Where fully covered ground overlaps a transect, a new anomaly this near to an earlier one is the same.")
            .byDefault("1m")
            .onlyIf(arguments -> arguments.has(ImportParameters.ANOMALIES)
                    && arguments.site().has(Layers.TRANSECTS))
            .section(SECTION)
            .build();

    static final Parameter<Path> COUNTS = Parameter.of("counts", "Counts by segment", ImportParameters.FILE)
            .help("VSP's reconnaissance file of waypoints, or a table with a count and a place for each segment.")
            .repeated()
            .section(SECTION)
            .build();
    static final Parameter<String> COUNT_COLUMN = of(COUNTS, "count-column", "Columns to count", Types.COLUMN)
            .help("They are added up. By default, it is \"count\", or all of surf_hits, uxo, dmm, md, rrd and cd.")
            .repeated()
            .build();
    static final Parameter<String> LENGTH_COLUMN = of(COUNTS, "length-column", "Length column", Types.COLUMN)
            .help("The distance walked for each count. A row's place is then the middle of its segment.")
            .build();
    static final Parameter<Double> SEGMENT_LENGTH = of(
                    COUNTS, "segment-length", "Or length of every segment", NumberType.LENGTH)
            .help("For a table that gives only the middles and the counts.")
            .insteadOf(LENGTH_COLUMN)
            .build();
    static final Parameter<Waypoints.CountsFor> COUNTS_FOR = of(
                    COUNTS,
                    "counts-for",
                    "A waypoint's counts are of",
                    Types.choice(Waypoints.CountsFor.class, Waypoints.CountsFor::label))
            .help("By default, it is the side that leaves no count over at the end of a line.")
            .build();

    static final Parameter<Path> DIGS = Parameter.of("digs", "Dig results", ImportParameters.FILE)
            .help(
                    "An anomaly's id, or x and y, and a result such as UXO, MD or no contact; perhaps a type and a depth.")
            .repeated()
            .section(SECTION)
            .build();
    static final Parameter<DigWords.Meaning> WORD = of(
                    DIGS,
                    "word",
                    "Meanings of other words",
                    Types.sampled(
                            Types.lengthy(Types.of(
                                    "WORD=MEANING",
                                    new Editor.Text(),
                                    DigWords.Meaning::parse,
                                    DigWords.Meaning::text)),
                            "frag=md"))
            .help("For results that are not known. The meanings are " + Words.list(DigWords.MEANINGS, "and") + ".")
            .repeated()
            .remembered()
            .build();
    static final Parameter<Double> MATCH_DISTANCE = of(
                    DIGS, "match-distance", "Distance for a match", NumberType.LENGTH)
            .help("A result with no known id belongs to the nearest anomaly within this distance.")
            .byDefault("1.5m")
            .build();
    static final Parameter<String> DIG_RESULT = of(DIGS, "dig-result", "Result column", Types.COLUMN)
            .help("By default, it is the one called \"result\" or \"class\".")
            .build();
    static final Parameter<String> DIG_ID = of(DIGS, "dig-id", "ID column", Types.COLUMN)
            .help("The one that holds the ids of the anomalies.")
            .build();
    static final Parameter<String> DIG_DEPTH = of(DIGS, "dig-depth", "Depth column", Types.COLUMN)
            .help("By default, it is the one called \"depth\".")
            .build();
    static final Parameter<LengthUnits> DIG_DEPTH_UNIT = of(
                    DIGS, "dig-depth-unit", "Unit of the depths", SampleParameters.DEPTH_UNIT.type())
            .help("By default, it is the one in the field or the header, or else the site's.")
            .build();

    /** Those that name a column of a table. */
    static final List<Parameter<?>> COLUMNS = List.of(COUNT_COLUMN, LENGTH_COLUMN, DIG_RESULT, DIG_ID, DIG_DEPTH);

    /** All that are in the folded section, in the wizard's order. */
    static final List<Parameter<?>> FOLDED = List.of(
            COVERAGE,
            COVERAGE_LAYER,
            AT_RANDOM,
            CornerTable.AREA_COLUMN.toBuilder()
                    .onlyIf(arguments -> arguments.has(COVERAGE))
                    .section(SECTION)
                    .build(),
            PolygonFile.DRAWING_UNIT.toBuilder()
                    .onlyIf(arguments -> arguments.has(COVERAGE))
                    .section(SECTION)
                    .build(),
            COUNTS,
            COUNT_COLUMN,
            LENGTH_COLUMN,
            SEGMENT_LENGTH,
            COUNTS_FOR,
            DIGS,
            WORD,
            MATCH_DISTANCE,
            DIG_RESULT,
            DIG_ID,
            DIG_DEPTH,
            DIG_DEPTH_UNIT,
            REPEAT_DISTANCE);

    private EvidenceParameters() {}

    static boolean givesCoverage(Arguments arguments) {
        return arguments.isOn(WHOLE_SITE) || arguments.has(COVERAGE) || arguments.has(COVERAGE_LAYER);
    }

    private static <T> Parameter.Builder<T> of(Parameter<Path> file, String key, String label, ValueType<T> type) {
        return Parameter.of(key, label, type)
                .onlyIf(arguments -> arguments.has(file))
                .section(SECTION);
    }

    /** The absolute path of a file, or else a name, which has neither a folder nor an extension. */
    private static String fileOrName(String text) {
        String name = text.strip();
        return name.matches("[^./\\\\]+")
                        && (name.equalsIgnoreCase(SITE) || !Files.isRegularFile(InputFiles.path(name)))
                ? name
                : InputFiles.require(InputFiles.path(text)).toString();
    }
}
