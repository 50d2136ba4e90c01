package org.groundplan.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundplan.io.document.Block;

/** The entries of the manual's glossary that a report needs, so that each term is explained in one place only. */
record Glossary(List<List<String>> entries) {
    private static final String PAGE = "/org/groundplan/docs/glossary.md";

    /** A row of the page's table. Its term may have another form in brackets. */
    private static final Pattern ROW = Pattern.compile("\\| \\*\\*(.+?)\\*\\* \\| (.+) \\|");

    /** The entries whose terms occur in some blocks, in the order of the page. */
    static Glossary usedIn(List<Block> blocks) {
        String text = blocks.stream().flatMap(Glossary::texts).collect(Collectors.joining("\n"));
        return new Glossary(page().lines()
                .map(ROW::matcher)
                .filter(Matcher::matches)
                .filter(row -> occurs(row.group(1), text))
                .map(row -> List.of(row.group(1), row.group(2)))
                .toList());
    }

    void write(Draft draft) {
        if (!entries.isEmpty()) {
            draft.appendix(Section.TERMS.title());
            draft.table("The terms used in this document", TableText.headed("Term", "Meaning"), entries);
        }
    }

    /** Whether a word begins with any form of the term. A final "y" is dropped, so that "anomalies" counts too. */
    private static boolean occurs(String term, String text) {
        return Arrays.stream(term.split("[(),]", -1))
                .map(String::strip)
                .filter(form -> !form.isEmpty())
                .anyMatch(form -> {
                    boolean isAbbreviation = form.equals(form.toUpperCase(Locale.ROOT));
                    String word = isAbbreviation
                            ? Pattern.quote(form) + "\\b"
                            : "(?i)" + Pattern.quote(form.replaceFirst("y$", ""));
                    return Pattern.compile("\\b" + word).matcher(text).find();
                });
    }

    private static Stream<String> texts(Block block) {
        if (block instanceof Block.Prose prose) {
            return Stream.of(prose.lead(), prose.text());
        }
        if (block instanceof Block.Rows table) {
            return Stream.concat(
                    table.fields().stream().map(Block.Field::heading),
                    table.rows().stream().flatMap(List::stream));
        }
        if (block instanceof Block.Pictures figure) {
            return Stream.of(figure.caption());
        }
        return block instanceof Block.Title title ? Stream.of(title.text()) : Stream.empty();
    }

    private static String page() {
        try (InputStream in = Glossary.class.getResourceAsStream(PAGE)) {
            return new String(Objects.requireNonNull(in, PAGE).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The glossary could not be read.", e);
        }
    }
}
