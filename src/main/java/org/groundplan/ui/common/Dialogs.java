package org.groundplan.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Editor;

/** The file dialogs. They are behind an interface because a test cannot click the system's own. */
public interface Dialogs {
    /** Asks for files to read; the list is empty if the user cancels. */
    List<Path> open(String title, List<Editor.FileKind> kinds, boolean several);

    /** Asks for a file to write, with an extension of one of the kinds; empty if the user cancels. */
    Optional<Path> save(String title, List<Editor.FileKind> kinds, String proposedStem);

    /**
     * Opens a file in the program that the system has for its kind. It may be called from any thread.
     *
     * @throws org.groundplan.core.InputException if there is none
     */
    default void show(Path file) {
        SystemViewer.show(file);
    }
}
