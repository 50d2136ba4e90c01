package org.groundplan.ui.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.groundplan.analysis.Types;
import org.groundplan.core.InputException;
import org.groundplan.io.file.OutputFiles;
import org.groundplan.render.Palette;
import org.groundplan.workspace.Folders;

/** What the window remembers between runs: the theme, the recent sites, and the tile servers that may be asked. Losing it is no error. */
public final class Settings {
    private static final int MOST_RECENT = 6;

    private final Path file = Folders.home().resolve("settings.properties");
    private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.LIGHT);
    private final List<Path> recent = new ArrayList<>();

    private final Set<String> servers = ConcurrentHashMap.newKeySet();

    public Settings() {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
            for (int i = 0; stored.containsKey("recent." + i); i++) {
                recent.add(Path.of(stored.getProperty("recent." + i, "")));
            }
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            stored.clear();
        }
        servers.addAll(List.of(stored.getProperty("tile-servers", "").split(" ", -1)));
        palette.set(stored.getProperty("theme", "").equals("dark") ? Palette.DARK : Palette.LIGHT);
        palette.addListener(change -> store());
    }

    public ObjectProperty<Palette> paletteProperty() {
        return palette;
    }

    /** The sites last opened or saved that still exist, the latest first. */
    public List<Path> recent() {
        return recent.stream().filter(Files::isRegularFile).toList();
    }

    public void remember(Path site) {
        recent.remove(site);
        recent.add(0, site);
        recent.subList(Math.min(MOST_RECENT, recent.size()), recent.size()).clear();
        store();
    }

    /** Whether tiles may be fetched from a server. Any thread may ask. */
    public boolean allows(String host) {
        return servers.contains(host);
    }

    public void allow(String host) {
        servers.add(host);
        store();
    }

    private void store() {
        Properties stored = new Properties();
        stored.setProperty("tile-servers", String.join(" ", servers).strip());
        stored.setProperty("theme", Types.idOf(palette.get()));
        IntStream.range(0, recent.size())
                .forEach(i -> stored.setProperty("recent." + i, recent.get(i).toString()));
        try {
            OutputFiles.makeFolder(Folders.home());
            OutputFiles.write(file, out -> stored.store(out, "Groundplan"));
        } catch (InputException | UncheckedIOException readOnlyHome) {
            // The settings then last until the window closes.
        }
    }
}
