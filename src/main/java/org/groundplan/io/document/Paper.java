package org.groundplan.io.document;

import java.util.ArrayList;
import java.util.List;

/**
 * A document.
 *
 * @param footer the text at the foot of each page
 * @param letter whether its pages are US letter, and not A4
 */
public record Paper(String title, String footer, boolean letter, List<Block> blocks) {
    /** A heading that the table of contents lists, and the name by which a link reaches it. */
    record Entry(Block.Title title, String anchor) {}

    /** The name by which a link reaches the block at an index. */
    static String anchor(int index) {
        return "part" + index;
    }

    List<Entry> contents() {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Title heading && heading.level() > 0) {
                entries.add(new Entry(heading, anchor(i)));
            }
        }
        return entries;
    }
}
