package org.groundplan.io.document;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTrPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;

/** Adds tables to a Word document. Their row of headings repeats on every page. */
final class DocxTables {
    /** The sizes of the styles TableText and TableCode, in points. */
    private static final double FONT_SIZE = 8.5;

    private static final double CODE_SIZE = 7;

    private static final int HEIGHT_TO_WRITE_IN = 720;

    /** A table of up to this many rows is kept on one page. */
    private static final int SHORT_TABLE = 12;

    private final XWPFDocument document;
    private final PdfFonts ruler = new PdfFonts();

    DocxTables(XWPFDocument document) {
        this.document = document;
    }

    void add(Block.Rows rows) {
        CTTbl table = document.getDocument().getBody().addNewTbl();
        CTTblPr look = table.addNewTblPr();
        look.addNewTblStyle().setVal("ReportTable");
        setWidth(look.addNewTblW(), DocxOutput.TEXT_WIDTH);
        look.addNewTblLayout().setType(STTblLayoutType.FIXED);
        int[] widths = widths(rows);
        CTTblGrid grid = table.addNewTblGrid();
        Arrays.stream(widths).forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(width)));
        if (rows.hasHeadings()) {
            CTRow row = table.addNewTr();
            row.addNewTrPr().addNewTblHeader();
            for (int i = 0; i < widths.length; i++) {
                Block.Field field = rows.fields().get(i);
                cell(row, widths[i], field, "TableHeading", field.heading());
            }
        }
        boolean hasBlanks = rows.fields().stream().anyMatch(field -> field.setting() == Block.Setting.BLANK);
        for (int line = 0; line < rows.rows().size(); line++) {
            CTRow row = table.addNewTr();
            CTTrPr properties = row.addNewTrPr();
            properties.addNewCantSplit();
            if (hasBlanks) {
                properties.addNewTrHeight().setVal(BigInteger.valueOf(HEIGHT_TO_WRITE_IN));
            }
            for (int i = 0; i < widths.length; i++) {
                Block.Field field = rows.fields().get(i);
                XWPFParagraph text = cell(
                        row,
                        widths[i],
                        field,
                        style(field.setting()),
                        rows.rows().get(line).get(i));
                if (rows.rows().size() <= SHORT_TABLE && line < rows.rows().size() - 1) {
                    text.setKeepNext(true);
                }
            }
        }
    }

    private int[] widths(Block.Rows rows) {
        float[] wanted = ColumnWidths.of(
                rows,
                (text, face) -> ruler.width(text, face, face == Typeface.FIXED ? CODE_SIZE : FONT_SIZE),
                DocxOutput.TEXT_WIDTH / (double) DocxOutput.TWIPS_IN_A_POINT);
        double all =
                IntStream.range(0, wanted.length).mapToDouble(i -> wanted[i]).sum();
        return IntStream.range(0, wanted.length)
                .map(i -> (int) (DocxOutput.TEXT_WIDTH * wanted[i] / all))
                .toArray();
    }

    private XWPFParagraph cell(CTRow row, int width, Block.Field field, String style, String text) {
        CTTc cell = row.addNewTc();
        setWidth(cell.addNewTcPr().addNewTcW(), width);
        XWPFParagraph paragraph = new XWPFParagraph(cell.addNewP(), document);
        paragraph.setStyle(style);
        if (field.setting() == Block.Setting.NUMBER) {
            paragraph.setAlignment(ParagraphAlignment.RIGHT);
        }
        DocxText.add(paragraph, text);
        return paragraph;
    }

    private static String style(Block.Setting setting) {
        return switch (setting) {
            case TEXT, NUMBER, BLANK -> "TableText";
            case LABEL -> "TableLabel";
            case CODE -> "TableCode";
        };
    }

    private static void setWidth(CTTblWidth setting, int twips) {
        setting.setType(STTblWidth.DXA);
        setting.setW(BigInteger.valueOf(twips));
    }
}
