package org.groundplan.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Opens the workstation, for the commands that end in it. */
@FunctionalInterface
public interface WindowOpener {
    /** Shows the window until the user closes it. If it cannot be shown, returns why. */
    Optional<String> open(Optional<Path> siteFile);
}
