package org.groundplan.io.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;

/**
 * Writes files so that a crash or a full disk leaves the earlier ones whole: each is written beside its place under a
 * temporary name and synced, and only when all of a set are written are they renamed.
 */
public final class OutputFiles implements AutoCloseable {
    /** The temporary file that holds each file's content until the commit, by the file's final path. */
    private final Map<Path, Path> staged = new LinkedHashMap<>();

    /** Writes the bytes of a file to a stream, which it may close. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes one file.
     *
     * @throws InputException if {@link #resolve} refuses the path
     * @throws UncheckedIOException if the writing fails
     */
    public static void write(Path file, Content content) {
        try (OutputFiles files = new OutputFiles()) {
            files.add(file, content);
            files.commit();
        }
    }

    /**
     * Makes a folder, and those above it.
     *
     * @throws InputException if a file has that name, or the folder cannot be made
     */
    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(folder + " is a file, not a folder.", e);
        } catch (IOException e) {
            throw new InputException("The folder " + folder + " could not be made: " + InputFiles.reason(e) + ".", e);
        }
    }

    /**
     * Copies a file, if it exists, to its name with ".bak" added, and returns the copy's path.
     *
     * @throws InputException if {@link #resolve} refuses the copy's path
     * @throws UncheckedIOException if the copying fails
     */
    public static Optional<Path> backUp(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        Path backup = file.resolveSibling(InputFiles.name(file) + ".bak");
        write(backup, out -> Files.copy(file, out));
        return Optional.of(backup);
    }

    /**
     * Removes a file, if it exists.
     *
     * @throws UncheckedIOException if it cannot be removed
     */
    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /**
     * The file that writing to a path would replace, with links followed.
     *
     * @throws InputException if the path is a folder, its folder does not exist, or the file there is read-only or not
     *     an ordinary file
     */
    public static Path resolve(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the name of a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + " to write " + InputFiles.name(file) + " into.");
        }
        if (!Files.exists(file)) {
            return file.toAbsolutePath();
        }
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new InputException(file + " cannot be replaced: it is read-only, or not an ordinary file.");
        }
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** The error for a file whose writing failed. */
    public static UncheckedIOException failure(Path file, IOException cause) {
        return new UncheckedIOException(
                file + " could not be written: " + InputFiles.reason(cause) + ". Any earlier file is unchanged.",
                cause);
    }

    /**
     * Writes a file of the set under its temporary name.
     *
     * @throws InputException if {@link #resolve} refuses the path
     * @throws UncheckedIOException if the writing fails
     */
    public void add(Path file, Content content) {
        try (OutputStream out = new BufferedOutputStream(
                Files.newOutputStream(reserve(file), StandardOpenOption.CREATE_NEW), 1 << 16)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /**
     * The temporary name of a file of the set, for a library that writes the file itself.
     *
     * @throws InputException if {@link #resolve} refuses the path
     */
    public Path reserve(Path file) {
        Path target = resolve(file);
        Path temporary = target.resolveSibling(".groundplan-" + UUID.randomUUID() + ".tmp");
        staged.put(target, temporary);
        return temporary;
    }

    /**
     * Puts all the files in their places.
     *
     * @throws UncheckedIOException if a file cannot be synced or renamed
     */
    public void commit() {
        staged.forEach(OutputFiles::prepare);
        staged.forEach((target, temporary) -> {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw failure(target, e);
            }
        });
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        staged.values().forEach(OutputFiles::delete);
    }

    private static void prepare(Path target, Path temporary) {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(true);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
                if (!permissions.equals(Files.getPosixFilePermissions(temporary))) {
                    Files.setPosixFilePermissions(temporary, permissions);
                }
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /**
     * A file with one of the extensions of a format. If it has none of them, it gets the first.
     *
     * @param others the extensions that are replaced. Any other ending is taken as a part of the name.
     */
    public static Path withExtension(Path file, List<String> wanted, List<String> others) {
        String extension = InputFiles.extension(file);
        if (wanted.contains(extension)) {
            return file;
        }
        return file.resolveSibling(
                (others.contains(extension) ? InputFiles.stem(file) : InputFiles.name(file)) + "." + wanted.get(0));
    }
}
