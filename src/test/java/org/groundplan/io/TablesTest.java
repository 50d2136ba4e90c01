package org.groundplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.groundplan.geometry.Locations;
import org.groundplan.site.Layers;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form in which people save tables gives the same numbers as a clean file, or a message that names the cause. */
class TablesTest extends CommandTest {
    private static final Locations POINTS = Locations.ofPairs(1200.5, 2300.25, 1850, 950.75, 3100.125, 1400);

    @BeforeEach
    void makeSite() {
        rectangle(4000, 3000);
    }

    private Locations anomalies(Path file, String options) {
        step("import", options + " --replace --anomalies", file);
        return Layers.points(saved(), "anomalies").locations();
    }

    private JsonNode tracks(String options, String... lines) {
        return step("import", options + " --replace --width 2 --cog", file("a.cog", lines));
    }

    private static List<Double> countAndLength(JsonNode result) {
        return List.of(result.get("transects").asDouble(), result.get("length").asDouble());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n1200.5,2300.25\n1850,950.75\n3100.125,1400",
                "1200.5\t2300.25\r\n1850\t950.75\r\n3100.125\t1400\r\n",
                "  1200.5    2300.25\r 1850  950.75\r3100.125 1400\r",
                "X;Y\n1200,5;2300,25\n1850;950,75\n3100,125;1400",
                "1200,5 2300,25\n1850,0 950,75\n3100,125 1400,0",
                "x,y\n\"1,200.5\",\"2,300.25\"\n\"1,850\",950.75\n\"3,100.125\",\"1,400\"",
                "x;y\n1.200,5;2.300,25\n1.850;950,75\n3\u00a0100,125;1.400",
                "Survey of 3 May, crew 2, day 14\n\nNorthing (ft),Easting (ft)\n2300.25,1200.5\n950.75,1850\n1400,3100.125\nTotal,6150.625",
                "Easting (ft) Northing (ft)\n1.2005e3 +2300.25\n1850. 950.75\n3100.125 1.4E+03",
                "sep=;\nid;y_coord;x_coord;note\n\"a;1\";2300.25;1200.5;\"two\nlines\"\nb;950.75;1850;6\" rod\nc;1400;3100.125;",
                "1,1200.5,2300.25,9\n2,1850,950.75,12\n3,3100.125,1400,7",
                "A-1,1200.5,2300.25\nA-2,1850,950.75\nA-7,3100.125,1400",
                "90017,1200.5,2300.25\n90003,1850,950.75\n90140,3100.125,1400",
                "1200.5,2300.25,19\n1850,950.75,112\n3100.125,1400,37",
                "Picks, 2 of 3\n3 \nXlocation\nYlocation\nPeak response\n1200.5 2300.25 1\n1850 950.75 -999\n-999 5 5\n3100.125 1400 3",
                "/ Exported\n/  X  Y  Ch1\n/=== === ===\nLine 10\n1200.5 2300.25 *\n* * 4\nTie 20\n1850 950.75 3\n3100.125 1400 3"
            })
    void readsTheSameAnomalies(String text) {
        assertThat(anomalies(file("a.txt", text), "")).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsTheSameText(Charset encoding, boolean marked) {
        anomalies(
                file("a.csv", ((marked ? "\uFEFF" : "") + "x,y,Qualité\n1200,2300,Œuf à 5 €\n").getBytes(encoding)),
                "");
        assertThat(Layers.points(saved(), "anomalies")
                        .attributes()
                        .column("Qualité")
                        .text(0))
                .isEqualTo("Œuf à 5 €");
    }

    @Test
    void readsAWorkbook() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.xlsx"));
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing here");
            Worksheet sheet = book.newWorksheet("Picks");
            sheet.value(0, 0, "Picks of day 1");
            sheet.value(2, 1, "Easting");
            sheet.value(2, 2, "Northing");
            for (int i = 0; i < POINTS.size(); i++) {
                sheet.value(3 + i, 1, POINTS.x(i));

                sheet.value(3 + i, 2, POINTS.y(i));
            }
        }
        assertThat(anomalies(folder.resolve("a.xlsx"), "")).isEqualTo(POINTS);
    }

    @Test
    void whatIsAmbiguousOrSpoiltNamesFileLineCauseAndOption() {
        Path ambiguous = file("a.csv", "x;y", "1,200;2,300", "1,850;1,400");
        assertThat(refusal("import", "--anomalies", ambiguous)).contains("a.csv, line 2", "1200 or 1.2", "--decimal");
        assertThat(anomalies(ambiguous, "--decimal point")).isEqualTo(Locations.ofPairs(1200, 2300, 1850, 1400));
        assertThat(refusal("import", "--anomalies", file("b.csv", "12o0,2300", "1850,950", "1851,950")))
                .contains("b.csv, line 1", "12o0");
        assertThat(refusal("import", "--anomalies", file("c.csv", "x,y", "1200,5,2300,25")))
                .contains("c.csv, line 2", "4 fields");
        assertThat(refusal("import", "--anomalies", file("d.csv", "x,y,note", "1200,2300,\"open", "1850,950,b")))
                .contains("d.csv, line 2", "quotation");
        assertThat(refusal("import", "--anomalies", file("e.csv", "17,1200,2300", "5,1850,950", "230,900,800")))
                .contains("--x", "ID or x");
        assertThat(anomalies(folder.resolve("e.csv"), "--x 2 --y 3").x(2)).isEqualTo(900);
    }

    @Test
    void eachGuessCanBeCorrected() {
        Path odd = file("a.csv", "100|200|Größe\np|q|r\n2300|1200|1\n".getBytes(Charset.forName("IBM850")));
        assertThat(anomalies(odd, "--encoding 850 --separator bar --header-line 2 --x q --y p"))
                .isEqualTo(Locations.ofPairs(1200, 2300));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,seconds\n100,0,0\n100,500,1\n\n200,500,2\n200,0,3",
                "100,0\n100,500\n/ turn\n200,500\n200,0",
                "100,0\n100,500\nTransect 2\n200,500\n200,0",
                "x,y\r\r\n100,0\r\r\n100,250\r\r\n100,500\r\r\n\r\r\n200,500\r\r\n200,0\r\r\n",
                "line,x,y\nL1,100,0\nL1,100,500\nL2,200,500\nL2,200,0",
                "Line 1\n100 0\n/ a remark\n100 250\n* *\n100 500\nTie 2.1\n200 500\n200 0"
            })
    void readsTheSameTwoTransects(String text) {
        assertThat(countAndLength(tracks("", text))).containsExactly(2.0, 1000.0);
    }

    @Test
    void splitsAtJumpsAndSaysSoButLeavesEndPointsAlone() {
        String[] jump = IntStream.range(0, 40)
                .mapToObj(i -> (i < 20 ? 100 : 900) + "," + 10 * (i % 20))
                .toArray(String[]::new);
        JsonNode split = tracks("", jump);
        assertThat(countAndLength(split)).containsExactly(2.0, 380.0);
        assertThat(warnings(split)).contains("split at 1 jump");
        assertThat(tracks("--max-step 1000", jump).get("transects").asInt()).isEqualTo(1);
        assertThat(countAndLength(tracks(
                        "",
                        IntStream.range(0, 40)
                                .mapToObj(i -> "100," + 10 * i + "," + (i < 20 ? i : i + 600))
                                .toArray(String[]::new))))
                .containsExactly(2.0, 380.0);
        assertThat(countAndLength(tracks("", "10,-5", "10,3005", "20,3005", "20,-5", "30,-5", "30,3005")))
                .containsExactly(3.0, 9000.0);
    }

    @Test
    void filesOfSeveralDaysAndWidthsAddUpAndNothingCountsTwice() {
        Path first = file("day1.cog", "100,0", "100,1000");
        Path picks = file("day1.csv", "x,y", "101,500", "110,600", "5000,5000");
        step(
                "import",
                "--width 2 --width 10 --cog",
                first,
                "--cog",
                file("day2.cog", "900,0", "900,1000"),
                "--anomalies",
                picks);
        JsonNode all = step(
                "import",
                "--width 3 --cog",
                first,
                "--anomalies",
                picks,
                "--anomalies",
                file("day2.csv", "x,y,mV", "925,100,7"));
        assertThat(all.get("surveyedArea").asDouble()).isCloseTo(13_000 / 43_560.0, within(1e-12));
        assertThat(all.get("anomalies").asInt()).isEqualTo(4);
        assertThat(warnings(all))
                .contains(
                        "1 track loaded before",
                        "3 anomalies had been loaded",
                        "1 anomaly outside the site",
                        "1 anomaly more than 3");
        assertThat(all.get("files")).hasSize(3);
        assertThat(csv("left-out").column("x")).containsExactly(5000, 110);
    }

    @ParameterizedTest
    @CsvSource({"half, 0.25, 0.1", "limit, 0.5, 0.2", "zero, 0, 0"})
    void nonDetectsFollowTheRuleAndMissingValuesAreCounted(String rule, double below, double undetected) {
        JsonNode result = step(
                "import",
                "--value lead --non-detects " + rule + " --samples",
                file("s.csv", "x,y,Lead (mg/kg)", "1,1,<0.5", "2,2,ND", "3,3,NA", "4,4,", "5,5,7 J", "6,6,0.2 U"));
        assertThat(csv("samples").column("Lead (mg/kg)")).containsExactly(below, undetected, 7, undetected);
        assertThat(warnings(result)).contains("3 non-detects", "2 samples whose");
    }

    @Test
    void samplesKeepTheirAnalytesAndDepthsAndMergeAtOnePlace() {
        Path file =
                file("s.csv", "x,y,depth,lead,zinc", "10,10,1,4,NA", "10,10,1,6,30", "10,10,2,9,50", "90,90,0,1,70");
        assertThat(refusal("import", "--samples", file)).contains("--value", "lead, zinc");
        assertThat(warnings(step("import", "--value zinc --samples", file))).contains("merged");
        assertThat(csv("samples").rows())
                .containsExactly(
                        List.of("10", "10", "1", "30", "5"),
                        List.of("10", "10", "2", "50", "9"),
                        List.of("90", "90", "0", "70", "1"));
        step("krige", "--value lead --variogram spherical(sill=1,range=50) --at", file("at.csv", "x,y", "90,90"));
        assertThat(csv("predictions").column("estimate")[0]).isCloseTo(1, within(1e-9));
        assertThat(refusal("import", "--value lead --samples", file("t.csv", "x,y,lead", "1,1,high")))
                .contains("line 2", "high");
    }

    @Test
    void aGeoEasGridRunsWithXFastestAndMissesAtMinus999() {
        Path file = file(
                "k.out",
                "Estimates",
                "2 3 2 1 105 205 0.5 10 10 1 1",
                "Estimate",
                "Variance",
                "1 10",
                "2 20",
                "3 30",
                "4 40",
                "-999 -999",
                "6 60");
        step("grid", "--value variance", file);
        assertThat(csv("grid").rows())
                .contains(List.of("125", "205", "30"), List.of("105", "215", "40"))
                .hasSize(5);
        assertThat(step("import", "--value estimate --samples", file)
                        .get("samples")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertThat(refusal("import", "--anomalies", file("wide.csv", "1,2", "3," + "4".repeat(1_100_000))))
                .contains("line 2", "1 MB");
        byte[] block = "1,2\n".repeat(1_000_001).getBytes(StandardCharsets.US_ASCII);
        try (OutputStream out = Files.newOutputStream(folder.resolve("long.csv"))) {
            for (int i = 0; i < 20; i++) {
                out.write(block);
            }
        }
        assertThat(refusal("import", "--anomalies", folder.resolve("long.csv"))).contains("20,000,000 rows");
        assertThat(refusal(
                        "grid",
                        "",
                        file("big.asc", "ncols 9000", "nrows 9000", "xllcorner 0", "yllcorner 0", "cellsize 1", "1 2")))
                .contains("25,000,000");
    }

    @Test
    void refusesAnArchiveThatUnpacksPastTheLimit() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a.shp"));
            zip.write(new byte[100]);
        }
        ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = archive.getInt(archive.limit() - 6);
        archive.putInt(directory + 24, 2_100_000_000);
        assertThat(refusal("boundary", "", file("a.zip", archive.array()))).contains("2 GB");
    }
}
