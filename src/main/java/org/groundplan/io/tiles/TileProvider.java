package org.groundplan.io.tiles;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Internal;
import org.groundplan.core.UserFolder;
import org.groundplan.io.file.Encodings;

/**
 * A ready-made web map. The user's own {@code web-maps.txt} adds to the list, or replaces an entry of the same name, so that a
 * server which moves needs no new release.
 */
@Internal
public record TileProvider(String name, String title, String address, int deepest, String credit) {
    private static final String FILE = "web-maps.txt";
    private static final Pattern LINE =
            Pattern.compile("([a-z0-9-]+) *\\| *([^|]+?) *\\| *(\\S+) *\\| *(1?\\d|2[0-4]) *\\| *(\\S.*)");

    /**
     * Those that come with the program, and the user's own.
     *
     * @throws InputException if the user's file has a line that cannot be read
     */
    public static List<TileProvider> all() {
        Map<String, TileProvider> all = new LinkedHashMap<>();
        Path own = UserFolder.path().resolve(FILE);
        try (InputStream in = Objects.requireNonNull(TileProvider.class.getResourceAsStream(FILE), FILE)) {
            read(in.readAllBytes()).forEach(provider -> all.put(provider.name, provider));
            if (Files.isRegularFile(own)) {
                read(InputFiles.bytes(own, 1)).forEach(provider -> all.put(provider.name, provider));
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(own, e);
        }
        return List.copyOf(all.values());
    }

    private static List<TileProvider> read(byte[] text) throws IOException {
        return Encodings.decode(text)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(TileProvider::parse)
                .toList();
    }

    private static TileProvider parse(String line) {
        Matcher fields = LINE.matcher(line);
        if (!fields.matches()) {
            throw new InputException(
                    FILE + " has a line that is not \"name | title | address | deepest zoom level | credit\": " + line);
        }
        return new TileProvider(
                fields.group(1), fields.group(2), fields.group(3), Integer.parseInt(fields.group(4)), fields.group(5));
    }
}
