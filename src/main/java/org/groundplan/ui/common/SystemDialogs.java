package org.groundplan.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.groundplan.analysis.Editor;
import org.groundplan.core.InputFiles;
import org.groundplan.io.file.OutputFiles;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. Each starts in the folder where the last one ended. */
public final class SystemDialogs implements Dialogs {
    private final Window owner;
    private @Nullable File folder;

    public SystemDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, List<Editor.FileKind> kinds, boolean several) {
        FileChooser chooser = chooser(title, kinds);
        if (kinds.size() > 1) {
            List<String> all =
                    kinds.stream().flatMap(kind -> kind.extensions().stream()).toList();
            chooser.getExtensionFilters().add(0, filter(new Editor.FileKind("All that can be read", all)));
        }
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        List<File> files = several
                ? Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.of())
                : Stream.ofNullable(chooser.showOpenDialog(owner)).toList();
        files.forEach(file -> folder = file.getParentFile());
        return files.stream().map(File::toPath).toList();
    }

    @Override
    public Optional<Path> save(String title, List<Editor.FileKind> kinds, String proposedStem) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(
                proposedStem + "." + kinds.get(0).extensions().get(0));
        File file = chooser.showSaveDialog(owner);
        if (file == null) {
            return Optional.empty();
        }
        folder = file.getParentFile();
        Path path = file.toPath();
        int chosen = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
        Path completed = completed(path, kinds, chosen);
        // The dialog asked about replacing only the name as it was typed, so ask again for the one with its extension.
        if (!completed.equals(path) && Files.exists(completed)) {
            List<Editor.FileKind> reordered = new ArrayList<>(kinds);
            Collections.swap(reordered, 0, chosen);
            return save(title, reordered, InputFiles.stem(completed));
        }
        return Optional.of(completed);
    }

    /**
     * The file that was meant, given the kind that was chosen in the dialog. Some dialogs leave the proposed extension in the name
     * when another kind is chosen, so that one gives way. Any other known extension was typed, and stays.
     */
    static Path completed(Path typed, List<Editor.FileKind> kinds, int chosen) {
        boolean isTyped =
                kinds.stream().skip(1).anyMatch(kind -> kind.extensions().contains(InputFiles.extension(typed)));
        return isTyped
                ? typed
                : OutputFiles.withExtension(
                        typed, kinds.get(chosen).extensions(), kinds.get(0).extensions());
    }

    private FileChooser chooser(String title, List<Editor.FileKind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (folder != null && folder.isDirectory()) {
            chooser.setInitialDirectory(folder);
        }
        kinds.forEach(kind -> chooser.getExtensionFilters().add(filter(kind)));
        return chooser;
    }

    private static FileChooser.ExtensionFilter filter(Editor.FileKind kind) {
        List<String> patterns = kind.extensions().stream()
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        return new FileChooser.ExtensionFilter(kind.label(), patterns);
    }
}
