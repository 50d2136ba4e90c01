package org.groundplan.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.groundplan.core.InputFiles;
import org.groundplan.core.Limits;
import org.groundplan.core.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a large file of plain ASCII with no quotation marks, as loggers write them. They are the rows that
 * {@link TextRows} would give, several times faster: plain numbers are read straight from the bytes, and a field becomes a
 * text only if someone asks for it.
 */
record AsciiRows(Path file, Separator separator, int expectedRows) implements RowSource {
    private static final int BLOCK_BYTES = 2 * Limits.LINE_LENGTH;

    /**
     * The number of lines that are not empty, if a file is plain ASCII with no quotation marks and no overlong line.
     *
     * @throws org.groundplan.core.InputException if it is, but has too many rows for the limit or the memory
     */
    static OptionalInt plainLines(Path file) throws IOException {
        byte[] block = new byte[1 << 16];
        long lines = 0;
        long lineStart = 0;
        long position = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                for (int i = next(block, 0, count); i < count; i = next(block, i + 1, count)) {
                    if (block[i] <= 0 || block[i] == '"' || position + i - lineStart > Limits.LINE_LENGTH) {
                        return OptionalInt.empty();
                    }
                    if (isLineEnd(block[i])) {
                        lines += position + i > lineStart ? 1 : 0;
                        lineStart = position + i + 1;
                    }
                }
                if (lines > Limits.ROWS + 1) {
                    // There is no need to read the rest of a file that is refused.
                    break;
                }
                position += count;
            }
        }
        TableFile.requireRoom(lines, InputFiles.name(file));
        int all = (int) lines + (position > lineStart ? 1 : 0);
        return position - lineStart <= Limits.LINE_LENGTH ? OptionalInt.of(all) : OptionalInt.empty();
    }

    @Override
    public void forEach(Progress progress, Predicate<Row> visitor) {
        try (FileChannel channel = FileChannel.open(file)) {
            long line = 1;
            for (long position = 0; position < channel.size(); ) {
                progress.advance("Reading " + InputFiles.name(file), position / (double) channel.size());
                // A new block each time, because rows that are kept still point into the old one.
                byte[] block = new byte[(int) Math.min(BLOCK_BYTES, channel.size() - position)];
                if (Channels.newInputStream(channel.position(position)).readNBytes(block, 0, block.length)
                        < block.length) {
                    throw new IOException("it changed while it was being read");
                }
                int limit = block.length < BLOCK_BYTES ? block.length : afterLastWholeLine(block);
                for (int start = 0; start < limit; line++) {
                    Fields fields = new Fields(block, start, limit, (byte) separator.character());
                    if (!visitor.test(new Row(line, fields))) {
                        return;
                    }
                    boolean twoBytes =
                            fields.end + 1 < block.length && block[fields.end] == '\r' && block[fields.end + 1] == '\n';
                    start = fields.end + (twoBytes ? 2 : 1);
                }
                position += limit;
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** The next byte that is a control character, a space, a quotation mark or not ASCII. */
    private static int next(byte[] block, int from, int count) {
        int i = from;
        while (i < count && block[i] > '"') {
            i++;
        }
        return i;
    }

    /**
     * The index just after the block's last whole line. A carriage return at the very end may have its line feed in the
     * next block, so it does not count.
     */
    private static int afterLastWholeLine(byte[] block) throws IOException {
        for (int i = block.length - 2; i >= 0; i--) {
            if (block[i] == '\n' || (block[i] == '\r' && block[i + 1] != '\n')) {
                return i + 1;
            }
        }
        throw new IOException("it changed while it was being read");
    }

    private static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    /** The fields of one line in a block. Most rows are only asked for their numbers, so their texts are found on demand. */
    static final class Fields extends AbstractList<String> {
        private final byte[] block;
        private final int start;
        private final int end;
        private final byte separator;
        private int @Nullable [] bounds;
        private double[] numbers = new double[4];
        private int size;

        Fields(byte[] block, int start, int limit, byte separator) {
            this.block = block;
            this.start = start;
            this.separator = separator;
            end = split(limit);
        }

        /** Reads the fields, and returns the index at which the line ends. */
        private int split(int limit) {
            size = 0;
            int stop = addField(start, limit);
            while (stop < limit && !isLineEnd(block[stop])) {
                stop = addField(stop + 1, limit);
            }
            return stop;
        }

        @Override
        public String get(int index) {
            Objects.checkIndex(index, size);
            int[] known = bounds;
            if (known == null) {
                known = new int[2 * size];
                bounds = known;
                split(end);
            }
            return new String(
                    block, known[2 * index], known[2 * index + 1] - known[2 * index], StandardCharsets.ISO_8859_1);
        }

        @Override
        public int size() {
            return size;
        }

        double number(int index) {
            return index < size ? numbers[index] : Double.NaN;
        }

        /**
         * Reads one field, and returns the index at which it stops. Where spaces separate the fields, an empty field is
         * not stored.
         */
        private int addField(int from, int limit) {
            long digits = 0;
            int count = 0;
            int whole = -1;
            boolean plain = true;
            int at = from;
            for (; at < limit; at++) {
                byte value = block[at];
                if (value >= '0' && value <= '9') {
                    digits = digits * 10 + (value - '0');
                    count++;
                } else if (endsField(value, separator)) {
                    break;
                } else if (value == '.' && whole < 0) {
                    whole = count;
                } else {
                    plain &= value == '-' && at == from;
                }
            }
            if (at > from || separator != ' ') {
                store(
                        from,
                        at,
                        plain && count > 0
                                ? NumberText.ofDigits(block[from] == '-' ? -digits : digits, count, whole)
                                : Double.NaN);
            }
            return at;
        }

        private static boolean endsField(byte value, byte separator) {
            return value == separator || isLineEnd(value) || (separator == ' ' && value < ' ');
        }

        private void store(int from, int to, double number) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * size);
            }
            if (bounds != null) {
                bounds[2 * size] = from;
                bounds[2 * size + 1] = to;
            }
            numbers[size++] = number;
        }
    }
}
