package org.groundplan.io.crs;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.groundplan.core.UserFolder;
import org.groundplan.core.Version;

/**
 * Keeps on disk what was looked up in the EPSG dataset, which takes seconds to open.
 *
 * <p>Each answer is a list of texts in a file of its own, with its question and a checksum. A file that is damaged, or
 * answers another question, counts as missing. Where nothing can be written, everything is looked up each time.
 */
record EpsgCache(Path folder) {
    /** It goes up whenever the same question gets another form of answer. */
    private static final int FORMAT = 1;

    /** The user's cache for this version of the program and of the dataset. */
    static EpsgCache ofUser() {
        String versions = "epsg-" + FORMAT + "-" + Version.current() + "-" + Geodesy.version();
        return new EpsgCache(UserFolder.path().resolve("cache").resolve(versions));
    }

    /** The kept answer to a question, or else the one that is now looked up and kept. */
    List<String> get(String question, Supplier<List<String>> lookUp) {
        return find(question).orElseGet(() -> {
            List<String> answer = lookUp.get();
            keep(question, answer);
            return answer;
        });
    }

    Optional<List<String>> find(String question) {
        try (var file = Files.newInputStream(fileOf(question));
                var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)))) {
            boolean sameQuestion = readText(in).equals(question);
            List<String> answer = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                answer.add(readText(in));
            }
            // Reading past the end is what makes gzip compare its checksum.
            return in.read() < 0 && sameQuestion ? Optional.of(answer) : Optional.empty();
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    void keep(String question, List<String> answer) {
        try {
            // OutputFiles would also sync each entry to the disk, which the checksum makes needless.
            Path temporary = Files.createTempFile(Files.createDirectories(folder), null, null);
            try {
                write(temporary, question, answer);
                Files.move(temporary, fileOf(question), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException notWritable) {
            // The answer is looked up again next time.
        }
    }

    private static void write(Path file, String question, List<String> answer) throws IOException {
        try (var bytes = Files.newOutputStream(file);
                var out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            writeText(out, question);
            out.writeInt(answer.size());
            for (String text : answer) {
                writeText(out, text);
            }
        }
    }

    private Path fileOf(String question) {
        CRC32 checksum = new CRC32();
        checksum.update(question.getBytes(StandardCharsets.UTF_8));
        return folder.resolve(Long.toHexString(checksum.getValue()) + ".gz");
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(Math.max(0, in.readInt())), StandardCharsets.UTF_8);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
