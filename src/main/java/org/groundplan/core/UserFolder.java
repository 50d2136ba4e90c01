package org.groundplan.core;

import java.nio.file.Path;

/** Where the program keeps what belongs to the user and to no site. */
@Internal
public final class UserFolder {
    private UserFolder() {}

    /** It is {@code ~/.groundplan}, unless the system property {@code groundplan.home} names another. */
    public static Path path() {
        String chosen = System.getProperty("groundplan.home", "");
        return chosen.isEmpty() ? Path.of(System.getProperty("user.home", "."), ".groundplan") : Path.of(chosen);
    }
}
