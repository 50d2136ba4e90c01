package org.groundplan.io.document;

import java.util.List;
import org.groundplan.core.Internal;
import org.groundplan.render.Picture;

/** One part of a document. Its texts are plain: nothing in them is markup. */
public sealed interface Block {
    /**
     * A heading. Level 0 is the document's title.
     *
     * @param number such as "2.1" or "Appendix A"; empty for none
     */
    record Title(int level, String number, String text) implements Block {
        public Title(int level, String text) {
            this(level, "", text);
        }

        /** The text after its number. */
        public String label() {
            return number.isEmpty() ? text : number + "  " + text;
        }
    }

    /** The table of contents, which lists the headings that follow it. */
    @Internal
    record Contents() implements Block {}

    /** Starts a new page, in a format that has pages. */
    @Internal
    record PageBreak() implements Block {}

    /** A paragraph, whose lead, if it has one, stands in bold before it. */
    record Prose(Tone tone, String lead, String text) implements Block {
        public static Prose plain(String text) {
            return new Prose(Tone.PLAIN, "", text);
        }
    }

    /** How a paragraph is set. */
    enum Tone {
        PLAIN,
        /** Plain, and on one page with what follows it. */
        OPENING,
        /** Small and grey. */
        ASIDE,
        WARNING,
        STATEMENT,
        /** In a fixed width, with its lines kept. */
        CODE
    }

    /**
     * A table. It has no row of headings if they are all empty.
     *
     * @param number its place among the document's tables; zero if it is not numbered
     */
    record Rows(int number, String caption, List<Field> fields, List<List<String>> rows) implements Block {
        public Rows(String caption, List<Field> fields, List<List<String>> rows) {
            this(0, caption, fields, rows);
        }

        /** The caption after its number. */
        public String label() {
            return number == 0 ? caption : "Table " + number + ". " + caption;
        }

        boolean hasHeadings() {
            return fields.stream().anyMatch(field -> !field.heading.isEmpty());
        }
    }

    /** A column of a table. */
    record Field(String heading, Setting setting) {}

    /** How a column is set. */
    enum Setting {
        TEXT,
        LABEL,
        NUMBER,
        CODE,
        /** With room to write in by hand. */
        BLANK
    }

    /**
     * Pictures side by side, which together are no wider than a page.
     *
     * @param number its place among the document's figures; zero if it has no number and no caption
     */
    record Pictures(int number, String caption, List<Picture> pictures) implements Block {
        public Pictures(List<Picture> pictures) {
            this(0, "", pictures);
        }

        /** The caption after its number. */
        public String label() {
            return number == 0 ? "" : "Figure " + number + ". " + caption;
        }
    }
}
