package org.groundplan.io.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.groundplan.analysis.Types;
import org.groundplan.core.Progress;
import org.groundplan.render.Picture;

/** Writes a document as one HTML file, which loads nothing and runs nothing. */
public final class HtmlOutput {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>%s</title>
            <style>
            %s</style>
            </head>
            <body>
            """;

    private final StringBuilder page = new StringBuilder();
    private final PdfFonts ruler = new PdfFonts();

    private HtmlOutput() {}

    public static void write(Paper paper, OutputStream out, Progress progress) throws IOException {
        HtmlOutput output = new HtmlOutput();
        for (int i = 0; i < paper.blocks().size(); i++) {
            progress.advance("Writing the report", i / (double) paper.blocks().size());
            output.add(paper, i);
        }
        output.element("footer", "", paper.footer());
        out.write(page(paper.title(), output.page.toString()).getBytes(StandardCharsets.UTF_8));
    }

    private static String page(String title, String body) throws IOException {
        try (InputStream style = HtmlOutput.class.getResourceAsStream("page.css")) {
            return HEAD.formatted(
                            escaped(title),
                            new String(Objects.requireNonNull(style).readAllBytes(), StandardCharsets.UTF_8))
                    + body + "</body>\n</html>\n";
        }
    }

    /** Text that stays text, in an element or in an attribute. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void add(Paper paper, int index) {
        Block block = paper.blocks().get(index);
        if (block instanceof Block.Title title) {
            page.append("<h%1$s id=\"%2$s\">%3$s</h%1$s>\n"
                    .formatted(title.level() + 1, Paper.anchor(index), escaped(title.label())));
        } else if (block instanceof Block.Contents) {
            contents(paper.contents());
        } else if (block instanceof Block.Prose prose && prose.tone() == Block.Tone.CODE) {
            element("pre", "", prose.text());
        } else if (block instanceof Block.Prose prose) {
            page.append("<p class=\"").append(Types.idOf(prose.tone())).append("\">");
            if (!prose.lead().isEmpty()) {
                element("strong", "", prose.lead());
            }
            page.append(escaped(prose.text())).append("</p>\n");
        } else if (block instanceof Block.Rows rows) {
            table(rows);
        } else if (block instanceof Block.Pictures pictures) {
            page.append("<figure><div>");
            pictures.pictures().forEach(this::picture);
            page.append("</div>");
            if (!pictures.label().isEmpty()) {
                element("figcaption", "", pictures.label());
            }
            page.append("</figure>\n");
        }
    }

    private void contents(List<Paper.Entry> entries) {
        page.append("<nav><strong>Contents</strong>\n");
        for (Paper.Entry entry : entries) {
            page.append("<a class=\"level-%s\" href=\"#%s\">%s</a>\n"
                    .formatted(
                            entry.title().level(),
                            entry.anchor(),
                            escaped(entry.title().label())));
        }
        page.append("</nav>\n");
    }

    private void table(Block.Rows table) {
        page.append("<div class=\"rows\"><table>\n");
        if (!table.caption().isEmpty()) {
            element("caption", "", table.label());
        }
        if (table.hasHeadings()) {
            row("th", table.fields().stream().map(Block.Field::heading).toList(), table.fields());
        }
        table.rows().forEach(row -> row("td", row, table.fields()));
        page.append("</table></div>\n");
    }

    private void row(String tag, List<String> texts, List<Block.Field> fields) {
        page.append("<tr>");
        IntStream.range(0, texts.size())
                .forEach(i -> element(tag, Types.idOf(fields.get(i).setting()), texts.get(i)));
        page.append("</tr>\n");
    }

    private void picture(Picture picture) {
        page.append("<svg viewBox=\"0 0 %s %s\" style=\"width:%s%%\" role=\"img\" aria-label=\"%s\">"
                .formatted(
                        SvgPen.number(picture.width()),
                        SvgPen.number(picture.height()),
                        SvgPen.number(100 * picture.width() / Picture.PAGE_WIDTH),
                        escaped(picture.title())));
        picture.painter().accept(new SvgPen(page, ruler));
        page.append("</svg>");
    }

    private void element(String tag, String style, String text) {
        page.append("<%s%s>%s</%s>\n"
                .formatted(tag, style.isEmpty() ? "" : " class=\"" + style + "\"", escaped(text), tag));
    }
}
