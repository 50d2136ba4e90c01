package org.groundplan.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Outcome;
import org.groundplan.analysis.ParameterException;
import org.groundplan.core.Numbers;
import org.groundplan.core.Progress;
import org.groundplan.site.Layer;
import org.groundplan.site.Site;
import org.groundplan.site.Step;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;

class WorkspaceTest extends CommandTest {
    private static final Request DRAW = Request.of("draw").with("shape", "POLYGON ((0 0, 900 0, 900 900, 0 900, 0 0))");
    private static final Request PLAN =
            Request.of("plan").with("spacing", "30m").with("width", "6");

    private final Workspace workspace =
            Workspace.replay(CATALOG, List.of(Request.of("new").with("units", "ft"), DRAW), Progress.NONE);

    @Test
    void recordsResolvedArgumentsInTheSitesUnit() {
        workspace.run(PLAN, Progress.NONE);
        Step step = workspace.site().history().get(2);
        assertThat(step.analysis()).isEqualTo("plan");
        assertThat(Numbers.parse(step.option("spacing").orElseThrow())).isCloseTo(98.4252, within(1e-4));
        assertThat(step.option("bearing")).contains("0");
        assertThat(step.option("seed")).contains("1");
    }

    @Test
    void undoAndRedoMoveBetweenSnapshotsThatShareLayers() {
        Site drawn = workspace.site();
        Site planned = workspace.run(PLAN, Progress.NONE).site();
        assertThat(planned.require("boundary")).isSameAs(drawn.require("boundary"));
        workspace.undo();
        assertThat(workspace.site()).isSameAs(drawn);
        workspace.redo();
        assertThat(workspace.site()).isSameAs(planned);
        workspace.undo();
        workspace.run(DRAW, Progress.NONE);
        assertThat(workspace.redoable()).isEmpty();
    }

    @Test
    void aFailureOrAPreviewCommitsNothing() {
        Site before = workspace.site();
        assertThatThrownBy(() -> workspace.run(PLAN.with("bearing", "north"), Progress.NONE))
                .isInstanceOf(ParameterException.class);
        assertThatThrownBy(() -> workspace.run(PLAN.with("colour", "red"), Progress.NONE))
                .hasMessageContaining("no option --colour");
        assertThat(workspace.preview(PLAN, Progress.NONE).orElseThrow().site().has("plan"))
                .isTrue();
        assertThat(workspace.site()).isSameAs(before);
    }

    @Test
    void aCancelledJobCommitsNothing() {
        Site before = workspace.site();
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
        try (Jobs jobs = new Jobs("test")) {
            Job<Outcome> job = jobs.start("Drawing", progress -> {
                started.complete(true);
                cancelled.join();
                return workspace.run(DRAW, progress);
            });
            started.join();
            job.cancel();
            cancelled.complete(true);
            assertThatThrownBy(job.result()::join).isInstanceOf(CancellationException.class);
        }
        assertThat(workspace.site()).isSameAs(before);
    }

    @Test
    void aLayerGoesOutOfDateWithItsSourcesButNotWithTheirLooks() {
        workspace.run(PLAN, Progress.NONE);
        Site faded = workspace
                .run(Request.of("layer").with("layer", "boundary").with("opacity", "0.5"), Progress.NONE)
                .site();
        assertThat(faded.isOutOfDate(faded.require("plan"))).isFalse();
        Site fenced = workspace
                .run(
                        Request.of("draw")
                                .with("shape", "POLYGON ((0 0, 90 0, 90 90, 0 0))")
                                .with("as", "no-go"),
                        Progress.NONE)
                .site();
        assertThat(fenced.isOutOfDate(fenced.require("plan"))).isTrue();
    }

    @Test
    void aLayerMadeAgainKeepsItsGivenTitleAndOpacity() {
        workspace.run(PLAN, Progress.NONE);
        workspace.run(
                Request.of("layer")
                        .with("layer", "plan")
                        .with("title", "Week 1")
                        .with("opacity", "0.4"),
                Progress.NONE);
        Layer plan = workspace.run(PLAN, Progress.NONE).site().require("plan");
        assertThat(plan.title()).isEqualTo("Week 1");
        assertThat(plan.style().opacity()).isEqualTo(0.4);
    }

    @Test
    void twoProgramsOnOneFileDoNotLoseEachOthersWork() {
        workspace.saveAs(site());
        Workspace other = Workspace.open(CATALOG, site());
        other.run(PLAN, Progress.NONE);
        other.save();
        workspace.run(DRAW, Progress.NONE);
        assertThatThrownBy(workspace::save).hasMessageContaining("changed by another program");
        assertThat(saved()).isEqualTo(other.site());
        assertThat(workspace.hasUnsavedChanges()).isTrue();
    }

    @Test
    void findsAnAnalysisInAJarAndReportsABrokenOne() throws IOException {
        Path source = file("Hello.java", """
                import java.util.List;
                import org.groundplan.analysis.*;

                public class Hello implements Analysis {
                    public String id() { return "hello"; }
                    public String title() { return "Hello"; }
                    public String summary() { return "Counts the layers."; }
                    public String example() { return "range.gplan"; }
                    public List<Parameter<?>> parameters() { return List.of(); }
                    public Outcome run(org.groundplan.site.Site site, Arguments arguments, org.groundplan.core.Progress progress) {
                        return Outcome.builder().count("layers", "Layers", site.layers().size()).build(site, "Counted.");
                    }
                }""");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("hello.jar")))) {
            jar.putNextEntry(new ZipEntry("Hello.class"));
            Files.copy(folder.resolve("Hello.class"), jar);
            jar.putNextEntry(new ZipEntry("META-INF/services/" + Analysis.class.getName()));
            jar.write("Absent\nHello\n".getBytes(StandardCharsets.UTF_8));
        }

        Catalog catalog = Catalog.withPlugins(List.of(folder));

        assertThat(new Workspace(catalog, workspace.site())
                        .run(Request.of("hello"), Progress.NONE)
                        .number("layers"))
                .isEqualTo(1);
        assertThat(catalog.problems()).singleElement().asString().contains("Absent");
    }
}
