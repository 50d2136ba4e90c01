package org.groundplan.io.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.groundplan.core.InputFiles;

/** The checksums by which a history identifies its input files. */
public final class Checksums {
    private Checksums() {}

    /** A file, and those beside it that are read with it: its coordinate system, attributes, encoding and world file. */
    public static List<Path> withCompanions(Path file) {
        List<String> extensions = switch (InputFiles.extension(file)) {
            case "shp" -> List.of("dbf", "prj", "cpg");
            case "asc" -> List.of("prj");
            default -> List.of();
        };
        Stream<Path> companions = extensions.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                        .map(spelt -> file.resolveSibling(InputFiles.stem(file) + "." + spelt))
                        .filter(Files::isRegularFile)
                        .limit(1));
        return Stream.concat(Stream.of(file), companions).toList();
    }

    /** The SHA-256 of a file's bytes, in hexadecimal. */
    public static String sha256(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
