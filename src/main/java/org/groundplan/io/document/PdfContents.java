package org.groundplan.io.document;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundplan.render.Palette;

/**
 * A PDF's table of contents and bookmarks. The table is set before the pages of its headings are known, so each line
 * has a blank template that is filled in when its heading is placed.
 */
final class PdfContents {
    private static final int INK = Palette.LIGHT.ink();
    private static final float NUMBER_WIDTH = 30;
    private static final double FONT_SIZE = 9.5;

    private final PdfWriter writer;
    private final PdfFonts fonts;
    private final Map<String, PdfTemplate> pageNumbers = new HashMap<>();
    private PdfOutline chapter;

    PdfContents(PdfWriter writer, PdfFonts fonts) {
        this.writer = writer;
        this.fonts = fonts;
        chapter = writer.getRootOutline();
    }

    PdfPTable table(List<Paper.Entry> entries) {
        PdfPTable table = new PdfPTable(1);
        PdfPCell heading = PdfOutput.cell(fonts.phrase("Contents", Typeface.BOLD, 14, INK));
        heading.setPaddingBottom(6);
        table.addCell(heading);
        entries.forEach(entry -> table.addCell(line(entry)));
        return table;
    }

    /** Notes that a heading is about to be placed where the writer stands. */
    void mark(Block.Title title, String anchor) {
        PdfOutline parent = title.level() == 2 ? chapter : writer.getRootOutline();
        PdfOutline outline = new PdfOutline(parent, here(), title.label());
        if (title.level() < 2) {
            chapter = outline;
        }
        PdfTemplate blank = pageNumbers.get(anchor);
        if (blank != null) {
            writer.getDirectContent().localDestination(anchor, here());
            Phrase page = fonts.phrase(String.valueOf(writer.getPageNumber()), Typeface.PLAIN, FONT_SIZE, INK);
            ColumnText.showTextAligned(blank, Element.ALIGN_RIGHT, page, NUMBER_WIDTH, 4, 0);
        }
    }

    private PdfDestination here() {
        return new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false));
    }

    private PdfPCell line(Paper.Entry entry) {
        boolean isChapter = entry.title().level() == 1;
        PdfPCell cell = PdfOutput.cell(
                fonts.phrase(entry.title().label(), isChapter ? Typeface.BOLD : Typeface.PLAIN, FONT_SIZE, INK));
        cell.setPaddingLeft(isChapter ? 0 : 14);
        cell.setPaddingTop(isChapter ? 3 : 0);
        cell.setPaddingRight(NUMBER_WIDTH);
        cell.setPaddingBottom(4);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderWidth(0.4f);
        cell.setBorderColor(new Color(Palette.LIGHT.faint()));
        PdfTemplate blank = writer.getDirectContent().createTemplate(NUMBER_WIDTH, 16);
        pageNumbers.put(entry.anchor(), blank);
        cell.setCellEvent((unused, box, canvases) -> {
            PdfContentByte canvas = canvases[PdfPTable.TEXTCANVAS];
            canvas.addTemplate(blank, box.getRight() - NUMBER_WIDTH, box.getBottom());
            canvas.localGoto(entry.anchor(), box.getLeft(), box.getBottom(), box.getRight(), box.getTop());
        });
        return cell;
    }
}
