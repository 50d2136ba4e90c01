package org.groundplan.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three formats of a report. */
class ReportFormatsTest extends CommandTest {
    private static final String NAME = "<script>Zoë & \"Иван\"</script> Ω %s";
    private static final String MARKUP = "</w:t><w:br/> { INCLUDETEXT x } =1+1 &amp; $1 \\n **no**";

    @ParameterizedTest
    @ValueSource(strings = {"report.pdf", "report.docx", "report.html"})
    void usersTextStaysText(String name) throws IOException {
        step("new", "--units m --name", NAME);
        step("import", "--samples", file("a<i>.csv", "x,y,<u>lead", "0,0,1", "50,0,2", "20,40,3"));
        step("report-text", "--soil-conclusion", MARKUP);
        step("report", "--author <b>Me", folder.resolve(name));

        assertThat(WrittenReport.text(folder.resolve(name))).contains(NAME, MARKUP, "<u>lead", "a<i>.csv", "<b>Me");
        if (name.endsWith(".html")) {
            assertThat(folder.resolve(name))
                    .content(StandardCharsets.UTF_8)
                    .doesNotContain("<script", "<i>", "<u>", "<b>");
        }
        if (name.endsWith(".docx")) {
            assertThat(WrittenReport.elements(folder.resolve(name), "w:instrText"))
                    .allMatch(field -> field.getTextContent().matches("(TOC|SEQ) .*"));
        }
    }

    @Test
    void aLetterThatAFormatCannotHoldIsGivenByItsCode() throws IOException {
        step("new", "--units m");
        JsonNode result = step("report", "--author 山田\u0378", folder.resolve("report.pdf"));
        assertThat(WrittenReport.text(folder.resolve("report.pdf")))
                .contains("[U+0378]")
                .doesNotContain("[U+5C71]");
        assertThat(warnings(result)).contains("No installed font has \u0378,");

        step("report", "--format docx --author a\u0001b😀", folder.resolve("report.pdf"));
        assertThat(WrittenReport.text(folder.resolve("report.docx"))).contains("a[U+0001]b😀");
    }

    @Test
    void theContentsOfAPdfGiveThePagesOfItsHeadings() throws IOException {
        rectangle(3000, 3000);
        step("plan", "--spacing 40 --width 6");
        step("report", "", folder.resolve("report.pdf"));
        List<String> pages = WrittenReport.pages(folder.resolve("report.pdf"));

        try (PdfReader reader = new PdfReader(Files.readAllBytes(folder.resolve("report.pdf")))) {
            List<Map<String, Object>> bookmarks = SimpleBookmark.getBookmarkList(reader);
            assertThat(bookmarks).hasSizeGreaterThan(8);
            for (Map<String, Object> bookmark : bookmarks.subList(1, bookmarks.size())) {
                String heading = bookmark.get("Title").toString().replaceAll("\\s+", " ");
                int page = Integer.parseInt(bookmark.get("Page").toString().split(" ")[0]);
                assertThat(pages.get(page - 1)).contains(heading);
                assertThat(pages.get(0)).contains(heading);
            }
        }
    }

    @Test
    @Thorough
    void libreOfficeOpensAWordFileWithItsFiguresAndTables() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/soffice")), "LibreOffice is not installed");
        juniper();
        step("krige", "--cell 250");
        step("delineate", "--threshold 90");
        Path docx = folder.resolve("report.docx");
        step("report", "", docx);
        Process office = new ProcessBuilder(
                        "/usr/bin/soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "fodt",
                        "--outdir",
                        folder.toString(),
                        docx.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("office.log").toFile())
                .start();
        assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();

        String converted = Files.readString(folder.resolve("report.fodt"));
        assertThat(converted.split("<table:table ", -1).length - 1)
                .isEqualTo(WrittenReport.elements(docx, "w:tbl").size())
                .isGreaterThan(5);
        assertThat(converted.split("<draw:image[ >]", -1).length - 1)
                .isEqualTo(WrittenReport.elements(docx, "w:drawing").size())
                .isGreaterThan(3);
        assertThat(converted).contains("<text:table-of-content", "text:name=\"Figure\"", "Conclusion</");
    }
}
