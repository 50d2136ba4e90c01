package org.groundplan.io.document;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/** Puts text and fields into a Word paragraph. Text goes only into runs, so a word processor never takes it for a field. */
final class DocxText {
    /** The characters that XML 1.0 cannot hold, and halves of surrogate pairs. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private DocxText() {}

    /** The text with the code of each character that the file cannot hold in its place. */
    static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "[U+%04X]", found.group().codePointAt(0)));
    }

    /** Adds a run that keeps the text's line breaks. */
    static XWPFRun add(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                run.addBreak();
            }
            run.setText(printable(lines.get(i)));
        }
        return run;
    }

    /** Adds a field, with the text to show until the word processor updates it. */
    static void addField(XWPFParagraph paragraph, String instruction, String shown) {
        openField(paragraph, instruction);
        add(paragraph, shown);
        closeField(paragraph);
    }

    static void openField(XWPFParagraph paragraph, String instruction) {
        mark(paragraph, STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(instruction);
        mark(paragraph, STFldCharType.SEPARATE);
    }

    static void closeField(XWPFParagraph paragraph) {
        mark(paragraph, STFldCharType.END);
    }

    private static void mark(XWPFParagraph paragraph, STFldCharType.Enum part) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(part);
    }
}
