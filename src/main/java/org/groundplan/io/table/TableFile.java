package org.groundplan.io.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.io.file.Encodings;

/** A table in a file, with its encoding, separator, decimal mark and header worked out. Its rows are streamed. */
public final class TableFile {
    private static final int SAMPLE_ROWS = 1000;
    private static final double GEOEAS_MISSING = -999;

    private final Path file;
    private final RowSource source;
    private final String form;
    private final Separator separator;
    private final Heading heading;
    private final List<Row> sample;
    private final List<String> columns;
    private final DecimalMarks marks;
    private final List<ToDoubleBiFunction<String, Row>> readers;

    private TableFile(Path file, RowSource source, Separator separator, String form, TableHints hints) {
        this.file = file;
        this.source = source;
        this.separator = separator;
        this.form = form;
        List<Row> first = source.first(SAMPLE_ROWS + hints.headerLine().orElse(0));
        heading = Heading.of(first, hints.headerLine());
        sample = first.stream()
                .filter(row -> row.line() >= heading.firstDataLine())
                .toList();
        List<Row> data = sample.stream().filter(Heading::isDataLike).toList();
        if (data.isEmpty() && heading.names().size() < 2) {
            throw new InputException(
                    name() + " has no row with two numbers, so it holds no coordinates. Is it the right file?");
        }
        int widest = data.stream().mapToInt(Row::width).max().orElse(0);
        columns = distinctNames(
                heading.names(), hasHeader() ? Math.max(heading.names().size(), 2) : widest);
        marks = new DecimalMarks(name(), data, separator, hints.decimal());
        readers = IntStream.range(0, columns.size()).mapToObj(marks::reader).toList();
    }

