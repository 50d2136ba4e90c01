package org.groundplan.modules.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.InputException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;
import org.groundplan.io.lab.LabChoices;
import org.groundplan.io.survey.NonDetects;
import org.groundplan.io.table.LengthUnits;

/** The parameters of {@link ImportData} for samples. */
final class SampleParameters {
    private static final String SAMPLE_SECTION = "Soil samples instead";
    private static final String RESULT_SECTION = "Correct how the results are read";

    static final Parameter<Path> SAMPLES = Parameter.of("samples", "Samples", ImportParameters.FILE)
            .help("Measurements at points, with a column or a row for each analyte.")
            .repeated()
            .section(SAMPLE_SECTION)
            .build();

    static final Parameter<String> VALUE = of("value", "Analyte to map", Types.COLUMN, SAMPLE_SECTION)
            .help("The analyte that later steps use unless told otherwise. The others are kept too.")
            .build();

    static final Parameter<NonDetects> NON_DETECTS = of(
                    "non-detects",
                    "Non-detects count as",
                    Types.choice(NonDetects.class, NonDetects::label),
                    SAMPLE_SECTION)
            .help("For results such as <0.5, 0.5 U or ND.")
            .byDefault("half")
            .build();

    static final Parameter<Duplicates> DUPLICATES = of(
                    "duplicates",
                    "Duplicates count as",
                    Types.choice(Duplicates.class, Duplicates::label),
                    SAMPLE_SECTION)
            .help("For several results of one analyte at one place and depth.")
            .byDefault("mean")
            .build();

    static final Parameter<String> UNIT = of(
                    "value-unit", "Unit of the analyte", Types.text("UNIT", new Editor.Suggested()), RESULT_SECTION)
            .help("Such as mg/kg. Results in another unit are converted, and those with none are taken to be in it.")
            .build();

    static final Parameter<String> DEPTH = of("depth", "Depth column", Types.COLUMN, RESULT_SECTION)
            .help(
                    "Depths, intervals such as 0-6 in, or the tops of intervals. One called \"depth\" or \"top\" is found by itself.")
            .build();

    static final Parameter<String> BOTTOM = of("bottom", "Bottom column", Types.COLUMN, RESULT_SECTION)
            .help("The depths at which the intervals end.")
            .build();

    static final Parameter<LengthUnits> DEPTH_UNIT = of(
                    "depth-unit",
                    "Unit of the depths",
                    Types.choice(
                            List.of(LengthUnits.METRE, LengthUnits.CENTIMETRE, LengthUnits.FOOT, LengthUnits.INCH),
                            LengthUnits::symbol,
                            unit -> Words.capitalised(unit.label())),
                    RESULT_SECTION)
            .help("By default, it is the one in the header, or else the site's.")
            .build();

    static final Parameter<String> ANALYTE_COLUMN = of(
                    "analyte-column", "Column of analytes", Types.COLUMN, RESULT_SECTION)
            .help("In a table with a row for each analyte, the column that names it.")
            .build();

    static final Parameter<String> RESULT_COLUMN = of(
                    "result-column", "Column of results", Types.COLUMN, RESULT_SECTION)
            .help("In a table with a row for each analyte, the column of its results.")
            .build();

    static final Parameter<String> QUALIFIER_COLUMN = of(
                    "qualifier-column", "Column of qualifiers", Types.COLUMN, RESULT_SECTION)
            .help("The laboratory's codes, such as U and J, for the analyte to map.")
            .build();

    static final Parameter<String> NON_DETECT_CODE = of(
                    "non-detect-code",
                    "Other code for a non-detect",
                    Types.text("CODE", new Editor.Text()),
                    RESULT_SECTION)
            .help("A qualifier other than U, ND and <. With \"negative\", -5 is read as <5.")
            .repeated()
            .build();

    static final Parameter<String> MISSING = of(
                    "missing",
                    "Dummy value",
                    Types.of("NUMBER", new Editor.Text(), SampleParameters::dummy, text -> text),
                    RESULT_SECTION)
            .help(
                    "A number that stands for no result, besides -9999 and its like. With \"none\", every number is a result.")
            .repeated()
            .build();

    static final List<Parameter<String>> COLUMNS =
            List.of(DEPTH, BOTTOM, ANALYTE_COLUMN, RESULT_COLUMN, QUALIFIER_COLUMN);

    static final List<Parameter<?>> ALL = List.of(
            SAMPLES,
            VALUE,
            NON_DETECTS,
            DUPLICATES,
            UNIT,
            DEPTH,
            BOTTOM,
            DEPTH_UNIT,
            ANALYTE_COLUMN,
            RESULT_COLUMN,
            QUALIFIER_COLUMN,
            NON_DETECT_CODE,
            MISSING);

    private SampleParameters() {}

    /** What the arguments say about the tables, with the analyte to map. */
    static LabChoices choices(Arguments arguments, Optional<String> analyte) {
        return new LabChoices(
                analyte,
                arguments.find(ANALYTE_COLUMN),
                arguments.find(RESULT_COLUMN),
                arguments.find(QUALIFIER_COLUMN),
                arguments.all(MISSING),
                arguments.all(NON_DETECT_CODE));
    }

    private static <T> Parameter.Builder<T> of(String key, String label, ValueType<T> type, String section) {
        return Parameter.of(key, label, type).section(section).onlyIf(arguments -> arguments.has(SAMPLES));
    }

    private static String dummy(String text) {
        if (!text.equalsIgnoreCase("none") && Double.isNaN(Numbers.parseOrNaN(text))) {
            throw new InputException("Give a number, or \"none\".");
        }
        return text;
    }
}
