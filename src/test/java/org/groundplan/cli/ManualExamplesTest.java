package org.groundplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundplan.core.Words;
import org.groundplan.support.CommandTest;
import org.groundplan.support.Thorough;
import org.junit.jupiter.api.Test;

/** Runs the manual's worked examples, each page from the sites that the walk-throughs leave, and compares the results that it quotes. */
@Thorough
class ManualExamplesTest extends CommandTest {
    private static final Pattern EXAMPLE = Pattern.compile("```sh\n([^`]*)```\n\n> (.*)");

    @Test
    void everyExampleGivesTheResultThatItQuotes() throws IOException {
        Path first = Path.of("docs", "walk-throughs.md");
        Path start = Files.createDirectory(folder.resolve("start"));
        int examples = check(first, start);
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            for (Path page : pages.filter(each -> Files.isRegularFile(each) && !each.equals(first))
                    .toList()) {
                Path own =
                        Files.createDirectory(folder.resolve(page.getFileName().toString()));
                for (String site : List.of("plan.gplan", "range.gplan", "works.gplan")) {
                    Files.copy(start.resolve(site), own.resolve(site));
                }
                examples += check(page, own);
            }
        }
        assertThat(examples).isGreaterThan(40);
    }

    private static int check(Path page, Path sites) throws IOException {
        String text = Files.readString(page);
        String actual = EXAMPLE.matcher(text).replaceAll(example -> {
            String result = "";
            for (String command : example.group(1).lines().toList()) {
                result = Words.withoutOptions(
                        json(ManualTest.words(command, sites)).get("summary").asText());
            }
            return Matcher.quoteReplacement("```sh\n" + example.group(1) + "```\n\n> " + result);
        });
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(page, actual);
        }
        assertThat(page).content(StandardCharsets.UTF_8).isEqualTo(actual);
        return (int) EXAMPLE.matcher(text).results().count();
    }
}
