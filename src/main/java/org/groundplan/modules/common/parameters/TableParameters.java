package org.groundplan.modules.common.parameters;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.groundplan.analysis.Arguments;
import org.groundplan.analysis.Editor;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.Parameter;
import org.groundplan.analysis.ParameterException;
import org.groundplan.analysis.Types;
import org.groundplan.analysis.ValueType;
import org.groundplan.core.Failures;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.io.file.Encodings;
import org.groundplan.io.survey.Placement;
import org.groundplan.io.survey.XyColumns;
import org.groundplan.io.table.AngleNotation;
import org.groundplan.io.table.DecimalMark;
import org.groundplan.io.table.Row;
import org.groundplan.io.table.RowFilter;
import org.groundplan.io.table.Separator;
import org.groundplan.io.table.TableFile;
import org.groundplan.io.table.TableHints;
import org.groundplan.site.Column;
import org.groundplan.site.Table;

/** The parameters that correct how a table is read, whatever it holds. */
@Internal
public final class TableParameters {
    /** The section of a wizard that they stand in. */
    public static final String SECTION = "Correct how the files are read";

    private static final int PREVIEW_ROWS = 5;

    public static final Parameter<String> X = of("x", "X column", Types.COLUMN)
            .help("The easting or longitude, by name or number.")
            .build();

    public static final Parameter<String> Y = of("y", "Y column", Types.COLUMN)
            .help("The northing or latitude, by name or number.")
            .build();

    public static final Parameter<AngleNotation> ANGLES = of(
                    "angles", "Latitude and longitude as", Types.choice(AngleNotation.class, AngleNotation::label))
            .help("Needed only where each is one number, and its notation is not recognised.")
            .build();

    public static final Parameter<RowFilter> ONLY = of(
                    "only",
                    "Only the rows with",
                    Types.of("COLUMN=VALUE", new Editor.Text(), RowFilter::parse, RowFilter::text))
            .help("A column and its value, such as matrix=soil.")
            .repeated()
            .build();

    public static final Parameter<Separator> SEPARATOR = of(
                    "separator", "Separator", Types.choice(Separator.class, Separator::label))
            .help("What stands between the fields.")
            .build();

    public static final Parameter<DecimalMark> DECIMAL = of(
                    "decimal", "Decimal mark", Types.choice(DecimalMark.class, DecimalMark::label))
            .help("What stands before the fraction of a number.")
            .build();

    public static final Parameter<Charset> ENCODING = of(
                    "encoding",
                    "Encoding",
                    Types.of("NAME", new Editor.Suggested(), TableParameters::encoding, Charset::name))
            .help("Such as UTF-8, UTF-16LE or windows-1252.")
            .build();

    public static final Parameter<Integer> HEADER_LINE = of(
                    "header-line", "Line of the column names", Types.integer(0, 100_000))
            .help("Lines above it are skipped. 0 means that the file starts with its data.")
            .build();

    /** Those that say where the position is. */
    public static final List<Parameter<?>> POSITION = List.of(X, Y, ANGLES);

    /** Those that say how the file was saved, and which rows to take. */
    public static final List<Parameter<?>> FORM = List.of(ONLY, SEPARATOR, DECIMAL, ENCODING, HEADER_LINE);

    private TableParameters() {}

    /** Starts a parameter in their section. */
    public static <T> Parameter.Builder<T> of(String key, String label, ValueType<T> type) {
        return Parameter.of(key, label, type).section(SECTION);
    }

    /** What some arguments say about how a table was saved. */
    public static TableHints hints(Arguments arguments) {
        return new TableHints(
                arguments.find(ENCODING),
                arguments.find(SEPARATOR),
                arguments.find(DECIMAL),
                arguments.find(HEADER_LINE),
                arguments.find(SharedParameters.LAYER_IN_FILE),
                arguments.all(ONLY));
    }

    /**
     * Whether the user names the columns of the position.
     *
     * @throws ParameterException if only one is named
     */
    public static boolean namesColumns(Arguments arguments) {
        if (arguments.has(X) != arguments.has(Y)) {
            throw (arguments.has(X) ? Y : X).invalid("Name both columns, or neither.");
        }
        return arguments.has(X);
    }

    /**
     * The columns of the position: those that the user names if {@code named}, and else those detected.
     *
     * @throws InputException if they are absent or not clear
     */
    public static XyColumns columns(
            Arguments arguments, TableFile table, Placement placement, boolean named, boolean mayStartWithId) {
        Optional<AngleNotation> notation = arguments.find(ANGLES);
        return named
                ? XyColumns.named(table, arguments.get(X), arguments.get(Y)).asWrittenIn(table, placement, notation)
                : XyColumns.detect(table, placement, mayStartWithId, notation);
    }

    /** Warns of what was guessed about a table that its first rows do not show. */
    public static void noteReading(Arguments arguments, TableFile table, XyColumns position, Outcome.Builder findings) {
        table.notes().forEach(findings::warn);
        position.notation()
                .filter(notation -> notation != AngleNotation.DEGREES && !arguments.has(ANGLES))
                .ifPresent(notation -> findings.warn(table.name() + ": its latitudes and longitudes were read as "
                        + notation.label().toLowerCase(Locale.ROOT)
                        + ". If that is wrong, give their notation (--angles)."));
    }

    /**
     * Checks that a choice of rows applied to some table.
     *
     * @throws ParameterException if there is such a choice, and it did not
     */
    public static void requireFilterUsed(Arguments arguments, boolean used) {
        if (arguments.has(ONLY) && !used) {
            throw ONLY.invalid(
                    "There is no column \"" + arguments.all(ONLY).get(0).column() + "\".");
        }
    }

    /** Adds a table's first rows to the findings, with the columns of the position marked if they are known. */
    public static void show(TableFile table, Supplier<XyColumns> position, String key, Outcome.Builder findings) {
        findings.choices(X, table.columns())
                .choices(Y, table.columns())
                .choices(ENCODING, List.of("UTF-8", "UTF-16LE", "windows-1252"));
        XyColumns xy = new XyColumns(-1, -1, false);
        try {
            xy = position.get();
        } catch (InputException unclear) {
            findings.warn(Failures.describe(unclear));
        }
        // A table of dig results may hold no numbers.
        List<Row> data = table.sampleData().isEmpty() ? table.sample() : table.sampleData();
        List<Row> rows = data.stream().limit(PREVIEW_ROWS).toList();
        List<Column> columns = new ArrayList<>();
        for (String name : table.columns()) {
            int column = columns.size();
            String role = xy.east().parts().contains(column)
                    ? " → X"
                    : xy.north().parts().contains(column) ? " → Y" : "";
            columns.add(Column.ofTexts(
                    name,
                    name + role,
                    rows.stream().map(row -> row.field(column)).toList()));
        }
        findings.table(key, table.name() + ": " + table.describe(), new Table(rows.size(), columns));
    }

    private static Charset encoding(String name) {
        return Encodings.named(name).orElseThrow(() -> new InputException("There is no encoding \"" + name + "\"."));
    }
}
