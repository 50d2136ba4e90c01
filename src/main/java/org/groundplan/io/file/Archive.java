package org.groundplan.io.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.groundplan.core.InputException;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Limits;
import org.groundplan.core.Numbers;

/** A zip file whose entries are read whole, with their checksums verified and the limit on unpacked size held. */
public final class Archive implements AutoCloseable {
    /** The zip format's code page for names that are not marked as UTF-8. It has a character for every byte. */
    private static final Charset UNMARKED_NAMES = Charset.forName("IBM437");

    private final ZipFile zip;

    /**
     * Opens a zip file.
     *
     * @throws IOException if the file cannot be read, or is not a zip file
     * @throws InputException if its contents would unpack to more than 2 GB, or would not fit the memory
     */
    public Archive(Path file) throws IOException {
        this(file, false);
    }

    /**
     * Opens a zip file whose entries may each unpack to 2 GB, as a site's layers may.
     *
     * @throws IOException if the file cannot be read, or is not a zip file
     * @throws InputException if an entry would unpack to more, or all would not fit the memory
     */
    public static Archive ofLargeEntries(Path file) throws IOException {
        return new Archive(file, true);
    }

    private Archive(Path file, boolean limitIsForEach) throws IOException {
        zip = new ZipFile(file.toFile(), UNMARKED_NAMES);
        try {
            double size = unpackedBytes();
            double limited = limitIsForEach
                    ? zip.stream().mapToDouble(ZipEntry::getSize).max().orElse(0)
                    : size;
            if (limited > Limits.UNPACKED_BYTES) {
                throw new InputException(InputFiles.name(file) + " would unpack to " + Numbers.readable(size / 1e9)
                        + " GB, and the limit is 2 GB.");
            }
            Limits.requireMemory(2 * size, "Unpacking " + InputFiles.name(file), "Use a smaller file.");
        } catch (InputException e) {
            zip.close();
            throw e;
        }
    }

    /** The names of the files in the archive. */
    public List<String> names() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    /** The names of the files, without the records of their attributes that macOS adds. */
    public List<String> ownNames() {
        return names().stream()
                .filter(name -> !name.matches("__MACOSX/.*|(.*/)?\\._[^/]*"))
                .toList();
    }

    /** An entry's name as its author spelled it. Many programs write names in UTF-8 without marking them so. */
    public static String spelled(String name) {
        try {
            ByteBuffer bytes = UNMARKED_NAMES.newEncoder().encode(CharBuffer.wrap(name));
            return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException alreadyRight) {
            return name;
        }
    }

    /** The size of all entries once they are unpacked. */
    public double unpackedBytes() {
        return zip.stream().mapToDouble(ZipEntry::getSize).sum();
    }

    /**
     * The bytes of an entry.
     *
     * @throws IOException if the entry is missing, cannot be read or fails its checksum
     */
    public byte[] read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() < 0) {
            throw new ZipException("its part " + name + " is missing");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("its part " + name + " fails its checksum");
            }
            return bytes;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
