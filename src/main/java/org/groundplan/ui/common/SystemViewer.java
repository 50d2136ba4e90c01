package org.groundplan.ui.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.groundplan.core.InputException;

/** Hands a file to the desktop. The path is one argument of its own, so no shell ever reads it. */
final class SystemViewer {
    /** An opener that finds no program ends at once. One that does may run for as long as that program. */
    private static final int SECONDS_TO_FAIL = 2;

    private SystemViewer() {}

    static void show(Path file) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String cannot = "No program could be started for " + file + ". Open it from your file manager.";
        try {
            Process opener = new ProcessBuilder(command(system, file))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                throw new InputException(cannot);
            }
        } catch (IOException e) {
            throw new InputException(cannot, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<String> command(String system, Path file) {
        String path = file.toAbsolutePath().toString();
        if (system.startsWith("windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", path);
        }
        return List.of(system.contains("mac") ? "open" : "xdg-open", path);
    }
}
