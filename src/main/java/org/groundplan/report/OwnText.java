package org.groundplan.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groundplan.site.Column;
import org.groundplan.site.Hue;
import org.groundplan.site.LayerKey;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Table;

/** The paragraphs that the user has written for the sections of the reports. They are a table among the site's layers. */
final class OwnText {
    private static final LayerKey<Table> LAYER = new LayerKey<>("report-text", Table.class);

    private OwnText() {}

    /** The text for a section; empty if there is none. */
    static String of(Site site, Section section) {
        return site.data(LAYER).stream()
                .flatMap(table -> IntStream.range(0, table.rows())
                        .filter(row -> table.column("section").text(row).equals(section.id()))
                        .mapToObj(table.column("text")::text))
                .findFirst()
                .orElse("");
    }

    /** The text for a section, split at its blank lines. */
    static List<String> paragraphs(Site site, Section section) {
        return Arrays.stream(of(site, section).split("\\n\\s*\\n", -1))
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** The site with a text for each section, where the empty text stands for none. */
    static Site with(Site site, Function<Section, String> text) {
        List<Section> written = Arrays.stream(Section.values())
                .filter(section -> !text.apply(section).isEmpty())
                .toList();
        if (written.isEmpty()) {
            return site.without(LAYER.name());
        }
        Table table = Table.of(
                Column.ofTexts(
                        "section", "Section", written.stream().map(Section::id).toList()),
                Column.ofTexts("text", "Text", written.stream().map(text).toList()));
        return site.with(
                LAYER.layer("Paragraphs for the report", table, Hue.INK).with(ResultKeys.HAND_EDITED, true));
    }
}
