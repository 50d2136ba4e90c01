package org.groundplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Effect;
import org.groundplan.core.Progress;
import org.groundplan.io.file.Checksums;
import org.groundplan.support.CommandTest;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;

/** What each kind of report holds. */
class ReportTest extends CommandTest {
    private String report(String options) throws IOException {
        step("report", options, folder.resolve("report.html"));
        return WrittenReport.text(folder.resolve("report.html"));
    }

    /** The report without its appendices, whose commands include those of results that are gone. */
    private String body(String options) throws IOException {
        String all = report(options);
        return all.substring(0, all.lastIndexOf("Signatures"));
    }

    private List<String> headings() throws IOException {
        return Pattern.compile("<h2[^>]*>([^<]*)")
                .matcher(Files.readString(folder.resolve("report.html")))
                .results()
                .map(found -> found.group(1).replaceAll("\\s+", " "))
                .toList();
    }

    @Test
    void aSurveyPlanGivesItsObjectiveItsCostByItemAndEveryTransect() throws IOException {
        rectangle(5280, 1030);
        JsonNode plan = step(
                "plan",
                "--target 1200x800 --target-density 200 --background 45 --width 6 --spacing 200 --bearing 90 --centred --rule controlled --error 0.03"
                        + " --cost-per-length 900 --fixed-cost 12000 --cost-per-day 2500 --currency USD");
        String text = report("");

        assertThat(headings())
                .containsExactly(
                        "1 Objective",
                        "2 The site",
                        "3 Assumptions",
                        "4 The design, and why",
                        "5 What it will and will not detect",
                        "6 Cost",
                        "7 Maps and coordinates for the crew",
                        "References",
                        "Signatures",
                        "Appendix A Settings",
                        "Appendix B Commands",
                        "Appendix C Terms");
        assertThat(plan.get("summary").asText()).contains("19,000 USD");
        assertThat(text)
                .contains(
                        "any target area of 1,200 × 800 ft",
                        "at least 200 anomalies per acre at its centre",
                        "The spacing was chosen by the planner")
                .contains(
                        "1 lump sum 12,000 12,000",
                        "Line surveyed 5 miles 900 4,500",
                        "Field days 1 days 2,500 2,500",
                        "Total 19,000",
                        "Cost (USD)")
                .contains(
                        "0.0 103.0",
                        "5280.0 103.0",
                        "927.0",
                        "The map is Figure 1.",
                        "One with half the assumed density");
        assertThat(Files.readString(folder.resolve("report.html"))).containsOnlyOnce("The arrow points to grid north");
    }

    @Test
    void aCostWithNoCurrencySaysSoUntilOneIsStated() throws IOException {
        rectangle(3000, 600);
        step("plan", "--spacing 200 --width 6 --fixed-cost 500");
        assertThat(warnings(step("report", "", folder.resolve("report.html")))).contains("no currency");
        assertThat(report(""))
                .contains("500 (in a currency that was not stated)", "makes no claim about what it will detect");

        step("assumptions", "--currency EUR");
        assertThat(report("")).contains("costs 500 EUR").doesNotContain("not stated");
    }

    @Test
    void anInvestigationReportOpensWithItsConclusionAndHoldsOnlyCurrentResults() throws IOException {
        juniper();
        step("krige", "--cell 250");
        String replaced = step("delineate", "--threshold 70").get("summary").asText();
        String regions = step("delineate", "--threshold 90").get("summary").asText();
        String before = Checksums.sha256(site());

        for (String name : List.of("report.pdf", "report.docx", "report.html")) {
            step("report", "", folder.resolve(name));
            assertThat(WrittenReport.text(folder.resolve(name)))
                    .as(name)
                    .containsSubsequence(
                            "Contents",
                            "Conclusion",
                            regions,
                            "No anomaly has been dug",
                            "Figure 1.",
                            "Table 1. The survey data in use",
                            "Plausibility checks",
                            "Anomaly density",
                            "Variogram",
                            "Estimated anomalies",
                            "Limits",
                            "Flagg, K.",
                            "Reviewed by",
                            "Settings",
                            Checksums.sha256(JUNIPER.resolve("survey.cog")),
                            "groundplan delineate site.gplan --threshold 90",
                            "The strip of ground that the instrument sees")
                    .doesNotContain(replaced, "Map density", "Load survey", "Copula");
        }
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("data:image/png")
                .doesNotContain("http:", "https:", "<link", "<script");
        assertThat(Checksums.sha256(site())).isEqualTo(before);
    }

    @Test
    void aSoilReportSpeaksOnlyOfSoilAndKeepsTheLatestResultOfEachAnalyte() throws IOException {
        alderWorks();
        step("summary", "--value lead --threshold 150");
        String lead = step("summary", "--value lead --threshold 200 --earlier keep")
                .get("summary")
                .asText();
        String arsenic =
                step("summary", "--value arsenic --earlier keep").get("summary").asText();
        step("krige", "--cell 40");

        assertThat(body(""))
                .contains("Soil report", lead, arsenic, "Summary statistics (arsenic)", "hot spot")
                .doesNotContain("not under 150", "Transects", "anomalies", "later step");
    }

    @Test
    void aResultThatIsOutOfDateIsLeftOutAndTheTitlePageSaysSo() throws IOException {
        rectangle(3000, 600);
        step("plan", "--spacing 200 --width 6");
        step("draw", "--as no-go --shape", "POLYGON ((100 100, 500 100, 500 400, 100 100))");

        assertThat(warnings(step("report", "", folder.resolve("report.html"))))
                .contains("Plan transects", "out of date");
        assertThat(report("--section objective"))
                .contains("This report is incomplete", "“Transects”", "no current plan")
                .doesNotContain("200 ft apart");
        step("remove", "plan");
        assertThat(report("")).doesNotContain("incomplete");
    }