    /** Looks at a file and works out its form. */
    public static TableFile open(Path file, TableHints hints) {
        InputFiles.require(file);
        try {
            Charset encoding = hints.encoding().isPresent() ? hints.encoding().get() : Encodings.detect(file);
            Separator separator = hints.separator().orElseGet(() -> detectSeparator(file, encoding));
            String form = encoding.name() + ", " + separator.label().toLowerCase(Locale.ROOT) + " between fields";
            return new TableFile(file, new TextRows(file, encoding, separator), separator, form, hints);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** The file's name, for messages. */
    public String name() {
        return InputFiles.name(file);
    }

    /** The distinct names of the columns: from the header, or "Column 1" and so on. */
    public List<String> columns() {
        return columns;
    }

    public boolean hasHeader() {
        return !heading.names().isEmpty();
    }

    public Dialect dialect() {
        return heading.dialect();
    }

    public Separator separator() {
        return separator;
    }

    public DecimalMark decimalMark() {
        return marks.overall();
    }

    /** The line of the column names, or 0. */
    public int headerLine() {
        return (int) heading.line();
    }

    /** What was detected, as a phrase. */
    public String describe() {
        String family = dialect() == Dialect.PLAIN ? "" : dialect() == Dialect.GEOEAS ? "GeoEAS, " : "Geosoft XYZ, ";
        String names = hasHeader() ? "names on line " + heading.line() : "no header";
        return family + form + ", decimal " + decimalMark().name().toLowerCase(Locale.ROOT) + ", " + names;
    }

    /** The first thousand or so rows under the header, blank ones included. */
    public List<Row> sample() {
        return sample;
    }

    /** Those of the first rows that hold at least two numbers. */
    public List<Row> sampleData() {
        return sample.stream().filter(Heading::isDataLike).toList();
    }

    /** Streams every row under the header, blank ones included. */
    public void forEach(Progress progress, Consumer<Row> visitor) {
        source.forEach(progress, row -> {
            if (row.line() >= heading.firstDataLine()) {
                visitor.accept(row);
            }
            return true;
        });
    }

    /** The number in a field, or NaN if it holds none. */
    public double number(Row row, int column) {
        return number(row.field(column), row, column);
    }

    /** The number in a part of a field, read as that column's numbers are. */
    public double number(String text, Row row, int column) {
        double value = readers.get(column).applyAsDouble(text, row);
        return value == GEOEAS_MISSING && dialect() == Dialect.GEOEAS ? Double.NaN : value;
    }

    /** Whether a field says "no value". */
    public boolean isMissing(Row row, int column) {
        String field = row.field(column);
        return NumberText.isMissing(field)
                || (dialect() == Dialect.GEOEAS && NumberText.parse(field, DecimalMark.POINT) == GEOEAS_MISSING);
    }

    /** Whether a row starts a new line of a Geosoft file. */
    public boolean startsLine(Row row) {
        return Heading.startsGeosoftLine(row);
    }

    /** The index of the column with this name, in any case and with or without its unit, or with this number from 1. */
    public int column(String nameOrNumber) {
        return find(nameOrNumber)
                .orElseThrow(() -> new InputException(
                        name() + " has no column \"" + nameOrNumber + "\". Its columns are " + listColumns() + "."));
    }

    /** Like {@link #column}, but empty if there is none. */
    public OptionalInt find(String nameOrNumber) {
        String wanted = nameOrNumber.strip();
        List<Predicate<String>> tests = List.of(
                wanted::equals,
                wanted::equalsIgnoreCase,
                name -> ColumnNames.bare(name).equals(ColumnNames.bare(wanted)));
        for (Predicate<String> test : tests) {
            List<String> matches = columns.stream().filter(test).toList();
            if (matches.size() == 1) {
                return OptionalInt.of(columns.indexOf(matches.get(0)));
            }
        }
        if (wanted.matches("[1-9]\\d{0,5}") && Integer.parseInt(wanted) <= columns.size()) {
            return OptionalInt.of(Integer.parseInt(wanted) - 1);
        }
        return OptionalInt.empty();
    }

    /** The names of the columns, for a message. */
    public String listColumns() {
        return columns.stream().limit(40).map(NumberText::excerpt).collect(Collectors.joining(", "));
    }

    /** An error in a row. */
    public InputException error(Row row, String cause) {
        return new InputException(name() + ", line " + row.line() + ": " + cause);
    }

    static InputException tooManyRows(String name) {
        return new InputException(name + " has more than " + Numbers.readable(Limits.ROWS)
                + " rows, which is the limit for one file. Split it, or thin it out.");
    }

    /** The separator that gives the most rows with two numbers and, of those that do about as well, the least left over. */
    private static Separator detectSeparator(Path file, Charset encoding) {
        record Trial(Separator separator, long rows, double textShare) {}
        List<Trial> trials = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            List<Row> data = new ArrayList<>();
            try {
                new TextRows(file, encoding, separator).forEach(Progress.NONE, row -> {
                    data.addAll(Heading.isDataLike(row) ? List.of(row) : List.of());
                    return data.size() < 200 && row.line() < SAMPLE_ROWS;
                });
            } catch (InputException unreadableThisWay) {
                // The rows so far still count. If this separator wins, reading the file reports the fault.
            }
            long fields = data.stream().mapToLong(Row::width).sum();
            long numbers = data.stream().mapToLong(Heading::numbers).sum();
            trials.add(new Trial(separator, data.size(), 1 - numbers / (double) Math.max(1, fields)));
        }
        long most = trials.stream().mapToLong(Trial::rows).max().orElse(0);
        List<Trial> good = trials.stream()
                .filter(trial -> trial.rows > 0 && trial.rows >= 0.6 * most)
                .toList();
        if (good.isEmpty()) {
            return Separator.COMMA;
        }
        Trial last = good.get(good.size() - 1);
        // "1,5 2,5" splits at commas too, but leaves text between its numbers.
        boolean spaced = good.get(0).separator == Separator.COMMA && last.textShare < good.get(0).textShare;
        return spaced ? last.separator : good.get(0).separator;
    }

    private static List<String> distinctNames(List<String> header, int count) {
        Set<String> names = new LinkedHashSet<>();
        for (int column = 0; column < count; column++) {
            String name = column < header.size() && !header.get(column).isEmpty()
                    ? header.get(column)
                    : "Column " + (column + 1);
            while (!names.add(name)) {
                name += " (" + (column + 1) + ")";
            }
        }
        return List.copyOf(names);
    }
}
