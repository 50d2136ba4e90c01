package org.groundplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javax.imageio.ImageIO;
import org.groundplan.io.file.Checksums;
import org.groundplan.render.Palette;
import org.groundplan.site.Hue;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;

class ReportTest extends CommandTest {
    private static final String NAME = "<script>Zoë & \"Иван\"</script> Ω %s";

    private String html() throws IOException {
        step("report", "", folder.resolve("report.html"));
        return Files.readString(folder.resolve("report.html"));
    }

    private static String text(Path pdf) throws IOException {
        try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
            return text.toString().replaceAll("\\s+", " ");
        }
    }

    @Test
    void holdsAllThatWasDoneAndWhatItWasDoneFrom() throws IOException {
        juniper();
        step("krige", "--cell 250");
        step("delineate", "--threshold 70");
        String regions = step("delineate", "--threshold 90").get("summary").asText();
        String statement = step("verify", "--confidence 0.9 --clean 0.95 --seed 4321")
                .get("statement")
                .asText();
        String before = Checksums.sha256(site());
        step("report", "", folder.resolve("report.pdf"));
        for (String report : List.of(html(), text(folder.resolve("report.pdf")))) {
            assertThat(report)
                    .contains(
                            regions,
                            statement,
                            "Since done again",
                            "Variogram",
                            "Estimated anomalies",
                            "EPSG:2258",
                            "4321",
                            "Signature",
                            "Flagg, K.")
                    .contains(
                            Checksums.sha256(JUNIPER.resolve("survey.cog")),
                            Checksums.sha256(JUNIPER.resolve("boundary.prj")))
                    .contains("groundplan delineate site.gplan --threshold 90");
        }
        assertThat(html()).contains("data:image/png").doesNotContain("http:", "https:", "<link", "<script");
        assertThat(Checksums.sha256(site())).isEqualTo(before);
    }

    @Test
    void aResultThatIsOutOfDateOrReplacedSaysSo() throws IOException {
        rectangle(3000, 600);
        step("plan", "--spacing 200 --width 6");
        step("draw", "--as no-go --shape", "POLYGON ((100 100, 500 100, 500 400, 100 100))");
        assertThat(warnings(step("report", "", folder.resolve("report.pdf"))))
                .contains("Plan transects", "out of date");
        assertThat(html()).contains("This result is out of date");
        step("remove", "plan");
        step("remove", "route");
        assertThat(html()).contains("removed this result").doesNotContain("Plan transects (2.1)");
    }

    @Test
    void namesStayText() throws IOException {
        step("new", "--units m --name", NAME);
        step("import", "--samples", file("a<i>.csv", "x,y,<u>lead", "0,0,1", "50,0,2", "20,40,3"));
        assertThat(html())
                .contains("&lt;script&gt;Zoë &amp; &quot;Иван&quot;&lt;/script&gt; Ω %s", "&lt;u&gt;lead")
                .doesNotContain("<script", "<i>", "<u>");
        JsonNode result = step("report", "--author 山田\u0378", folder.resolve("report.pdf"));
        assertThat(text(folder.resolve("report.pdf")))
                .contains(NAME, "[U+0378]")
                .doesNotContain("[U+5C71]");
        assertThat(warnings(result)).contains("No installed font has \u0378,");
    }

    @Test
    void emptySitesAndThoseOfEarlierFormatsHaveReports() throws IOException {
        step("new", "--units m");
        assertThat(html()).contains("no boundary and no data");
        Files.copy(Path.of("src/test/resources/sites/version-1.gplan"), site(), StandardCopyOption.REPLACE_EXISTING);
        assertThat(html()).contains("Étang range", "Delineated regions", "earlier version");
        assertThat(refusal("report", "", folder.resolve("report.docx"))).contains(".pdf or .html");
    }

    @Test
    void mapsAndChartsAreSavedForPrint() throws IOException {
        rectangle(3000, 600);
        step("verify", "--confidence 0.9 --count 500");
        step("picture", "", folder.resolve("map.png"));
        BufferedImage map = ImageIO.read(folder.resolve("map.png").toFile());
        assertThat(map.getWidth()).isEqualTo(2200);
        assertThat(map.getRGB(60, 60)).isEqualTo(Palette.LIGHT.backdrop());
        step("picture", "--dpi 96 --chart", "if nothing is found", folder.resolve("chart.png"));
        BufferedImage chart = ImageIO.read(folder.resolve("chart.png").toFile());
        assertThat(chart.getRGB(0, 0, 704, chart.getHeight(), null, 0, 704)).contains(Palette.LIGHT.of(Hue.BLUE));
        assertThat(refusal("picture", "--chart other", folder.resolve("other.png")))
                .contains("\"If nothing is found\"");
    }
}
