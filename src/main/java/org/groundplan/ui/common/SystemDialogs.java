package org.groundplan.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.groundplan.analysis.Editor;
import org.groundplan.core.InputFiles;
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
        boolean named = kinds.stream().anyMatch(kind -> kind.extensions().contains(InputFiles.extension(path)));
        Path completed = named
                ? path
                : path.resolveSibling(
                        file.getName() + "." + kinds.get(chosen).extensions().get(0));
        // The dialog asked about replacing only the name as it was typed, so ask again for the one with its extension.
        return !named && Files.exists(completed) ? save(title, kinds, file.getName()) : Optional.of(completed);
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
