package org.groundplan.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundplan.analysis.Analysis;
import org.groundplan.analysis.Parameter;
import org.groundplan.core.Version;
import org.groundplan.workspace.Folders;

/** The pages of the manual, which are packed with the program, and one for each analysis from its declaration. */
public final class Manual {
    /** The page that lists the others. */
    public static final String FRONT = "../README.md";

    /** The pages that are searched for what they say of an analysis. */
    private static final List<String> TOPICS = List.of(
            "window.md",
            "map.md",
            "results.md",
            "planning.md",
            "mapping.md",
            "design.md",
            "sampling.md",
            "soil.md",
            "targets.md",
            "simulation.md",
            "survey-checks.md",
            "grid-surveys.md",
            "counts.md",
            "digs.md",
            "closing-out.md",
            "reports.md",
            "backdrops.md",
            "field-logs.md",
            "lab-tables.md",
            "gis-files.md",
            "grids.md",
            "coordinate-systems.md",
            "files.md",
            "methods.md");

    private static final URI DOCS = URI.create("/org/groundplan/docs/");

    /**
     * A page of the manual.
     *
     * @param place the page's path among the program's resources, against which its links are resolved, with the anchor
     *     to show
     */
    public record Page(URI place, String markdown) {
        /** The page that a link on this page leads to; empty if the link leaves the manual. */
        Optional<Page> follow(String link) {
            URI target = place.resolve(link);
            return link.startsWith("#")
                    ? Optional.of(new Page(target, markdown))
                    : read(target).filter(any -> target.getPath().endsWith(".md"));
        }

        Optional<URL> resource(String link) {
            return Optional.ofNullable(
                    Manual.class.getResource(place.resolve(link).getPath()));
        }
    }

    private Manual() {}

    /**
     * The page with a name in the folder docs.
     *
     * @throws IllegalStateException if there is none
     */
    public static Page page(String name) {
        return read(DOCS.resolve(name)).orElseThrow(() -> new IllegalStateException("The manual has no page " + name));
    }

    /** The list of the manual's pages. */
    static Page contents() {
        Page front = page(FRONT);
        String table = front.markdown
                .lines()
                .dropWhile(line -> !line.equals("## Manual"))
                .filter(line -> line.startsWith("|"))
                .collect(Collectors.joining("\n"));
        return new Page(front.place, "# Manual\n\n" + table + "\n");
    }

    /** What the program is, its version, and its terms. */
    public static Page about() {
        return new Page(DOCS, """
                # Groundplan %s

                An open workstation for planning and analysing surveys of contaminated land.

                Its maps and regions are estimates from a sample of the ground. It supports a professional's judgement, and has no \
                regulatory approval. [Validation](validation.md) says how far to trust it, and [Methods](methods.md) gives its sources.

                ## Licence

                Groundplan is under the MIT licence, and comes with no warranty. The libraries that come with it keep their own \
                licences. Its coordinate systems are those of IOGP's EPSG dataset, which has its own terms of use.

                ## This computer

                Java %s on %s. Settings, kept tiles and the log of faults are in %s.
                """.formatted(
                        Version.current(),
                        plain(Runtime.version().toString()),
                        plain(System.getProperty("os.name", "")),
                        plain(Folders.home().toString())));
    }

    /** What an analysis does and asks for, and where the manual says more. */
    public static Page of(Analysis analysis) {
        StringBuilder text = new StringBuilder("# %s\n\n%s\n\n%s\n\n"
                .formatted(plain(analysis.title()), plain(analysis.summary()), plain(analysis.method())));
        Pattern mention = Pattern.compile("(?i)`" + analysis.id() + "[` ]|[*|>#] ?" + Pattern.quote(analysis.title()));
        List<String> links = new ArrayList<>();
        for (String name : TOPICS) {
            String markdown = page(name).markdown;
            if (mention.matcher(markdown).find()) {
                String heading = markdown.lines().findFirst().orElse(name).replace("# ", "");
                links.add("[%s](%s)".formatted(heading, name));
            }
        }
        text.append("In the manual: ").append(links.isEmpty() ? "[The window](window.md)" : String.join(" · ", links));
        text.append(" · [Glossary](glossary.md)\n\n## Fields\n\n| Field | Meaning |\n|---|---|\n");
        for (Parameter<?> parameter : analysis.parameters()) {
            text.append("| **%s** | %s `%s` |\n"
                    .formatted(plain(parameter.label()), plain(parameter.help()), parameter.commandName()));
        }
        text.append("\n## As a command\n\n```\ngroundplan %s %s\n```\n".formatted(analysis.id(), analysis.example()));
        return new Page(DOCS, text.toString());
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }

    private static Optional<Page> read(URI place) {
        try (InputStream in = place.isAbsolute() ? null : Manual.class.getResourceAsStream(place.getPath())) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new Page(place, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException("The manual could not be read.", e);
        }
    }
}