    @Test
    void theChanceOfDetectionOfOnePlanIsNotClaimedForTheNext() throws IOException {
        rectangle(3000, 2000);
        step("plan", "--target 1200x800 --target-density 200 --background 45 --width 6 --spacing 200 --error 0.03");
        step("traversal", "--target 150x100 --augment 0.9");

        assertThat(body(""))
                .contains("was not worked out for these transects")
                .doesNotContain("It detects such an area");
    }

    @Test
    void aPlanThatHasBeenWalkedIsNoLongerPlannedWork() throws IOException {
        step("new", "--boundary", JUNIPER.resolve("boundary.shp"));
        step("plan", "--spacing 200 --width 6");
        step(
                "import",
                "--width 6 --cog",
                JUNIPER.resolve("survey.cog"),
                "--anomalies",
                JUNIPER.resolve("survey.anomaly"));
        assertThat(body(""))
                .contains("Investigation report", "draws no conclusion")
                .doesNotContain("Planned field work");
        assertThat(body("--purpose plan")).contains("200 ft apart");

        step("dig-list", "--count 12");
        assertThat(body("")).contains("Planned field work");
        assertThat(body("--purpose plan")).contains("Dig 12 of").doesNotContain("200 ft apart");
    }

    @Test
    void aStatementReachesTheConclusionOnlyOnceItsSampleIsJudged() throws IOException {
        juniper();
        step("verify", "--confidence 0.9 --clean 0.95");
        assertThat(report("--section conclusion")).doesNotContain("confident");

        String statement = step("verify", "--found 0").get("statement").asText();
        assertThat(report("--section conclusion")).contains(statement);
        assertThat(body("")).doesNotContain("If no item of interest is found");
    }

    @Test
    void seededItemsStayOutUnlessAskedFor() throws IOException {
        rectangle(3000, 600);
        step("verify", "--confidence 0.9 --clean 0.95 --seeded 4 --seed 987123");
        step("layer", "verify-seeds --visible true");

        assertThat(report("")).contains("WITHHELD").doesNotContain("987123", "Seeded test items");
        assertThat(report("--with-seeds")).contains("987123").doesNotContain("WITHHELD");
    }

    @Test
    void blindSeedsThatASurveyMissedStayOutToo() throws IOException {
        juniper();
        step("check-survey", "--seeds", file("seeds.csv", "name,x,y", "Marmot,1413900,1266300"));

        assertThat(body("")).contains("Seeds").doesNotContain("Marmot", "Faults of the survey");
        assertThat(body("--with-seeds")).contains("Marmot", "Faults of the survey");
    }

    @Test
    void aWarningOfASectionThatIsLeftOutMovesToTheConclusion() throws IOException {
        juniper();
        step("check-survey", "--max-offset 15");

        assertThat(report("--section conclusion --section data")).contains("Read the warning in section 2");
        assertThat(report("--section conclusion"))
                .contains("The site has no plan")
                .doesNotContain("Read the warning");
        assertThat(headings()).containsExactly("1 Conclusion");
        assertThat(refusal("report", "--section cost", folder.resolve("report.pdf")))
                .contains("no section \"cost\"", "conclusion");
    }

    @Test
    void theUsersParagraphsAreSavedReplayedAndCleared() throws IOException {
        rectangle(3000, 600);
        step("report-text", "--objective", "First.\n\nSecond.", "--cost", "Prices of May.");
        step("report-text", "--site", "A former range.");

        assertThat(body(""))
                .containsSubsequence(
                        "1 Objective First. Second.", "2 The site A former range.", "3 Cost Prices of May.");
        assertThat(Workspace.replay(
                                CATALOG,
                                saved().history().stream().map(Request::of).toList(),
                                Progress.NONE)
                        .site()
                        .layers())
                .isEqualTo(saved().layers());
        assertThat(export("report-text", "text.csv"))
                .content()
                .contains("\"First.\n\nSecond.\"", "cost,Prices of May.");
        step("report-text", "--clear cost");
        assertThat(body("")).contains("First.").doesNotContain("Prices of May.");
    }

    @Test
    void emptySitesAndThoseOfEarlierFormatsHaveEveryKindOfReport() throws IOException {
        step("new", "--units m");
        for (String purpose : List.of("plan", "investigation", "soil")) {
            assertThat(report("--purpose " + purpose)).contains("no boundary and no data");
        }
        Files.copy(Path.of("src/test/resources/sites/version-1.gplan"), site(), StandardCopyOption.REPLACE_EXISTING);
        assertThat(report("")).contains("Étang range", "Delineated regions", "earlier version");
        assertThat(report("--purpose plan") + report("--purpose soil")).contains("Survey plan", "Soil report");
        assertThat(refusal("report", "", folder.resolve("report.odt"))).contains(".pdf, .docx or .html");
    }

    @Test
    void everyBuiltInResultHasItsOwnHeading() {
        List<String> headed = Arrays.stream(Topic.values()).map(Topic::analysis).toList();
        assertThat(CATALOG.all().stream()
                        .filter(analysis -> analysis.effect() == Effect.RESULT)
                        .map(Analysis::id))
                .isSubsetOf(headed);
    }
}
