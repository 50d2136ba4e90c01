package org.groundplan.io.gplan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundplan.geometry.Ellipse;
import org.groundplan.io.file.Archive;
import org.groundplan.site.Analytes;
import org.groundplan.site.AssumptionKeys;
import org.groundplan.site.Layer;
import org.groundplan.site.LayerGroups;
import org.groundplan.site.LayerKey;
import org.groundplan.site.ResultKeys;
import org.groundplan.site.SampleKeys;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.site.Symbol;
import org.groundplan.site.ValueTransform;
import org.groundplan.site.Variable;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files here were saved by release 0.1, and the figures are those that it gave on them. */
class MigrationTest extends CommandTest {
    private Site opened(String name) throws IOException {
        Files.copy(Path.of("src/test/resources/sites", name + ".gplan"), site());
        return saved();
    }

    private static List<String> outOfDate(Site site) {
        return site.layers().stream().filter(site::isOutOfDate).map(Layer::name).toList();
    }

    private static List<String> group(Site site, String layer) {
        return LayerGroups.members(site, site.require(layer)).stream()
                .map(Layer::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version-1",
                "version-2",
                "version-3",
                "version-3-soil",
                "version-3-range",
                "version-3-removed",
                "version-3-copies",
                "version-4",
                "version-5"
            })
    void everyFormatOpensWholeIsSavedUnchangedAndReports(String name) throws IOException {
        Site site = opened(name);
        JsonNode manifest;
        try (Archive archive = new Archive(site())) {
            manifest = parse(new String(archive.read("manifest.json"), StandardCharsets.UTF_8));
        }

        assertThat(site.layers())
                .extracting(Layer::title)
                .isEqualTo(manifest.get("layers").findValuesAsText("title"));
        assertThat(site.history())
                .extracting(Step::summary)
                .isEqualTo(manifest.get("history").findValuesAsText("summary"));
        new SiteFile(site()).overwrite(site);
        assertThat(saved()).isEqualTo(site);
        step("report", "", folder.resolve("report.html"));
    }

    @Test
    void formatOneHasItsMapTyped() throws IOException {
        Site site = opened("version-1");

        assertThat(group(site, "variance")).containsExactly("estimate", "variance");
        assertThat(group(site, "transects")).containsExactly("transects", "recorded-tracks");
        assertThat(site.metadata(LayerKey.ESTIMATE, ResultKeys.VARIABLE)).contains(Variable.ANOMALY_DENSITY);
        assertThat(site.metadata(LayerKey.ESTIMATE, ResultKeys.VARIOGRAM)).isPresent();
        assertThat(site.metadata(LayerKey.TRANSECTS, ResultKeys.LOADED)).contains(true);
        assertThat(site.require("no-go").style().symbol()).isEqualTo(Symbol.HAZARD);

        assertThat(outOfDate(site)).isEmpty();
    }

    @Test
    void formatTwoHasItsSamplesTyped() throws IOException {
        Site site = opened("version-2");

        assertThat(site.require("sampling-map").metadata().find(ResultKeys.VARIABLE))
                .isEqualTo(Analytes.primary(site))
                .isPresent();
        assertThat(site.require("new-samples").style().labelBy()).isEqualTo("number");
    }

    @Test
    void aSoilSiteGoesOnWhereItWasLeft() throws IOException {
        Site site = opened("version-3-soil");

        assertThat(outOfDate(site)).isEmpty();
        assertThat(group(site, "estimate"))
                .containsExactlyInAnyOrder("estimate", "variance", "upper-bound", "probability", "probability-2");
        assertThat(group(site, "remediate")).hasSize(6).startsWith("exceedance");
        assertThat(site.require("probability-2").metadata().find(ResultKeys.THRESHOLDS))
                .contains(List.of(400.0));
        assertThat(site.require("estimate-copy-1").metadata().find(ResultKeys.TRANSFORM))
                .contains(ValueTransform.logarithm(0));
        assertThat(site.metadata(LayerKey.REGIONS, ResultKeys.HAND_EDITED)).contains(true);
        assertThat(site.assumptions().find(AssumptionKeys.logarithmsOf(Variable.analyte("lead"))))
                .contains(true);

        assertThat(refusal("verify", "--found 0")).contains("5 seeded items");
        assertThat(step("toi", "--found 0").get("confidence").asDouble()).isCloseTo(0.9001352904728468, within(1e-12));
        assertThat(step("design-variance", "").get("mpev").asDouble()).isCloseTo(0.07610383555094588, within(1e-9));
        JsonNode regions = step("delineate", "--rule upper-bound --threshold 300");
        assertThat(regions.get("area").asDouble()).isCloseTo(9.28, within(1e-9));
        assertThat(regions.get("kept").asText()).endsWith("regions-kept-1");
        step("krige", "--cell 40");
        assertThat(saved().require("variance").title()).isEqualTo("My variance");
    }

    @Test
    void whatOutlivedItsMapIsOutOfDate() throws IOException {
        assertThat(outOfDate(opened("version-3-removed")))
                .containsExactlyInAnyOrder("variance", "upper-bound", "probability", "regions", "region-statistics");
    }

    @Test
    void soAreTheLeftoversBesideALoadedGridAndAPassThatIgnoredItsSeeds() throws IOException {
        Site site = opened("version-3-range");

        assertThat(group(site, "estimate")).containsExactly("estimate");
        assertThat(outOfDate(site))
                .containsExactlyInAnyOrder(
                        "upper-bound", "probability", "regions", "region-statistics", "verify-result");
        assertThat(site.assumptions().find(AssumptionKeys.TARGET)).contains(Ellipse.of(500, 400));
        assertThat(site.assumptions().find(AssumptionKeys.PRICE_BY_LENGTH)).contains(900.0);
        assertThat(site.metadata(LayerKey.ANOMALIES, ResultKeys.SIMULATED)).contains(true);
    }

    /** Lead was mapped and copied, arsenic was mapped, the copy was copied, and a nuisance area was drawn. */
    @Test
    void aCopyOfACopyIsOfItsOriginalsAnalyteAndCanBeOutOfDate() throws IOException {
        Site site = opened("version-3-copies");

        assertThat(site.require("estimate-copy-1-copy-1").metadata().find(ResultKeys.VARIABLE))
                .contains(Variable.analyte("lead"));
        assertThat(outOfDate(site)).contains("estimate-copy-1", "estimate-copy-1-copy-1");
    }

    @Test
    void formatFourHoldsItsMetadataAndAssumptions() throws IOException {
        Site site = opened("version-4");

        assertThat(site.assumptions().stated().find(AssumptionKeys.unitOf(Variable.analyte("lead"))))
                .contains("mg/kg");
        assertThat(site.assumptions()
                        .find(AssumptionKeys.DESIGN_VARIOGRAM)
                        .orElseThrow()
                        .subject())
                .isEqualTo("the logarithm of lead");
        assertThat(group(site, "variance-kept-1")).containsExactly("estimate-kept-1", "variance-kept-1");
        assertThat(site.require("verify-sample")
                        .metadata()
                        .find(ResultKeys.SAMPLE_FRAME)
                        .orElseThrow()
                        .transect())
                .contains(Ellipse.of(20, 2));
        assertThat(site.require("verify-sample").metadata().find(SampleKeys.SEEDED))
                .contains(2);
        assertThat(outOfDate(site)).containsExactly("regions");
    }
}
