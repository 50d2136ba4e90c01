package org.groundplan.io.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.OutputStream;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.groundplan.core.Progress;
import org.groundplan.core.Version;
import org.groundplan.render.Palette;
import org.groundplan.render.Picture;
import org.groundplan.site.Hue;

/** Writes a document as PDF, with its fonts embedded and its pictures as vectors. */
public final class PdfOutput {
    private static final Palette PALETTE = Palette.LIGHT;
    private static final float MARGIN = 52;
    private static final double BODY_FONT_SIZE = 9.5;
    private static final double SMALL_FONT_SIZE = 8.2;

    private final PdfFonts fonts = new PdfFonts();
    private final Document document;
    private final PdfWriter writer;
    private final float width;

    /** Headings, and a section's first sentence, that wait to be put on one page with what follows them. */
    private final List<Waiting> waiting = new ArrayList<>();

    private final PdfContents contents;

    private record Waiting(Block block, String anchor, PdfPTable table) {}

    private PdfOutput(Paper paper, OutputStream out) {
        document = new Document(paper.letter() ? PageSize.LETTER : PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 6);
        writer = PdfWriter.getInstance(document, out);
        width = document.right() - document.left();
        writer.setPageEvent(new PdfPageEventHelper() {
            @Override
            public void onEndPage(PdfWriter unused, Document page) {
                footer(paper.footer(), Element.ALIGN_LEFT, page.left());
                footer("Page " + writer.getPageNumber(), Element.ALIGN_RIGHT, page.right());
            }
        });
        document.addTitle(paper.title());
        document.addCreator("Groundplan " + Version.current());
        document.open();
        contents = new PdfContents(writer, fonts);
    }

    /** Writes the document, and returns the letters for which there was no font. */
    public static List<String> write(Paper paper, OutputStream out, Progress progress) {
        PdfOutput output = new PdfOutput(paper, out);
        for (int i = 0; i < paper.blocks().size(); i++) {
            progress.advance("Writing the report", i / (double) paper.blocks().size());
            output.add(paper, i);
        }
        output.placeWaiting();
        output.document.close();
        return output.fonts.missing();
    }

    /**
     * The run direction for a text. Bidirectional reordering is slow, so it is asked for only where a script runs from
     * the right.
     */
    static int direction(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? PdfWriter.RUN_DIRECTION_LTR
                : PdfWriter.RUN_DIRECTION_NO_BIDI;
    }

    private void add(Paper paper, int index) {
        Block block = paper.blocks().get(index);
        if (block instanceof Block.Title title) {
            waiting.add(new Waiting(title, Paper.anchor(index), title(title)));
        } else if (block instanceof Block.Contents) {
            place(sized(contents.table(paper.contents()), 18, 8));
        } else if (block instanceof Block.PageBreak) {
            placeWaiting();
            document.newPage();
        } else if (block instanceof Block.Prose prose && prose.tone() == Block.Tone.OPENING) {
            waiting.add(new Waiting(prose, Paper.anchor(index), alone(prose(prose), 0, 5)));
        } else if (block instanceof Block.Prose prose) {
            place(alone(prose(prose), 0, 5));
        } else if (block instanceof Block.Rows rows) {
            place(table(rows));
        } else if (block instanceof Block.Pictures pictures) {
            place(pictures(pictures));
        }
    }

    /** Starts a new page if the headings that wait and the start of the table would not fit this one. A short table stays whole. */
    private void place(PdfPTable table) {

        float whole = table.getTotalHeight();
        boolean staysWhole = whole < 170 || (table.getNumberOfColumns() == 1 && whole < 600);
        double needed = table.spacingBefore() + (staysWhole ? whole : 90);
        if (room() < needed + 8) {
            document.newPage();
        }
        placeWaiting();
        document.add(table);
    }

    private void placeWaiting() {
        for (Waiting each : waiting) {
            if (each.block instanceof Block.Title title) {
                contents.mark(title, each.anchor);
            }
            document.add(each.table);
        }
        waiting.clear();
    }

    /** The height left on the page once the waiting headings are placed. */
    private float room() {
        double taken = waiting.stream()
                .map(Waiting::table)
                .mapToDouble(table -> table.getTotalHeight() + table.spacingBefore() + table.spacingAfter())
                .sum();
        return writer.getVerticalPosition(false) - document.bottom() - (float) taken;
    }

    private PdfPTable title(Block.Title title) {
        double size = new double[] {20, 14, 11.5}[title.level()];
        PdfPCell cell = cell(fonts.phrase(title.label(), Typeface.BOLD, size, PALETTE.ink()));
        if (title.level() == 1) {
            rule(cell, PALETTE.muted());
            cell.setPaddingBottom(6);
        }
        return alone(cell, title.level() == 0 ? 0 : (float) size, 5);
    }

    private PdfPCell prose(Block.Prose prose) {
        boolean aside = prose.tone() == Block.Tone.ASIDE;
        boolean code = prose.tone() == Block.Tone.CODE;
        double size = code ? 7.2 : aside ? SMALL_FONT_SIZE : BODY_FONT_SIZE;
        int colour = aside ? PALETTE.muted() : PALETTE.ink();
        Phrase phrase = fonts.phrase(prose.lead().isEmpty() ? "" : prose.lead() + " ", Typeface.BOLD, size, colour);
        phrase.add(fonts.phrase(prose.text(), code ? Typeface.FIXED : Typeface.PLAIN, size, colour));
        PdfPCell cell = cell(phrase);
        switch (prose.tone()) {
            case WARNING -> box(cell, 0xFFF8E5, 0xBF8700);
            case STATEMENT -> box(cell, 0xEAF3FF, PALETTE.of(Hue.BLUE));
            case CODE -> box(cell, 0xF6F8FA, PALETTE.faint());
            default -> cell.setPaddingBottom(3);
        }
        return cell;
    }

