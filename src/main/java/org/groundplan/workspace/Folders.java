package org.groundplan.workspace;

import java.nio.file.Path;
import java.util.List;
import org.groundplan.core.UserFolder;

/** Where Groundplan keeps things that belong to no site. */
public final class Folders {
    private Folders() {}

    /** The user's own folder: {@code ~/.groundplan}, unless the system property {@code groundplan.home} names another. */
    public static Path home() {
        return UserFolder.path();
    }

    /** The folder in which the tiles of web maps are cached. */
    public static Path tiles() {
        return home().resolve("tiles");
    }

    /** The {@code plugins} folders beside the launcher (system property {@code groundplan.root}) and in the user's own. */
    public static List<Path> plugins() {
        String root = System.getProperty("groundplan.root", "");
        Path own = home().resolve("plugins");
        return root.isEmpty() ? List.of(own) : List.of(Path.of(root, "plugins"), own);
    }
}
