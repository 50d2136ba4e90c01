package org.groundplan.io.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpsgCacheTest {
    private static final List<String> ANSWER = List.of("Réunion 1947", "", "6378137.0");

    @TempDir
    Path folder;

    private Path onlyFile() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findFirst().orElseThrow();
        }
    }

    @Test
    void anAnswerIsLookedUpOnce() {
        new EpsgCache(folder).get("name", () -> ANSWER);
        assertThat(new EpsgCache(folder).get("name", List::of)).isEqualTo(ANSWER);
        assertThat(new EpsgCache(folder).find("other")).isEmpty();
    }

    @Test
    void noDamageToAFileGivesAnotherAnswer() throws IOException {
        EpsgCache cache = new EpsgCache(folder);
        cache.keep("name", ANSWER);
        Path file = onlyFile();
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x14;
            Files.write(file, changed);
            assertThat(cache.find("name").orElse(ANSWER)).isEqualTo(ANSWER);
            Files.write(file, Arrays.copyOf(whole, at));
            assertThat(cache.find("name")).isEmpty();
        }
    }

    @Test
    void questionsWithTheSameChecksumAreToldApart() {
        EpsgCache cache = new EpsgCache(folder);
        cache.keep("plumless", ANSWER);
        assertThat(cache.find("buckeroo")).isEmpty();
    }

    @Test
    void itWorksWhereNothingCanBeWritten() throws IOException {
        EpsgCache cache = new EpsgCache(Files.createFile(folder.resolve("file")).resolve("cache"));
        assertThat(cache.get("name", () -> ANSWER)).isEqualTo(ANSWER);
    }

    @ParameterizedTest
    @CsvSource({
        "32613,-104.7,35.1",
        "2258,-106.6,35.1",
        "27700,-1.8,51.2",
        "2056,7.4,46.9",
        "3068,13.4,52.5",
        "4269,-100,40"
    })
    void aProjectionFromItsTextsGivesTheSameCoordinates(int code, double longitude, double latitude) {
        ResolvedProjection original = Geodesy.resolve(code, "");
        Projection rebuilt = ResolvedProjection.parse(original.texts().orElseThrow())
                .orElseThrow()
                .projection();
        double[] expected = {longitude, latitude};
        double[] actual = expected.clone();
        original.projection().fromDegrees().accept(expected);
        rebuilt.fromDegrees().accept(actual);
        assertThat(actual).containsExactly(expected);
        original.projection().toDegrees().accept(expected);
        rebuilt.toDegrees().accept(actual);
        assertThat(actual).containsExactly(expected);
    }
}
