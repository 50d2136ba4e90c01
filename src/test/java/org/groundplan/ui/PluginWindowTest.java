package org.groundplan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.groundplan.analysis.Analysis;
import org.groundplan.cli.Cli;
import org.groundplan.site.Layers;
import org.groundplan.workspace.Catalog;
import org.groundplan.workspace.Folders;
import org.junit.jupiter.api.Test;

/** Builds the plug-in of the manual by the manual's steps, and drops it in. */
class PluginWindowTest extends WindowTest {
    @Override
    protected Catalog catalog() {
        try {
            String page = Files.readString(Path.of("docs", "plug-ins.md"));
            Path source = file(
                    "Perimeter.java",
                    page.substring(page.indexOf("```java\n") + 8, page.indexOf("```", page.indexOf("```java") + 3)));
            Path build = folder.resolve("build");
            Path plugins = Files.createDirectories(Folders.home().resolve("plugins"));
            tool(
                    "javac",
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    build.toString(),
                    source.toString());
            Files.writeString(
                    Files.createDirectories(build.resolve("META-INF/services")).resolve(Analysis.class.getName()),
                    "example.Perimeter\n");
            tool("jar", "cf", plugins.resolve("perimeter.jar").toString(), "-C", build.toString(), ".");
            return Catalog.standard();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void itHasACommandAWizardAndASectionInTheReport() {
        rectangle(3000, 2000);
        Cli cli = new Cli(Catalog.standard(), file -> Optional.empty(), System.out, System.err);
        assertThat(cli.run("perimeter", site().toString(), "--gap", "100")).isZero();
        assertThat(Layers.points(saved(), "signs").size()).isEqualTo(100);
        step("report", "", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Place warning signs", "Gap between signs");

        openSite();
        openFromMenu("Place warning signs");
        type("field-gap", "500");
        assertThat(runWizard()).contains("20 signs");
    }
}
