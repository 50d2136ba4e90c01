package org.groundplan.io.document;

import java.util.List;
import org.groundplan.render.Picture;

/** One part of a document. Its texts are plain: nothing in them is markup. */
public sealed interface Block {
    /** Level 0 is the document's title. */
    record Title(int level, String text) implements Block {}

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

    /** A table. It has no row of headings if they are all empty. */
    record Rows(String caption, List<Field> fields, List<List<String>> rows) implements Block {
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

    /** Pictures side by side, which together are no wider than a page. */
    record Pictures(List<Picture> pictures) implements Block {}
}
