package org.groundplan.io.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlException;
import org.groundplan.core.Progress;
import org.groundplan.core.Version;
import org.groundplan.render.Picture;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/**
 * Writes a document for Word and LibreOffice. Headings and captions have Word's own styles and numbering, so that a
 * section that is pasted into another document takes on its look and its numbers.
 */
final class DocxOutput {
    private static final int RESOLUTION = 200;

    /** Lengths on a page are in twips, of which a point has twenty. */
    static final int TWIPS_IN_A_POINT = 20;

    /** The width of the text on either size of paper, in twips. The styles' tab stops are at this width. */
    static final int TEXT_WIDTH = 9800;

    private final XWPFDocument document;
    private final Paper paper;
    private final DocxTables tables;
    private boolean startsPage;

    private DocxOutput(XWPFDocument document, Paper paper) {
        this.document = document;
        this.paper = paper;
        tables = new DocxTables(document);
    }

    static void write(Paper paper, OutputStream out, Progress progress) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            DocxOutput output = new DocxOutput(document, paper);
            output.addStyles();
            for (int i = 0; i < paper.blocks().size(); i++) {
                progress.advance(
                        "Writing the report", i / (double) paper.blocks().size());
                output.add(i);
            }
            output.setUpPages();
            document.getProperties().getCoreProperties().setTitle(DocxText.printable(paper.title()));
            document.getProperties().getCoreProperties().setCreator("Groundplan " + Version.current());
            document.write(out);
        } catch (XmlException | InvalidFormatException e) {
            throw new IllegalStateException("The program's own styles and pictures are valid", e);
        }
    }

    private void addStyles() throws IOException, XmlException {
        try (InputStream styles = DocxOutput.class.getResourceAsStream("styles.xml");
                InputStream numbers = DocxOutput.class.getResourceAsStream("numbering.xml")) {
            document.createStyles()
                    .setStyles(StylesDocument.Factory.parse(styles).getStyles());
            document.createNumbering()
                    .setNumbering(NumberingDocument.Factory.parse(numbers).getNumbering());
        }
    }

    private void add(int index) throws IOException, InvalidFormatException {
        Block block = paper.blocks().get(index);
        if (block instanceof Block.Title title) {
            heading(title, index);
        } else if (block instanceof Block.Contents) {
            contents();
        } else if (block instanceof Block.PageBreak) {
            startsPage = true;
        } else if (block instanceof Block.Prose prose) {
            prose(prose);
        } else if (block instanceof Block.Rows rows) {
            if (!rows.caption().isEmpty()) {
                caption("Table", rows.number(), rows.caption()).setKeepNext(true);
            }
            tables.add(rows);
            paragraph("AfterTable");
        } else if (block instanceof Block.Pictures figure) {
            figure(figure);
        }
    }

    private XWPFParagraph paragraph(String style) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setStyle(style);
        if (startsPage) {
            paragraph.setPageBreak(true);
            startsPage = false;
        }
        return paragraph;
    }

    private void heading(Block.Title title, int index) {
        XWPFParagraph paragraph = paragraph(title.level() == 0 ? "Title" : "Heading" + title.level());
        boolean isCounted = title.number().matches("[0-9.]+");
        if (!isCounted && title.level() > 0) {
            // The list with the id zero stands for no list, and so overrides the style's numbers.
            paragraph.setNumID(BigInteger.ZERO);
        }
        CTBookmark start = paragraph.getCTP().addNewBookmarkStart();
        start.setId(BigInteger.valueOf(index));
        start.setName(Paper.anchor(index));
        DocxText.add(paragraph, isCounted ? title.text() : title.label());
        paragraph.getCTP().addNewBookmarkEnd().setId(start.getId());
    }

    /** Page numbers depend on the word processor's fonts, so the table has them only once that updates it. */
    private void contents() {
        DocxText.add(paragraph("TOCHeading"), "Contents");
        List<Paper.Entry> entries = paper.contents();
        for (int i = 0; i < entries.size(); i++) {
            Paper.Entry entry = entries.get(i);
            XWPFParagraph line = paragraph("TOC" + entry.title().level());
            if (i == 0) {
                DocxText.openField(line, "TOC \\o \"1-2\" \\h \\z");
            }
            CTHyperlink link = line.getCTP().addNewHyperlink();
            link.setAnchor(entry.anchor());
            link.addNewR()
                    .addNewT()
                    .setStringValue(DocxText.printable(entry.title().label()));

            if (i == entries.size() - 1) {
                DocxText.closeField(line);
            }
        }
    }

    private void prose(Block.Prose prose) {
        XWPFParagraph paragraph = paragraph(
                switch (prose.tone()) {
                    case PLAIN, OPENING -> "Normal";
                    case ASIDE -> "Aside";
                    case WARNING -> "Warning";
                    case STATEMENT -> "Statement";
                    case CODE -> "Command";
                });
        if (prose.tone() == Block.Tone.OPENING) {
            paragraph.setKeepNext(true);
        }
        if (!prose.lead().isEmpty()) {
            DocxText.add(paragraph, prose.lead() + " ").setBold(true);
        }
        DocxText.add(paragraph, prose.text());
    }

    private XWPFParagraph caption(String kind, int number, String text) {
        XWPFParagraph paragraph = paragraph("Caption");
        if (number > 0) {
            DocxText.add(paragraph, kind + " ");
            DocxText.addField(paragraph, "SEQ " + kind + " \\* ARABIC", String.valueOf(number));
            DocxText.add(paragraph, ". ");
        }
        DocxText.add(paragraph, text);
        return paragraph;
    }

    private void figure(Block.Pictures figure) throws IOException, InvalidFormatException {
        XWPFParagraph paragraph = paragraph("Picture");
        // A little under the text's width, so that rounding does not wrap a pair of pictures.
        double points = (TEXT_WIDTH - TWIPS_IN_A_POINT) / (TWIPS_IN_A_POINT * Picture.PAGE_WIDTH);
        for (Picture picture : figure.pictures()) {
            byte[] png = PngOutput.bytes(PngOutput.image(picture, RESOLUTION, 0), RESOLUTION);
            paragraph
                    .createRun()
                    .addPicture(
                            new ByteArrayInputStream(png),
                            PictureType.PNG,
                            DocxText.printable(picture.title()),
                            Units.toEMU(points * picture.width()),
                            Units.toEMU(points * picture.height()));
        }
        if (figure.number() > 0) {
            caption("Figure", figure.number(), figure.caption());
        }
    }

    private void setUpPages() {
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle("Footer");
        DocxText.add(footer, paper.footer()).addTab();
        DocxText.add(footer, "Page ");
        DocxText.addField(footer, "PAGE", "1");

        CTSectPr pages = document.getDocument().getBody().getSectPr();
        int width = paper.letter() ? 12_240 : 11_906;
        CTPageSz size = pages.addNewPgSz();
        size.setW(BigInteger.valueOf(width));
        size.setH(BigInteger.valueOf(paper.letter() ? 15_840 : 16_838));
        CTPageMar margins = pages.addNewPgMar();
        BigInteger margin = BigInteger.valueOf((width - TEXT_WIDTH) / 2);
        margins.setLeft(margin);
        margins.setRight(margin);
        margins.setTop(margin);
        margins.setBottom(margin);
        margins.setHeader(margin.shiftRight(1));
        margins.setFooter(margin.shiftRight(1));
        margins.setGutter(BigInteger.ZERO);
    }
}
