package org.groundplan.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundplan.core.InputException;
import org.groundplan.core.Internal;
import org.groundplan.core.Numbers;
import org.groundplan.core.Words;

/**
 * A test of a table's rows, such as {@code response < 5 and class = geology}. A column is given by its name or its heading, in
 * any case. Texts are compared ignoring case. A row whose value is missing passes no test of that column.
 */
@Internal
public record Condition(List<Clause> clauses) {
    private static final String TERM = "(\"[^\"]*\"|[^<>=!\"]+?)";
    private static final Pattern CLAUSE = Pattern.compile(
            "\\G\\s*" + TERM + "\\s*(<=|>=|!=|<|>|=|\\scontains\\s)\\s*" + TERM + "\\s*(?:\\sand\\s|$)",
            Pattern.CASE_INSENSITIVE);

    /** How a value is compared. */
    public enum Relation {
        BELOW("<"),
        AT_MOST("<="),
        ABOVE(">"),
        AT_LEAST(">="),
        EQUAL("="),
        UNEQUAL("!="),
        CONTAINS("contains");

        private final String sign;

        Relation(String sign) {
            this.sign = sign;
        }

        private static Relation of(String sign) {
            return Arrays.stream(values())
                    .filter(relation -> relation.sign.equalsIgnoreCase(sign.strip()))
                    .findFirst()
                    .orElseThrow();
        }

        /** Whether it holds for the sign of a comparison. */
        private boolean holds(int order) {
            return switch (this) {
                case BELOW -> order < 0;
                case AT_MOST -> order <= 0;
                case ABOVE -> order > 0;
                case AT_LEAST -> order >= 0;
                case EQUAL, CONTAINS -> order == 0;
                case UNEQUAL -> order != 0;
            };
        }
    }

    /** One comparison. */
    public record Clause(String column, Relation relation, String value) {
        private IntPredicate on(Table table) {
            Column own = find(table, column).orElseThrow(() -> noColumn(table));
            String wanted = value.toLowerCase(Locale.ROOT);
            if (relation == Relation.CONTAINS) {
                return row -> own.text(row).toLowerCase(Locale.ROOT).contains(wanted);
            }
            if (!own.isNumeric() && (relation == Relation.EQUAL || relation == Relation.UNEQUAL)) {
                return row ->
                        !own.text(row).isEmpty() && relation.holds(own.text(row).equalsIgnoreCase(value) ? 0 : 1);
            }
            double limit = own.quantity() == Quantity.FRACTION && value.endsWith("%")
                    ? Numbers.parse(value.replace("%", "")) / 100
                    : Numbers.parse(value);
            return row -> {
                double difference = numberIn(own, row) - limit;
                return !Double.isNaN(difference) && relation.holds((int) Math.signum(difference));
            };
        }

        private InputException noColumn(Table table) {
            List<String> names = table.columns().stream().map(Column::name).toList();
            return new InputException(
                    "There is no column \"" + column + "\". The columns are " + Words.list(names, "and") + ".");
        }
    }

    public Condition {
        clauses = List.copyOf(clauses);
    }

    /**
     * Reads comparisons that are joined by "and". A name or a value that holds one of the signs goes in double quotes.
     *
     * @throws InputException if the text is no such thing
     */
    public static Condition parse(String text) {
        List<Clause> clauses = new ArrayList<>();
        Matcher matcher = CLAUSE.matcher(text);
        int end = 0;
        while (matcher.find()) {
            clauses.add(new Clause(bare(matcher.group(1)), Relation.of(matcher.group(2)), bare(matcher.group(3))));
            end = matcher.end();
        }
        if (clauses.isEmpty() || end < text.length()) {
            throw new InputException(
                    "Write a column, one of < <= > >= = != or \"contains\", and a value, like response < 5. Join several with \"and\".");
        }
        return new Condition(clauses);
    }

    /** The column with a name or a heading, in any case. */
    public static Optional<Column> find(Table table, String name) {
        return table.find(name)
                .or(() -> table.columns().stream()
                        .filter(column -> column.name().equalsIgnoreCase(name)
                                || column.label().equalsIgnoreCase(name))
                        .findFirst());
    }

    /** A cell's number, also in a column that a few words have made one of texts; NaN if it has none. */
    public static double numberIn(Column column, int row) {
        return column.isNumeric() ? column.number(row) : Numbers.parseOrNaN(column.text(row));
    }

    /**
     * The test of a table's rows.
     *
     * @throws InputException if it lacks a column, or a value that must be a number is none
     */
    public IntPredicate on(Table table) {
        return clauses.stream().map(clause -> clause.on(table)).reduce(row -> true, IntPredicate::and);
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        return clauses.stream()
                .map(clause -> quoted(clause.column) + " " + clause.relation.sign + " " + quoted(clause.value))
                .collect(Collectors.joining(" and "));
    }

    private static String bare(String term) {
        return term.startsWith("\"") ? term.substring(1, term.length() - 1) : term.strip();
    }

    private static String quoted(String term) {
        return term.matches("[^<>=!\\s]+") ? term : "\"" + term + "\"";
    }
}
