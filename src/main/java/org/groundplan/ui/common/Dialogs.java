package org.groundplan.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groundplan.analysis.Editor;

/** The file dialogs. They are the system's own, which a test cannot click, and so stand behind this. */
public interface Dialogs {
    /** Files to read; none if the user cancels. */
    List<Path> open(String title, List<Editor.FileKind> kinds, boolean several);

    /** A file to write, with an extension of one of the kinds. */
    Optional<Path> save(String title, List<Editor.FileKind> kinds, String proposedStem);
}
