package org.groundplan.modules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundplan.analysis.data.SiteMap;
import org.groundplan.core.Progress;
import org.groundplan.geostat.VariogramText;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerData;
import org.groundplan.site.MappingMethod;
import org.groundplan.site.Metadata;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Surface;
import org.groundplan.site.ValueTransform;
import org.groundplan.site.Variable;
import org.groundplan.site.VariogramOf;
import org.groundplan.support.CommandTest;
import org.groundplan.workspace.Request;
import org.groundplan.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results know what they are, what they belong with, and what they were made from. */
class TypedResultsTest extends CommandTest {
    private static final String CUT = "POLYGON ((431250 5702250, 431350 5702250, 431350 5702350, 431250 5702250))";

    private String exportWarnings(String layer) {
        return warnings(step("export", layer, folder.resolve("out.csv")));
    }

    private List<String> names() {
        return saved().layers().stream().map(Layer::name).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify-seeds", "verify-ground", "verify-result"})
    void seededItemsMustBeAccountedForWhicheverLayerIsRemoved(String layer) {
        rectangle(3000, 2000);
        step("verify", "--confidence 0.95 --clean 0.95 --seeded 5");
        step("remove", layer);

        assertThat(refusal("verify", "--found 0")).contains("The sample has 5 seeded items");
        assertThat(step("verify", "--found 0 --seeded-found 4").get("verdict").asText())
                .isEqualTo("fail");
        assertThat(step("verify", "--found 0 --seeded-found 5").get("verdict").asText())
                .isEqualTo("pass");
    }

    @Test
    void aVerdictWithNoSampleSaysWhatItTakesForGranted() {
        rectangle(3000, 2000);
        step("verify", "--confidence 0.95 --clean 0.95 --seeded 5");
        step("remove", "verify-sample");

        assertThat(names()).containsExactly("boundary");
        assertThat(refusal("verify", "--found 0")).contains("Give just two");
        assertThat(warnings(step("verify", "--found 0 --confidence 0.95 --clean 0.95")))
                .contains("no verification sample", "no items seeded");
    }

    @Test
    void regionsStayOutOfDateThroughARemovalACopyAndAnEdit() {
        alderWorks();
        step("krige", "--cell 40");
        step("delineate", "--threshold 200");
        assertThat(exportWarnings("regions")).isEmpty();
        step("krige", "--cell 40 --log");
        assertThat(exportWarnings("regions")).contains("out of date", "\"Lead (on logarithms)\" has changed");

        step("remove", "estimate");
        assertThat(exportWarnings("regions")).contains("out of date", "\"estimate\" was removed");
        step("edit-regions", "--cut", CUT);
        assertThat(exportWarnings("regions")).contains("out of date");
        step("copy", "regions");
        assertThat(exportWarnings("regions-copy-1")).contains("out of date");
    }

    @Test
    void anEditOfOutOfDateRegionsStillOutdatesWhatWasMadeFromThem() {
        alderWorks();
        step("krige", "--cell 40");
        step("delineate", "--threshold 200");
        step("copy", "estimate");
        step("krige", "--cell 40 --log");
        step("verify", "--where inside-regions --confidence 0.9 --clean 0.9 --unit 20x2");
        step("edit-regions", "--cut", CUT);
        step("restore", "estimate-copy-1");

        assertThat(exportWarnings("regions")).isEmpty();
        assertThat(exportWarnings("verify-result")).contains("Delineated regions", "has changed");
    }

    @Test
    void aLoadedGridTakesThePlaceOfTheWholeMap() {
        alderWorks();
        step("krige", "--cell 40 --threshold 200 --threshold 400 --confidence 0.9 --percentile 0.5");
        JsonNode loaded = step("grid", "--estimate", ALDER.resolve("true-lead.asc"));

        assertThat(names()).containsExactlyInAnyOrder("boundary", "samples", "estimate");
        assertThat(loaded.get("replaced").asText()).isEqualTo("\"Lead\" with 5 more layers");
        assertThat(refusal("delineate", "--rule probability --threshold 200")).contains("needs the map's variance");
    }

    @Test
    void aDesignTakesTheVariogramOfTheSitesAnalyteAndSaysSo() {
        alderWorks();
        JsonNode first = step("design-variance", "--cell 20");
        step("krige", "--value arsenic --method indicator --threshold 20 --cell 40");
        JsonNode arsenic = step("krige", "--value arsenic --log --cell 40");
        JsonNode second = step("design-variance", "--cell 20");

        assertThat(second.get("mpev")).isEqualTo(first.get("mpev"));
        assertThat(second.get("variogramOf").asText()).isEqualTo("lead");
        JsonNode asked = step("design-variance", "--cell 40 --value arsenic");
        assertThat(asked.get("model")).isEqualTo(arsenic.get("model"));
        assertThat(asked.get("variogramOf").asText()).isEqualTo("the logarithm of arsenic");

        JsonNode lead = step("variogram", "--log");
        step("krige", "--method indicator --threshold 200 --cell 40");
        assertThat(step("design-variance", "--cell 40").get("model")).isEqualTo(lead.get("model"));
    }

    @Test
    void aMapSaysWhatItIsAndItsUncertaintyNeedsNoHistory() {
        alderWorks();
        step("assumptions", "--value-unit mg/kg");
        JsonNode made =
                step("krige", "--cell 40 --log --log-offset 5 --threshold 400 --threshold 200 --confidence 0.9");
        Site site = saved();
        Metadata map = site.require("estimate").metadata();

        assertThat(map.find(ResultKeys.VARIABLE)).contains(Variable.analyte("lead"));
        assertThat(map.find(ResultKeys.UNIT)).contains("mg/kg");
        assertThat(map.find(ResultKeys.TRANSFORM)).contains(ValueTransform.logarithm(5));
        assertThat(map.find(ResultKeys.METHOD)).contains(MappingMethod.ORDINARY);
        assertThat(map.find(ResultKeys.VARIOGRAM))
                .contains(VariogramText.parse(made.get("model").asText()));
        assertThat(map.find(ResultKeys.THRESHOLDS)).contains(List.of(200.0, 400.0));
        assertThat(site.require("variance").analyteUnit()).contains("(mg/kg)²");
        assertThat(site.require("probability-2").analyteUnit()).isEmpty();

        Site forgetful = new Site(site.name(), site.system(), site.unit(), site.layers(), List.of());
        assertThat(SiteMap.of(forgetful).orElseThrow().percentile(0.9))
                .isEqualTo(site.data("upper-bound", Surface.class).orElseThrow().raster());
    }

    @Test
    void aGroupIsCopiedKeptRestoredAndRemovedAsOne() {
        alderWorks();
        step("krige", "--cell 40 --threshold 200");
        step("delineate", "--threshold 200");
        double area = step("delineate", "--threshold 200 --rule upper-bound")
                .get("area")
                .asDouble();
        step("krige", "--cell 40 --log --earlier keep");
        assertThat(names())
                .contains("estimate-kept-1", "variance-kept-1", "probability-kept-1")
                .doesNotContain("probability");
        assertThat(exportWarnings("regions")).contains("out of date");

        step("restore", "variance-kept-1");
        assertThat(exportWarnings("regions")).isEmpty();
        assertThat(saved().require("estimate").title()).isEqualTo("Lead");
        assertThat(step("delineate", "--threshold 200 --rule upper-bound")
                        .get("area")
                        .asDouble())
                .isEqualTo(area);

        step("copy", "estimate");
        step("remove", "variance-kept-2 --group");
        step("remove", "estimate");
        assertThat(names())
                .containsExactlyInAnyOrder(
                        "boundary",
                        "samples",
                        "regions",
                        "estimate-copy-1",
                        "estimate-copy-1-variance",
                        "estimate-copy-1-probability");
        assertThat(refusal("restore", "regions")).contains("neither a kept result nor a copy");
    }

    @Test
    void regionsEditedByHandAreKeptByACommandTooAndTheReportHasOnlyThoseInUse() {
        alderWorks();
        step("krige", "--cell 40");
        step("delineate", "--threshold 200");
        step("edit-regions", "--cut", CUT);
        LayerData edited = saved().require("regions").data();

        assertThat(step("delineate", "--threshold 300").get("kept").asText())
                .endsWith("edited by hand)\" as regions-kept-1");
        assertThat(saved().require("regions-kept-1").data()).isEqualTo(edited);
        step("report", "", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("above 300")
                .doesNotContain("Regions as edited");
        assertThat(Workspace.replay(
                                CATALOG,
                                saved().history().stream().map(Request::of).toList(),
                                Progress.NONE)
                        .site()
                        .layers())
                .isEqualTo(saved().layers());
    }

    @Test
    void theReportDoesNotSummariseAMapOfWhichOnlyTheWindowsAreLeft() {
        juniper();
        step("krige", "--cell 300");
        step("kernel", "--bandwidth 300 --cell 300");
        step("report", "", folder.resolve("report.html"));

        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Kernel density map")
                .doesNotContain("Interpolated map");
    }

    @Test
    void aScriptOfTheFirstReleaseKeepsItsMeaning() {
        alderWorks();
        step("krige", "--cell 40");
        Layer map = saved().require("estimate");
        step("assumptions", "--value arsenic --transform log --threshold 20");
        step("krige", "--cell 40");
        assertThat(saved().require("estimate").data())
                .as("assumptions are not used unasked")
                .isEqualTo(map.data());

        step("copy", "variance");
        assertThat(step("copy", "estimate").get("layer").asText()).isEqualTo("estimate-copy-1");
        step("export", "", "Lead, copy 1", folder.resolve("a.csv"));
        step("export", "", "Kriging variance", folder.resolve("b.csv"));
        step("remove", "variance");
        step("delineate", "--threshold 200");
        step("krige", "--cell 40");
        step("remove", "estimate");
        assertThat(step("remove", "variance").get("summary").asText()).contains("nothing was removed");
        assertThat(refusal("remove", "varaince")).contains("has no layer");
    }

    @Test
    void aTitleOfTheUsersIsNotHandedToAnotherAnalyte() {
        alderWorks();
        step("krige", "--cell 40");
        step("layer", "estimate --title", "Lead in 2026");
        step("krige", "--cell 40 --log");
        assertThat(saved().require("estimate").title()).isEqualTo("Lead in 2026");
        step("krige", "--cell 40 --value arsenic");
        assertThat(saved().require("estimate").title()).isEqualTo("Arsenic");
    }

    @Test
    void aVerdictIsNeverReplacedUnannounced() {
        rectangle(3000, 2000);
        step("verify", "--confidence 0.95 --clean 0.9");
        assertThat(step("verify", "--found 2").has("replaced")).isFalse();
        assertThat(step("verify", "--found 1").get("replaced").asText()).contains("Verification statement");

        step("verify", "--confidence 0.95 --clean 0.9 --earlier keep");
        assertThat(saved().require("verify-result-kept-1")
                        .data()
                        .attributes()
                        .column("status")
                        .text(0))
                .isEqualTo("Failed");
    }

    @Test
    void restoringACopyOfThePresentMapOutdatesNothing() {
        alderWorks();
        step("krige", "--cell 40");
        step("delineate", "--threshold 200");
        step("copy", "estimate");
        step("restore", "estimate-copy-1");

        assertThat(exportWarnings("regions")).isEmpty();
    }

    @Test
    void regionsOfALoadedGridDependOnTheBoundaryAndSamplesOnTheLayerThatHoldsThem() {
        alderWorks();
        step("grid", "--estimate", ALDER.resolve("true-lead.asc"));
        step("delineate", "--threshold 200");
        step("place-samples", "--design random --count 3 --within-layer regions");
        step("delineate", "--threshold 400");
        assertThat(exportWarnings("new-samples")).contains("out of date");

        step("draw", "--as hole --shape", CUT);
        assertThat(exportWarnings("regions")).contains("\"Site boundary\" has changed");
    }

    @Test
    void theVariogramOfDiscardedSamplesIsNotUsedAndAReplayKnowsWhoseEachWas() {
        alderWorks();
        step("variogram", "--log");
        step("import", "--replace --value lead --samples", ALDER.resolve("samples.csv"));
        assertThat(step("design-variance", "--cell 40").get("variogramOf").asText())
                .isEqualTo("lead");
        step("design-variance", "--cell 40 --value arsenic");

        Site replayed = Workspace.replay(
                        CATALOG, saved().history().stream().map(Request::of).toList(), Progress.NONE)
                .site();
        assertThat(replayed.assumptions().find(AssumptionKeys.DESIGN_VARIOGRAM).map(VariogramOf::variogram))
                .isEqualTo(saved().assumptions()
                        .find(AssumptionKeys.DESIGN_VARIOGRAM)
                        .map(VariogramOf::variogram));
    }
}