    private PdfPTable table(Block.Rows rows) {
        int columns = rows.fields().size();
        double size = columns > 8 ? 7 : SMALL_FONT_SIZE;
        PdfPTable table = sized(
                new PdfPTable(ColumnWidths.of(
                        rows, (text, face) -> fonts.width(text, face, face == Typeface.FIXED ? 6.8 : size), width)),
                3,
                8);
        if (!rows.caption().isEmpty()) {
            PdfPCell caption = caption(rows.label());
            caption.setColspan(columns);
            table.addCell(caption);
        }
        if (rows.hasHeadings()) {
            rows.fields()
                    .forEach(field -> table.addCell(
                            entry(fonts.phrase(field.heading(), Typeface.BOLD, size, PALETTE.muted()), field, true)));
        }
        table.setHeaderRows(table.size());
        for (List<String> row : rows.rows()) {
            for (int i = 0; i < columns; i++) {
                Block.Field field = rows.fields().get(i);
                boolean code = field.setting() == Block.Setting.CODE;
                int colour = field.setting() == Block.Setting.LABEL ? PALETTE.muted() : PALETTE.ink();
                table.addCell(entry(
                        fonts.phrase(row.get(i), code ? Typeface.FIXED : Typeface.PLAIN, code ? 6.8 : size, colour),
                        field,
                        false));
            }
        }
        return table;
    }

    private static PdfPCell entry(Phrase phrase, Block.Field field, boolean heading) {
        PdfPCell cell = cell(phrase);
        rule(cell, heading ? PALETTE.muted() : PALETTE.faint());
        cell.setPaddingRight(ColumnWidths.GAP);
        cell.setPaddingBottom(4);
        cell.setHorizontalAlignment(field.setting() == Block.Setting.NUMBER ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setVerticalAlignment(heading ? Element.ALIGN_BOTTOM : Element.ALIGN_TOP);
        cell.setMinimumHeight(field.setting() == Block.Setting.BLANK && !heading ? 36 : 0);
        return cell;
    }

    private PdfPCell caption(String text) {
        PdfPCell caption = cell(fonts.phrase(text, Typeface.BOLD, SMALL_FONT_SIZE + 0.5, PALETTE.ink()));
        caption.setPaddingBottom(4);
        return caption;
    }

    private PdfPTable pictures(Block.Pictures figure) {
        List<Picture> pictures = figure.pictures();
        float height =
                (float) pictures.stream().mapToDouble(Picture::height).max().orElseThrow();
        PdfTemplate row = writer.getDirectContent().createTemplate((float) Picture.PAGE_WIDTH, height);
        float left = 0;
        for (Picture picture : pictures) {
            PdfTemplate own =
                    writer.getDirectContent().createTemplate((float) picture.width(), (float) picture.height());
            picture.painter().accept(new PdfPen(own, fonts));
            row.addTemplate(own, left, height - own.getHeight());
            left += own.getWidth();
        }
        Image image = Image.getInstance(row);
        float scale = width / row.getWidth();
        // A picture that nearly fits the page is made a little smaller, and leaves no gap behind.
        float fitting = (room() - (figure.label().isEmpty() ? 22 : 52)) / height;
        image.scalePercent(100 * (fitting > 0.8 * scale ? Math.min(scale, fitting) : scale));
        PdfPCell cell = new PdfPCell(image, false);
        cell.setBorder(Rectangle.NO_BORDER);
        PdfPTable table = alone(cell, 5, 5);
        if (!figure.label().isEmpty()) {
            table.addCell(caption(figure.label()));
        }
        return table;
    }

    private void footer(String text, int alignment, float x) {
        String shown = text;
        while (fonts.width(shown, Typeface.PLAIN, 7.5) > width - 50) {
            shown = shown.substring(0, shown.offsetByCodePoints(shown.length(), -2)) + "…";
        }
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                alignment,
                fonts.phrase(shown, Typeface.PLAIN, 7.5, PALETTE.muted()),
                x,
                MARGIN - 20,
                0,
                direction(shown),
                0);
    }

    private PdfPTable alone(PdfPCell cell, float before, float after) {
        PdfPTable table = sized(new PdfPTable(1), before, after);
        table.addCell(cell);
        return table;
    }

    private PdfPTable sized(PdfPTable table, float before, float after) {
        table.setTotalWidth(width);
        table.setLockedWidth(true);
        table.setSpacingBefore(before);
        table.setSpacingAfter(after);
        // A long paragraph starts where it stands, but the rows of a table stay whole.
        table.setSplitLate(table.getNumberOfColumns() > 1);
        return table;
    }

    static PdfPCell cell(Phrase phrase) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setLeading(0, 1.35f);
        cell.setRunDirection(direction(phrase.getContent()));
        return cell;
    }

    private static void rule(PdfPCell cell, int colour) {
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderWidth(0.5f);
        cell.setBorderColor(new Color(colour));
    }

    private static void box(PdfPCell cell, int tint, int edge) {
        cell.setBackgroundColor(new Color(tint));
        cell.setBorder(Rectangle.LEFT);
        cell.setBorderWidth(2);
        cell.setBorderColor(new Color(edge));
        cell.setPadding(8);
        cell.setPaddingTop(2);
    }
}
