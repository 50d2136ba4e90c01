package org.groundplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundplan.support.CommandTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the program. */
class ManualTest extends CommandTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @ParameterizedTest
    @ValueSource(strings = {"The site manager", "The analyst", "The soil scientist"})
    void theCommandsOfAWalkThroughRun(String title) throws IOException {
        String section = Files.readString(Path.of("docs", "walk-throughs.md"))
                .split("## " + title)[1]
                .split("\n## ")[0];
        List<String> commands = section.replace("\\\n", " ")
                .lines()
                .filter(line -> line.startsWith("groundplan "))
                .toList();
        assertThat(commands).hasSizeGreaterThan(3);
        for (String command : commands) {
            json(words(command, folder));
        }
        assertThat(folder).isDirectoryContaining("glob:**.pdf");
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Path.of("README.md"), Path.of("sample-sites", "README.md")))
                    .filter(Files::isRegularFile)
                    .toList()) {
                for (MatchResult link : Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("in " + page).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(Files.readAllLines(target).stream()
                                        .map(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("^#+ |[^\\w -]", "")
                                                .replace(' ', '-')))
                                .as(link.group() + " in " + page)
                                .anyMatch(link.group(2)::equals);
                    }
                }
            }
        }
    }

    /** The arguments of a line of the manual, with the files that it names in a folder. */
    static Object[] words(String command, Path folder) {
        return WORD.matcher(command.split(" # ")[0])
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word -> word.matches("[\\w-]+\\.[a-z]{3,}") ? folder.resolve(word) : word)
                .toArray();
    }
}
